// What the Electron host uses of Electron, recording what is asked of it. It shows the host's logic, not a launch.
import { EventEmitter } from 'node:events';
import type { BrowserWindowConstructorOptions, MenuItemConstructorOptions } from 'electron';

export const desktop = {
  dataDir: '',
  handlers: new Map<string, (request: Request) => Promise<Response>>(),
  windows: [] as BrowserWindow[],
  menu: [] as MenuItemConstructorOptions[],
  scripts: [] as string[],
  /** Each open question, to be answered with the label of a button. */
  questions: [] as ((label: string) => void)[],
  hasExited: false,
};

/** Emits an event that can be prevented, and says whether it went through. */
export function allows(target: EventEmitter, name: string, details = {}): boolean {
  let isAllowed = true;
  target.emit(name, { ...details, preventDefault: () => (isAllowed = false) });
  return isAllowed;
}

export const app = Object.assign(new EventEmitter(), {
  commandLine: { getSwitchValue: () => desktop.dataDir },
  setPath: () => {},
  requestSingleInstanceLock: () => true,
  whenReady: async () => {},
  quit: () => allows(app, 'will-quit') && app.exit(),
  exit: (): boolean => (desktop.hasExited = true),
});

export const protocol = { registerSchemesAsPrivileged: () => {}, handle: desktop.handlers.set.bind(desktop.handlers) };
export const nativeTheme = { shouldUseDarkColors: false };
export const Menu = {
  buildFromTemplate: (items: MenuItemConstructorOptions[]) => items,
  setApplicationMenu: (items: MenuItemConstructorOptions[]) => (desktop.menu = items),
};
export const dialog = {
  showMessageBox: (_: BrowserWindow, { buttons }: { buttons: string[] }) =>
    new Promise((resolve) => desktop.questions.push((label) => resolve({ response: buttons.indexOf(label) }))),
  showErrorBox(title: string, text: string) {
    throw new Error(`${title}: ${text}`);
  },
};

export class BrowserWindow extends EventEmitter {
  readonly options: BrowserWindowConstructorOptions;
  readonly webContents = Object.assign(new EventEmitter(), {
    openWindow: (): unknown => ({ action: 'allow' }),
    setWindowOpenHandler: (handler: () => unknown): unknown => (this.webContents.openWindow = handler),
    executeJavaScript: (script: string) => desktop.scripts.push(script),
    session: { setPermissionRequestHandler: () => {} },
  });
  url = '';
  isOpen = true;
  isFocused = false;

  constructor(options: BrowserWindowConstructorOptions) {
    super();
    this.options = options;
    desktop.windows.push(this);
  }

  loadURL = async (url: string) => (this.url = url);
  isDestroyed = () => !this.isOpen;
  isMinimized = () => false;
  focus = () => (this.isFocused = true);

  close(): void {
    this.isOpen = !allows(this, 'close');
    if (!this.isOpen) app.emit('window-all-closed');
  }
}

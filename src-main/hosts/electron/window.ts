import { BrowserWindow, nativeTheme } from 'electron';

export const SCHEME = 'app';
export const HOME = `${SCHEME}://yieldpoint/`;

const DOWNLOADS = [`${HOME}api/`, `blob:${HOME}`];
const PERMISSIONS = ['clipboard-sanitized-write'];

/** A sandboxed window with no preload, which shows the application and can be led nowhere else. */
export function openWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 820,
    minWidth: 960,
    minHeight: 600,
    title: 'Yieldpoint',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#16191d' : '#ffffff',
    // The spelling checker would fetch its dictionaries from the network.
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => {
    if (event.url.split('#')[0] === HOME) return;
    event.preventDefault();
    if (DOWNLOADS.some((prefix) => event.url.startsWith(prefix))) webContents.downloadURL(event.url);
  });
  webContents.session.setPermissionRequestHandler((_page, permission, answer) =>
    answer(PERMISSIONS.includes(permission)),
  );
  return window;
}

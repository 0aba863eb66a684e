import { app, dialog, Menu, protocol } from 'electron';
import { join, resolve } from 'node:path';
import { createBackend } from '../../api/api.ts';
import { defaultDataDir } from '../../store/data-dir.ts';
import { guardClosing } from './closing.ts';
import { menuTemplate } from './menu.ts';
import { HOME, openWindow, SCHEME } from './window.ts';

const dataDir = resolve(app.commandLine.getSwitchValue('data-dir') || defaultDataDir());

async function start(): Promise<void> {
  const backend = createBackend({ dataDir, windowDir: join(import.meta.dirname, '..', 'renderer') });
  await app.whenReady();
  protocol.handle(SCHEME, (request) => backend.fetch(request));
  const window = openWindow();
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(window.webContents)));
  guardClosing(window, backend);
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  await window.loadURL(HOME).catch((error: unknown) => {
    if (!window.isDestroyed()) throw error;
  });
}

// The lock belongs to this folder, so there is one instance for each history.
app.setPath('userData', join(dataDir, 'window'));
if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  start().catch((error: Error) => {
    dialog.showErrorBox('Yieldpoint could not start', error.message);
    app.exit(1);
  });
} else app.quit();

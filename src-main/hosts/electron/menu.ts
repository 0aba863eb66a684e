import type { MenuItemConstructorOptions as Item, WebContents } from 'electron';

/** The native menus. With no preload, an item reaches the page as a DOM event. */
export function menuTemplate(page: WebContents): Item[] {
  const isMac = process.platform === 'darwin';
  const separator: Item = { type: 'separator' };
  // The page handles the keys itself, as it must in a browser, so the menu only shows them.
  const command = (label: string, name: string, accelerator?: string): Item => ({
    id: name,
    label,
    accelerator,
    registerAccelerator: false,
    click() {
      const event = `new CustomEvent('yieldpoint-command', { detail: ${JSON.stringify(name)} })`;
      // As a gesture of the user's, so that the page may open a file picker.
      void page.executeJavaScript(`window.dispatchEvent(${event})`, true);
    },
  });
  return [
    ...(isMac ? [{ role: 'appMenu' } satisfies Item] : []),
    {
      label: '&File',
      submenu: [
        command('&New case', 'new-case', 'CmdOrCtrl+N'),
        command('Edit a &copy', 'edit-case', 'CmdOrCtrl+E'),
        separator,
        command('&Import study…', 'import-study'),
        command('&Export…', 'export', 'CmdOrCtrl+Shift+E'),
        separator,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        command('&Search the history', 'search', 'CmdOrCtrl+F'),
        command('&Fit the part', 'fit'),
        command('Light or &dark', 'toggle-theme', 'CmdOrCtrl+Shift+L'),
        separator,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    ...(isMac ? [{ role: 'windowMenu' } satisfies Item] : []),
    {
      role: 'help',
      submenu: [
        command('&Keyboard shortcuts', 'shortcuts', 'F1'),
        ...(isMac ? [] : [{ role: 'about' } satisfies Item]),
      ],
    },
  ];
}

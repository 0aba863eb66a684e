import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractAll } from '@electron/asar';
import type { MenuItemConstructorOptions } from 'electron';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { build } from '../../scripts/build.ts';
import { ROOT, toolPath } from '../../scripts/tools.ts';
import type { Entry } from '../../src-shared/history.ts';
import { History } from '../../src-main/store/history.ts';
import { endlessCase, eventually, scratchFolder } from '../support/backend.ts';
import { readText, start } from '../support/command.ts';
import { allows, app, desktop } from '../support/electron-stand-in.ts';
import { checkInstalled } from '../support/installed.ts';

describe.skipIf(process.platform !== 'linux')('the application as electron-builder packs it', () => {
  const folder = scratchFolder();
  const resources = join(folder.path, 'release', 'linux-unpacked', 'resources');
  const contents = join(folder.path, 'contents');
  afterAll(folder[Symbol.dispose]);

  // An empty file takes the place of Electron's runtime, so nothing is downloaded.
  beforeAll(async () => {
    await build();
    mkdirSync(join(folder.path, 'runtime'));
    writeFileSync(join(folder.path, 'runtime', 'electron'), '');
    const settings = [`-c.electronDist=${folder.path}/runtime`, `-c.directories.output=${folder.path}/release`];
    const options = { cwd: ROOT, env: { ...process.env, NO_UPDATE_NOTIFIER: '1' } };
    const packed = await start(
      [process.execPath, toolPath('electron-builder'), '--linux', '--dir', '--publish=never', ...settings],
      options,
    ).ended;
    expect(packed.status, packed.stdout).toBe(0);
    extractAll(join(resources, 'app.asar'), contents);
  }, 900_000);

  test('has its addons unpacked, and no second Node', () => {
    for (const addon of [
      'native/build/yieldpoint.node',
      `node_modules/better-sqlite3/prebuilds/linux-${process.arch}.node`,
    ]) {
      expect(existsSync(join(resources, 'app.asar.unpacked', addon)), addon).toBe(true);
    }
    expect(readdirSync(join(contents, 'node_modules'))).toEqual(['better-sqlite3']);
  });

  test('solves a case from its contents', () =>
    checkInstalled([process.execPath, join(contents, 'dist/main/cli.cjs')], folder.path));

  describe('started on a stand-in for Electron', () => {
    const ask = (path: string, init?: RequestInit) => {
      const handler = desktop.handlers.get('app');
      if (!handler) throw new Error('Nothing answers the app scheme.');
      return handler(new Request(new URL(path, desktop.windows[0].url), init));
    };

    beforeAll(async () => {
      desktop.dataDir = join(folder.path, 'desktop');
      const url = new URL('../support/electron-stand-in.ts', import.meta.url).href;
      registerHooks({
        resolve: (name, context, next) => (name === 'electron' ? { url, shortCircuit: true } : next(name, context)),
      });
      await import(pathToFileURL(join(contents, JSON.parse(readText(contents, 'package.json')).main)).href);
      await eventually(() => desktop.windows[0]?.url || undefined);
    });

    test('serves a locked-down window', async () => {
      const [{ options, webContents }] = desktop.windows;
      expect(options.webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
      expect(options.webPreferences?.preload).toBeUndefined();
      expect(webContents.openWindow()).toEqual({ action: 'deny' });
      expect(allows(webContents, 'will-navigate', { url: 'about:blank' })).toBe(false);
      const page = await ask('');
      expect(page.headers.get('content-security-policy')).toContain('default-src');
      expect(await page.text()).toContain('<title>Yieldpoint');
    });

    test('sends the page only commands that it knows', () => {
      const items = desktop.menu.flatMap(({ submenu }) => (submenu ?? []) as MenuItemConstructorOptions[]);
      for (const { click } of items) (click as (() => void) | undefined)?.();
      const known = readText(ROOT, 'src-renderer/shell/commands.svelte.ts');
      expect(desktop.scripts.length).toBeGreaterThan(5);
      for (const script of desktop.scripts) {
        const [, event, command] = /CustomEvent\('(.+?)', \{ detail: "(.+?)"/.exec(script) ?? [];
        expect(known).toContain(`'${event}'`);
        expect(known).toMatch(new RegExp(`^ +'?${command}'?: \\{`, 'm'));
      }
    });

    test('comes forward for a second instance', () => {
      app.emit('second-instance');
      expect(desktop.windows.map(({ isFocused }) => isFocused)).toEqual([true]);
    });

    test('asks before closing during a solve, and then keeps the converged steps', async () => {
      const [window] = desktop.windows;
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ case: endlessCase() }),
      };
      const { id } = (await (await ask('api/runs', init)).json()) as Entry;
      const entry = async () => (await (await ask(`api/entries/${id}`)).json()) as Entry;
      await eventually(async () => (await entry()).keyResults !== null);

      window.close();
      window.close();
      expect(desktop.questions).toHaveLength(1);
      desktop.questions[0]('Keep solving');
      expect([(await entry()).status, window.isOpen]).toEqual(['running', true]);

      window.close();
      desktop.questions[1]('Stop and close');
      await eventually(() => desktop.hasExited);
      const history = History.open(desktop.dataDir);
      const { entry: ended, summary } = history.runs.detail(id);
      history.close();
      expect([ended.status, summary.steps.length > 0]).toEqual(['interrupted', true]);
    });
  });
});

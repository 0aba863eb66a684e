import { _electron as electron, expect, test } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findElectron, hasDisplay } from '../../src-main/hosts/cli/electron-runtime.ts';

const executablePath = findElectron();
const obstacle = !executablePath ? "Electron's runtime is not installed" : hasDisplay() ? '' : 'There is no display';

test('Electron opens one window, answers its menu, and solves an example', async () => {
  test.skip(obstacle !== '' && !process.env.YIELDPOINT_REQUIRE_ELECTRON, obstacle);
  expect(obstacle).toBe('');
  const dataDir = mkdtempSync(join(tmpdir(), 'yieldpoint-electron-'));
  const args = [join(import.meta.dirname, '../..'), `--data-dir=${dataDir}`];
  const app = await electron.launch({ executablePath, args });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Thick cylinder with cut-outs', exact: true }).click();
    expect(page.url()).toMatch(/^app:\/\/yieldpoint\//);
    expect(await page.evaluate(() => 'require' in globalThis || 'process' in globalThis)).toBe(false);
    await page.getByRole('button', { name: 'Solve', exact: true }).click();
    await expect(page.getByTestId('title')).toContainText('Complete', { timeout: 150_000 });

    await app.evaluate(({ Menu }) => Menu.getApplicationMenu()?.getMenuItemById('shortcuts')?.click());
    await expect(page.getByRole('dialog')).toContainText('Search the history');

    // Playwright starts the first without Chromium's sandbox, which CI machines cannot provide either.
    const second = spawn(String(executablePath), [...args, '--no-sandbox'], { stdio: 'ignore' });
    expect((await once(second, 'exit'))[0]).toBe(0);
    expect(app.windows()).toHaveLength(1);
  } finally {
    await app.close();
    rmSync(dataDir, { recursive: true, force: true, maxRetries: 5 });
  }
});

import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

/** Builds the window into a folder of its own, unless YIELDPOINT_WINDOW_DIR names one that is built already. */
export default async function buildWindow(): Promise<(() => void) | undefined> {
  const given = process.env.YIELDPOINT_WINDOW_DIR;
  if (given && existsSync(join(given, 'index.html'))) return undefined;
  const folder = (process.env.YIELDPOINT_WINDOW_DIR ??= mkdtempSync(join(tmpdir(), 'yieldpoint-window-')));
  await build({ configFile: join(import.meta.dirname, '../../../vite.config.ts'), logLevel: 'warn' });
  return given ? undefined : () => rmSync(folder, { recursive: true });
}

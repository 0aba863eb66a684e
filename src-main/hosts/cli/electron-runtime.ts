import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The folder of the npm package, which holds the runtime only once that has been downloaded. */
export function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
}

/** Electron's executable, if it is there. Importing the package would start a download where it is not. */
export function findElectron(): string | undefined {
  const folder = electronPackage();
  const record = folder && join(folder, 'path.txt');
  const name = record && existsSync(record) ? readFileSync(record, 'utf8').trim() : 'electron';
  const runtime = process.env.ELECTRON_OVERRIDE_DIST_PATH ?? (folder && join(folder, 'dist'));
  return runtime && existsSync(join(runtime, name)) ? join(runtime, name) : undefined;
}

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

import { join } from 'node:path';
import { electronPackage, findElectron, hasDisplay } from '../src-main/hosts/cli/electron-runtime.ts';
import { runNode } from './tools.ts';

const LIMIT_MILLISECONDS = 180_000;

/** Downloads the runtime, which npm does not carry, if these arguments of `app` would use it. A failure is no error. */
export async function fetchElectron(args: string[]): Promise<void> {
  const folder = electronPackage();
  const isWanted = hasDisplay() && !args.some((word) => /^(--browser|--port|--help|-h$)/.test(word));
  if (!folder || !isWanted || findElectron() || process.env.ELECTRON_OVERRIDE_DIST_PATH) return;
  console.error("Downloading Electron's runtime. `npm start -- --browser` does without it.");
  const status = await runNode([join(folder, 'install.js')], { stdio: 'ignore', timeout: LIMIT_MILLISECONDS });
  if (status !== 0) console.error('The download failed. `npx install-electron` tries again, and shows why.');
}

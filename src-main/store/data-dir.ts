import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The folder of the history that the window and the command line share unless told otherwise. */
export function defaultDataDir(): string {
  const { YIELDPOINT_DATA_DIR, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (YIELDPOINT_DATA_DIR) return resolve(YIELDPOINT_DATA_DIR);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Yieldpoint');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Yieldpoint');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'yieldpoint');
}

export const databaseFile = (dataDir: string): string => join(dataDir, 'history.sqlite');

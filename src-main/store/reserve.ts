import { randomBytes } from 'node:crypto';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** SQLite needs free space even to delete. A file of this size is held back, to be given up when the disk is full. */
const RESERVE_BYTES = 1 << 20;

const reserveFile = (dataDir: string): string => join(dataDir, 'reserve');

export function keepReserve(dataDir: string): void {
  if (existsSync(reserveFile(dataDir))) return;
  try {
    // Random, so that a file system that compresses still sets the space aside.
    writeFileSync(reserveFile(dataDir), randomBytes(RESERVE_BYTES));
  } catch {
    spendReserve(dataDir);
  }
}

/** Returns whether there was a reserve to give up. */
export function spendReserve(dataDir: string): boolean {
  const exists = existsSync(reserveFile(dataDir));
  rmSync(reserveFile(dataDir), { force: true });
  return exists;
}

// Builds native/build/yieldpoint.node, or does nothing if it is up to date.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Addon, buildAddon } from './native/build-addon.ts';
import { BuildError } from './native/system-packages.ts';

const NATIVE = join(import.meta.dirname, '..', 'native');

export const addonPath = (name: string): string => join(NATIVE, 'build', `${name}.node`);

export function buildNative(name = 'yieldpoint', flags: Pick<Addon, 'compileFlags' | 'linkFlags'> = {}): Promise<void> {
  const sources = readdirSync(NATIVE, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.cpp'))
    .sort()
    .map((file) => join(NATIVE, file));
  return buildAddon({ sources, output: addonPath(name), ...flags });
}

if (import.meta.main) {
  try {
    await buildNative();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

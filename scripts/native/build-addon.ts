import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { BuildError } from './system-packages.ts';
import { type Command, findToolchain, type InstructionSet, type Toolchain } from './toolchain.ts';

export interface Addon {
  sources: string[];
  /** The .node file. Its objects are kept in a folder beside it. */
  output: string;
  compileFlags?: string[];
  linkFlags?: string[];
}

/** Narrowest first: of the copies of an inline function, the linker keeps the first, which every caller can run. */
const INSTRUCTION_SETS: InstructionSet[] = process.arch === 'x64' ? ['baseline', 'avx2', 'avx512'] : ['baseline'];

const digest = (parts: unknown): string => createHash('sha1').update(JSON.stringify(parts)).digest('hex').slice(0, 12);

/** The text of a file and of all that it includes in quotes. */
function withIncludes(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file) || !existsSync(file)) return [];
  seen.add(file);
  const text = readFileSync(file, 'utf8');
  const included = [...text.matchAll(/^#include "(.+)"/gm)].map(([, name]) => resolve(dirname(file), name));
  return [text, ...included.flatMap((header) => withIncludes(header, seen))];
}

/** Writes beside the target and renames, so that no reader, and no other build, meets half a file. */
async function produce(target: string, toolchain: Toolchain, commands: (draft: string) => Command[]): Promise<void> {
  const draft = `${target}.${process.pid}.tmp`;
  try {
    for (const [program, ...options] of commands(draft)) {
      const { stderr } = await promisify(execFile)(program, options, { env: toolchain.environment, maxBuffer: 1e8 });
      process.stderr.write(stderr);
    }
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    throw new BuildError(`The native solver did not build.\n${message}${stdout}`);
  }
  renameSync(draft, target);
}

/** Compiles what has changed, and links. An object is named by a digest of all that went into it. */
export async function buildAddon({ sources, output, compileFlags = [], linkFlags = [] }: Addon): Promise<void> {
  const folder = output.replace(/\.node$/, '-objects');
  const recipe = [
    process.platform,
    process.arch,
    compileFlags,
    readFileSync(join(import.meta.dirname, 'toolchain.ts'), 'utf8'),
  ];
  const units = INSTRUCTION_SETS.flatMap((set) =>
    sources
      .filter((source) => set === 'baseline' || source.endsWith('.simd.cpp'))
      .map((source) => {
        const name = `${basename(source, '.cpp')}.${set}.${digest([recipe, withIncludes(source)])}.o`;
        return { source, set, object: join(folder, name) };
      }),
  );
  const objects = units.map(({ object }) => object);
  const stampFile = `${output}.digest`;
  const stamp = digest([objects.map((object) => basename(object)), linkFlags]);
  if (existsSync(output) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  const toolchain = findToolchain();
  mkdirSync(folder, { recursive: true });
  const queue = units.filter(({ object }) => !existsSync(object));
  console.error(`Building ${basename(output)}: ${queue.length} of ${units.length} files to compile.`);
  const compileQueued = async (): Promise<void> => {
    for (let unit; (unit = queue.pop());) {
      const { source, set, object } = unit;
      if (existsSync(object)) continue;
      await produce(object, toolchain, (draft) => [toolchain.compile(source, draft, set, compileFlags)]);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, compileQueued));
  await produce(output, toolchain, (draft) => toolchain.link(objects, draft, linkFlags));
  writeFileSync(stampFile, stamp);
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    if (file.endsWith('.o') && !objects.includes(file)) rmSync(file, { force: true });
  }
}

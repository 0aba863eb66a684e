import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { csvParseRows } from 'd3-dsv';
import type { Case } from '../../src-shared/case/schema.ts';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  /** What it has written so far. */
  output: Omit<Outcome, 'status'>;
  ended: Promise<Outcome>;
}

export function start([program, ...args]: string[], options: SpawnOptions = {}): Running {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name]?.setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
}

const MAIN = join(import.meta.dirname, '../../src-main/hosts/cli/main.ts');

/** The command line from its source, with `folder` as the working directory and its history in a folder there. */
export function startYieldpoint(folder: string, args: string[], env: NodeJS.ProcessEnv = {}): Running {
  const settings = {
    YIELDPOINT_DATA_DIR: join(folder, 'history'),
    NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache'),
  };
  return start([process.execPath, MAIN, ...args], { cwd: folder, env: { ...process.env, ...settings, ...env } });
}

export const yieldpoint = (folder: string, ...args: string[]): Promise<Outcome> => startYieldpoint(folder, args).ended;

export function writeCase(folder: string, problem: Case, name = 'case.json'): string {
  writeFileSync(join(folder, name), JSON.stringify(problem));
  return join(folder, name);
}

export const readText = (...path: string[]): string => readFileSync(join(...path), 'utf8');
export const readRows = (...path: string[]): string[][] => csvParseRows(readText(...path));

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Of a whole process: from its start to its end, and its largest resident set. */
export interface Cost {
  seconds: number;
  bytes: number;
}

interface Launch {
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  mayFail?: boolean;
}

export function secondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Of several runs, the one whose time is the median. */
export function typicalOf<Run extends Cost>(count: number, run: () => Run): Run {
  return Array.from({ length: count }, run).sort((a, b) => a.seconds - b.seconds)[count >> 1];
}

export function inScratchFolder<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'yieldpoint-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a command under GNU time, which reads its peak memory from the kernel. */
export function measure(command: string[], launch: Launch = {}): Cost & { status: number | null; stdout: string } {
  return inScratchFolder((folder) => {
    const report = join(folder, 'kilobytes');
    const time = process.platform === 'darwin' ? 'gtime' : 'time';
    const env = { ...process.env, ...launch.env };
    const start = performance.now();
    const { error, status, stdout, stderr } = spawnSync(time, ['-q', '-f', '%M', '-o', report, ...command], {
      cwd: launch.cwd,
      env,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const seconds = (performance.now() - start) / 1000;
    if (error) throw new Error('The benchmarks need GNU time: sudo apt-get install time', { cause: error });
    if (status !== 0 && !launch.mayFail)
      throw new Error(`${command.join(' ')} ended with status ${status}.\n${stderr}`);
    return { seconds, bytes: 1024 * Number(readFileSync(report, 'utf8')), status, stdout };
  });
}

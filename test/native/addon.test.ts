import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { factorise } from '../../src-main/solver/linear/factorise.ts';
import { setThreads } from '../../src-main/solver/native/addon.ts';
import { CancelledError } from '../../src-shared/problems.ts';
import { shakenGrid, solveError, stiffness } from './matrices.ts';

const system = stiffness(shakenGrid(30, 30));
const newFlag = (): Int32Array => new Int32Array(new SharedArrayBuffer(4));

async function busyWorker(cancelFlag: Int32Array): Promise<Worker> {
  const worker = new Worker(new URL('./factorise-forever.ts', import.meta.url), { workerData: cancelFlag });
  await once(worker, 'message');
  return worker;
}

test('a cancelled factorisation throws, and the next one works', () => {
  const cancelFlag = newFlag().fill(1);
  expect(() => factorise(system.matrix, { ...system, threads: 3, cancelFlag })).toThrow(CancelledError);
  cancelFlag.fill(0);
  expect(solveError(system, factorise(system.matrix, { ...system, cancelFlag }))).toBeLessThan(1e-3);
});

test('another thread can cancel a factorisation under way', async () => {
  const cancelFlag = newFlag();
  const worker = await busyWorker(cancelFlag);
  Atomics.store(cancelFlag, 0, 1);
  const [error] = await once(worker, 'error');
  expect(error.name).toBe('CancelledError');
});

test('terminating workers inside the addon leaves this thread and its team as they were', async () => {
  setThreads(2);
  const workers = await Promise.all([busyWorker(newFlag()), busyWorker(newFlag())]);
  await Promise.all(workers.map((worker) => worker.terminate()));
  expect(setThreads(2)).toBe(2);
  expect(solveError(system, factorise(system.matrix, system))).toBeLessThan(1e-3);
});

test('JavaScript still has denormal numbers afterwards', () => {
  const tiny = Float64Array.of(1e-300, 1e-15);
  solveError(system, factorise(system.matrix, system));
  expect(1e300 * (tiny[0] * tiny[1])).toBeCloseTo(1e-15, 20);
});

test.each(['baseline', 'avx2'])('a processor limited to %s solves both kinds of matrix', (set) => {
  const script = `
    import { factorise } from '../../src-main/solver/linear/factorise.ts';
    import { collocation, shakenGrid, solveError, stiffness } from './matrices.ts';
    const errors = [stiffness, collocation].map((make) => make(shakenGrid(30, 30))).flatMap((system) =>
      ['single', 'double'].map((precision) => solveError(system, factorise(system.matrix, { ...system, precision }), 3)));
    console.log(Math.max(...errors));`;
  const env = { ...process.env, YIELDPOINT_INSTRUCTION_SET: set };
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: import.meta.dirname,
    env,
  });
  expect(parseFloat(String(output))).toBeLessThan(1e-12);
});

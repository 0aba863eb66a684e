// A worker that is nearly always inside the addon, on several threads.
import { parentPort, workerData } from 'node:worker_threads';
import { factorise } from '../../src-main/solver/linear/factorise.ts';
import { collocation, shakenGrid } from './matrices.ts';

const system = collocation(shakenGrid(40, 40));
for (;;) {
  factorise(system.matrix, { ...system, threads: 3, cancelFlag: workerData });
  parentPort?.postMessage('factorised');
}

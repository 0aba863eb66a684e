import { availableParallelism, totalmem } from 'node:os';
import type { Case } from '../../src-shared/case/schema.ts';
import { checkCase } from '../solver/checks/check-case.ts';
import { estimateSize, refuseOversize } from '../solver/size.ts';

export interface Capacity {
  cores: number;
  /** The bytes that jobs may use between them. One job always runs, whatever it needs. */
  memory: number;
}

export const machineCapacity = (): Capacity => ({ cores: availableParallelism(), memory: 0.6 * totalmem() });

/** The bytes that solving a case is expected to need. Throws InputError for one that cannot be solved. */
export function memoryFor(problem: Case): number {
  const { region } = checkCase(problem);
  refuseOversize(problem, region);
  return estimateSize(problem, region).bytes;
}

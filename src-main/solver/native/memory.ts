import { totalmem } from 'node:os';

/** Bytes of memory in the computer, or in the container when that has less. */
export const machineMemory = (): number => Math.min(totalmem(), process.constrainedMemory?.() || Infinity);

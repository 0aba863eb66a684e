import type { Script } from 'node:vm';

export const BYTECODE: string;
export function runBundle(): Script;

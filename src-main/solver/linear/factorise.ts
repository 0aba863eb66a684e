import { loadAddon, setThreads } from '../native/addon.ts';
import type { SparseMatrix } from './sparse-matrix.ts';

export interface FactoriseOptions {
  /** x and y of each node; unknowns 2i and 2i + 1 are node i's. Rows are exchanged among nodes at one place. */
  coordinates: Float64Array;
  /** Symmetric and positive definite, and stored in full. */
  symmetric: boolean;
  /** By default single, unless a trial solve shows that the matrix needs double. */
  precision?: 'single' | 'double';
  /** Resizes this thread's team, as `setThreads` does. The results do not depend on it. */
  threads?: number;
  /** Once its first entry is non-zero, `factorise` throws CancelledError. */
  cancelFlag?: Int32Array;
}

export interface Factors {
  /** x ≈ A⁻¹ b, closely enough to precondition an iteration on the true residual. b and x may be one array. */
  solve(b: Float64Array, x: Float64Array): void;
  /** Frees the memory now, without waiting for the garbage collector. */
  dispose(): void;
}

export type Factorise = (matrix: SparseMatrix, options: FactoriseOptions) => Factors;

interface Addon {
  Factors: new (rowStarts: Uint32Array, columns: Uint32Array, values: Float64Array) => Factors;
}

export function factorise({ rowStarts, columns, values }: SparseMatrix, options: FactoriseOptions): Factors {
  if (options.threads !== undefined) setThreads(options.threads);
  return new (loadAddon<Addon>().Factors)(rowStarts, columns, values);
}

import type { Levels } from '../../../src-shared/case/history.ts';
import type { Point } from '../../../src-shared/case/schema.ts';
import type { Fields, Mesh, Phase } from '../../../src-shared/results.ts';
import type { MaterialResponse } from '../material/points.ts';

/** How long work tells where it is and learns that it should stop. */
export interface Watch {
  enter(phase: Phase): void;
  /** Throws CancelledError when the run is cancelled. */
  check(): void;
  /** Non-zero once cancelled; native code polls it. */
  cancelFlag?: Int32Array;
}

export interface Imbalance extends MaterialResponse {
  /** The largest out-of-balance force at a node, as a stress. */
  stress: number;
}

export interface StepState {
  fields: Fields;
  reactions: Record<string, Point>;
  loads: Point[];
}

/** What every scheme makes of a node cloud. Vectors hold x and y of each node, interleaved. */
export interface Discretisation {
  readonly mesh: Mesh;
  readonly unknowns: number;
  /** False when `evaluate` advances the plastic state, so that iterates cannot be mixed or extrapolated. */
  readonly isRepeatable: boolean;
  /** Sets the loads, and writes the prescribed displacements into u. */
  load(levels: Levels, u: Float64Array): void;
  /** residual = loads − internal forces at u, from the committed state; zero on held components. */
  evaluate(u: Float64Array, residual: Float64Array): Imbalance;
  /** correction = K⁻¹ residual, with the constant elastic matrix; zero on held components. */
  precondition(residual: Float64Array, correction: Float64Array): void;
  /** Accepts the state of the last `evaluate`, which was at u, and returns its results in new arrays. */
  commit(u: Float64Array): StepState;
  /** Forgets whatever happened since the last `commit`. */
  rollback(): void;
  dispose(): void;
}

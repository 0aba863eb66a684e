import type { Levels } from './case/history.ts';
import type { Case, Point, SchemeName } from './case/schema.ts';
import type { Region } from './region.ts';

/** The nodes that carry results, with the triangles that draw and interpolate them. */
export interface Mesh {
  /** x and y of each node, interleaved. */
  coordinates: Float64Array;
  /** Three nodes each, anticlockwise. */
  triangles: Uint32Array;
  /** The boundary: two nodes each, in order along each loop, with the material on the left. */
  segments: Uint32Array;
  /** For each segment, the index of its edge in `region.loops.flat()`. */
  segmentEdges: Uint32Array;
  region: Region;
  singularPoints: SingularPoint[];
}

/** A place where the exact stress is unbounded or jumps, so that a peak there grows with refinement. */
export interface SingularPoint {
  at: Point;
  kind: 're-entrant corner' | 'end of a support' | 'point support';
  /** The node spacing there. */
  spacing: number;
}

/** Strains are total strains in tensor form: exy is half the engineering shear. */
export const STORED_FIELDS = ['ux', 'uy', 'sxx', 'syy', 'szz', 'sxy', 'peeq', 'exx', 'eyy', 'ezz', 'exy'] as const;
export type StoredField = (typeof STORED_FIELDS)[number];

/** Double precision from the solver, single from the history. */
export type NodalValues = Float64Array | Float32Array;
export type Fields = Record<StoredField, NodalValues>;

export interface Peak {
  value: number;
  at: Point;
}

/** One converged load step. */
export interface StepSummary {
  /** From 0. */
  index: number;
  /** Index into `plannedStages`. */
  stage: number;
  endsStage: boolean;
  loadFactor: number;
  levels: Levels;
  /** Including those of attempts that were cut back. */
  iterations: number;
  /** The relative residual at each iteration of the attempt that converged. */
  residuals: number[];
  /** Force on the body, for each supported edge name and point support. */
  reactions: Record<string, Point>;
  /** The resultant of each of the case's loads. */
  loads: Point[];
  maxDisplacement: Peak;
  /** Set when that displacement points against the first step's at the same node, so that a cycle plots as a loop. */
  isReversed?: boolean;
  maxMises: Peak;
  maxPeeq: Peak;
  /** The share of the part's area that has yielded. */
  plasticFraction: number;
}

export interface Step {
  summary: StepSummary;
  fields: Fields;
}

export type Phase = 'nodes' | 'weights' | 'factorisation' | 'iterations' | 'storing';

export interface RunSummary {
  /** Incomplete: there was no equilibrium at the full load, and `message` says where it was last found. */
  status: 'complete' | 'incomplete';
  message?: string;
  /** The last one converged. */
  loadFactor: number;
  scheme: SchemeName;
  nodes: number;
  iterations: number;
  seconds: number;
  phaseSeconds: Record<Phase, number>;
  warnings: string[];
  reactions: Record<string, Point>;
  /** The estimated relative L2 error of stress, away from singular points, at the last converged step. */
  estimatedError?: number;
  steps: StepSummary[];
}

/** A run at its last converged step. When no step converged the fields are zero. */
export interface Solution {
  case: Case;
  mesh: Mesh;
  summary: RunSummary;
  fields: Fields;
  /** The estimated error of stress at each node, as a stress. */
  errorMap?: NodalValues;
}

export interface Progress {
  phase: Phase;
  /** Of the whole history, from 0 to 1. */
  fraction: number;
  /** The load step under way, from 0, and the factor it aims at. */
  step: number;
  loadFactor: number;
  iteration: number;
  residual?: number;
}

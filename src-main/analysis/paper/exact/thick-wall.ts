import type { MaterialSpec } from '../../../../src-shared/case/schema.ts';

/** A hollow cylinder or sphere of radii a and b. */
export interface ThickWall {
  a: number;
  b: number;
  material: MaterialSpec;
}

/** Positive pressures push on the wall. */
export interface Pressures {
  inner: number;
  outer?: number;
}

/** Displacement and principal stresses at one radius. On a sphere `szz` is the second hoop stress. */
export interface RadialState {
  ur: number;
  srr: number;
  stt: number;
  szz: number;
  mises: number;
  peeq: number;
}

export interface RadialSolution {
  /** For legends and the rows of tables. */
  name: string;
  /** The radius c of the plastic front; null when nothing has yielded, or everything has. */
  front: number | null;
  at(r: number): RadialState;
}

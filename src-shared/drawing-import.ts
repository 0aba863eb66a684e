import type { Geometry, Point } from './case/schema.ts';
import type { Problem } from './problems.ts';
import type { Curve } from './region.ts';

export const MILLIMETRES_PER_UNIT = {
  mm: 1,
  cm: 10,
  dm: 100,
  m: 1000,
  km: 1e6,
  um: 1e-3,
  nm: 1e-6,
  in: 25.4,
  ft: 304.8,
  yd: 914.4,
  mil: 0.0254,
  uin: 2.54e-5,
} as const;

export type DrawingUnit = keyof typeof MILLIMETRES_PER_UNIT;
export const DRAWING_UNITS = Object.keys(MILLIMETRES_PER_UNIT) as DrawingUnit[];
export const MAX_DRAWING_MEGABYTES = 100;

export interface DrawingChoices {
  /** From 1, largest first. Naming one also accepts it in spite of gaps. */
  part?: number;
  layers?: string[];
  /** What the drawing's numbers mean, whatever it states. */
  units?: DrawingUnit;
  /** Whether a rectangle around everything is the sheet's frame, and no part. */
  frame?: 'skip' | 'keep';
}

/** An opening in an outline that is too wide to heal. */
export interface Gap {
  from: Point;
  to: Point;
}

export interface DrawnPart {
  area: number;
  /** The outline, then the holes. */
  loops: Curve[][];
}

/** What was found in a drawing, in its own units. */
export interface DrawingContents {
  units: DrawingUnit | null;
  layers: { name: string; isUsed: boolean }[];
  /** Absent when no rectangle surrounds everything. */
  frame?: 'skip' | 'keep';
  /** Largest first. */
  parts: DrawnPart[];
  /** What was drawn and bounds no part. */
  leftovers: Curve[];
  gaps: Gap[];
  notes: string[];
}

export type PartOrProblem =
  | { chosen: { part: number; geometry: Geometry; area: number; holes: number }; problem?: undefined }
  | { chosen?: undefined; problem: Problem };

export type DrawingImport = DrawingContents & PartOrProblem;

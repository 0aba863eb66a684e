import type { Case, Point } from '../../src-shared/case/schema.ts';
import { example } from './cases.ts';

/** A quarter of a ring about the centre, with the edges of the paper's cylinder. */
export function quarterRing(a: number, b: number, center: Point = [0, 0]): Case['geometry'] {
  const [x, y] = center;
  return {
    outline: {
      type: 'path',
      start: [x + a, y],
      edges: [
        { name: 'bottom', to: [x + b, y] },
        { name: 'outer', to: [x, y + b], center, turn: 'ccw' },
        { name: 'left', to: [x, y + a] },
        { name: 'inner', to: [x + a, y], center, turn: 'cw' },
      ],
    },
  };
}

/** A length of the paper's elastic cylinder as an axisymmetric section, with its ends held in plane strain. */
export const tube = (changes: Partial<Case> = {}): Case =>
  example('cylinder-elastic', {
    analysis: 'axisymmetric',
    geometry: { outline: { type: 'rectangle', name: 'wall', min: [100, 0], max: [200, 30] } },
    supports: [{ on: ['wall.bottom', 'wall.top'], uy: 0 }],
    loads: [{ on: 'wall.left', pressure: 50 }],
    nodes: { spacing: 2.5 },
    ...changes,
  });

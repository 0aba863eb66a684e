import { caseSchema, type Case } from '../../../src-shared/case/schema.ts';
import cutouts from '../../../examples/cylinder-cutouts.json' with { type: 'json' };
import elastic from '../../../examples/cylinder-elastic.json' with { type: 'json' };
import hardening from '../../../examples/cylinder-hardening.json' with { type: 'json' };
import perfect from '../../../examples/cylinder-perfect.json' with { type: 'json' };
import type { ThickWall } from './exact/thick-wall.ts';

export const PAPER_CASES = ['elastic', 'perfect', 'hardening', 'cutouts'] as const;
export type PaperCaseName = (typeof PAPER_CASES)[number];

export const paperCase = (name: PaperCaseName): Case =>
  caseSchema.parse({ elastic, perfect, hardening, cutouts }[name]);

export const paperWall = (name: PaperCaseName): ThickWall => ({ a: 100, b: 200, material: paperCase(name).material });

/** A row of the paper's result tables, in mm and MPa: means over the inner edge (a) and the outer edge (b). */
export interface ResultRow {
  misesA: number;
  misesB: number;
  uA: number;
  uB: number;
  front: number | null;
  nodes: number | null;
}

/** As printed by Strniša, Jančič and Kosec, with GPa turned into MPa. `present` is their RBF-FD solution. */
export const PUBLISHED = {
  perfect: {
    present: { misesA: 240.0, misesB: 210.6, uA: 0.3623, uB: 0.2053, front: 186.67, nodes: 95_300 },
    abaqus: { misesA: 240.0, misesB: 210.9, uA: 0.3593, uB: 0.2057, front: 186.79, nodes: 71_473 },
    analytical: { misesA: 240.0, misesB: 206.0, uA: 0.3546, uB: 0.2008, front: 182.89, nodes: null },
  },
  hardening: {
    present: { misesA: 255.89, misesB: 136.35, uA: 0.22212, uB: 0.13295, front: 149.42, nodes: 95_346 },
    abaqus: { misesA: 255.92, misesB: 136.34, uA: 0.22224, uB: 0.13294, front: 149.4, nodes: 71_473 },
  },
} satisfies Record<string, Record<string, ResultRow>>;

/** The paper's constants C1 to C4 of the two fits to the hoop stress, as printed: for r in mm and stress in GPa. */
export const PUBLISHED_FITS = {
  perfect: { plastic: [-90.15, 2751, 0.08877, 1.123], elastic: [303.6, -9989, -0.7823, -5.176] },
  hardening: { plastic: [-81.2, 2426, 0.1016, 1.157], elastic: [0.2993, 3055, -8.508e-4, 0.07102] },
};

import type { Levels } from '../../../../src-shared/case/history.ts';
import type { Case, Point } from '../../../../src-shared/case/schema.ts';
import { isNamed, type Edge } from '../../../../src-shared/region.ts';
import type { MaterialLaw } from '../../material/law.ts';
import { MaterialPoints } from '../../material/points.ts';
import type { Cloud } from '../../nodes/cloud.ts';
import { axisRadius, grip, outwardNormal } from '../../nodes/corners.ts';
import { tractionOn } from '../edge-loads.ts';

/** Each round leaves at most about 0.4 of the error. */
const ROUNDS = 16;
/** Normals closer than about 5° belong to one smooth surface. */
const SMOOTH = 0.996;

interface SurfaceNode {
  node: number;
  edge: Edge;
  normal: Point;
}

/** The boundary nodes whose traction is known: on no support, or at its smooth end, and at no kink or jump in the load. */
function surfaceNodes(problem: Case, cloud: Cloud): SurfaceNode[] {
  const { coordinates, segments, segmentEdges, segmentParameters, region, singularPoints } = cloud;
  const edges = region.loops.flat();
  const isHeld = edges.map((edge) => grip(problem, edge).some(Boolean));
  const loadsOn = new Map(edges.map((edge) => [edge, problem.loads.map(({ on }) => isNamed(edge, on)).join()]));
  const isOnAxis = (node: number): boolean =>
    problem.analysis === 'axisymmetric' && coordinates[2 * node] <= axisRadius(region);
  const found = new Map<number, SurfaceNode>();
  segments.forEach((node, end) => {
    if (isHeld[segmentEdges[end >> 1]] || (isOnAxis(node) && isOnAxis(segments[end ^ 1]))) return;
    const edge = edges[segmentEdges[end >> 1]];
    const normal = outwardNormal(edge.curve, segmentParameters[end]);
    const other = found.get(node);
    if (!other) found.set(node, { node, edge, normal });
    else if (
      normal[0] * other.normal[0] + normal[1] * other.normal[1] < SMOOTH ||
      loadsOn.get(edge) !== loadsOn.get(other.edge)
    )
      found.delete(node);
  });
  const isSingular = ({ node }: SurfaceNode): boolean =>
    singularPoints.some(
      ({ at, spacing }) =>
        Math.abs(at[0] - coordinates[2 * node]) + Math.abs(at[1] - coordinates[2 * node + 1]) < spacing / 10,
    );
  return [...found.values()].filter((surface) => !isSingular(surface));
}

export type SurfaceCorrection = (
  levels: Levels,
  strain: Float64Array,
  stress: Float64Array,
  peeq: Float64Array,
) => void;

/**
 * A one-sided stencil gives a good strain along the boundary and a poor one across it. So at surface nodes the strain along
 * is kept, the rest is chosen to make σ·n the known traction, and their entries in the nodal arrays are replaced.
 */
export function surfaceCorrection(problem: Case, cloud: Cloud, law: MaterialLaw): SurfaceCorrection {
  const surface = surfaceNodes(problem, cloud);
  const material = new MaterialPoints(law, surface.length);
  const own = new Float64Array(4 * surface.length);
  const [twoMu, axial] = [2 * law.shearModulus, law.lambda + 2 * law.shearModulus];

  /** ε += a n⊗n + b (n⊗t + t⊗n), the elastic cure for what σ·n lacks. */
  function cure(tractions: Point[]): void {
    const { stress } = material;
    for (let p = 0; p < surface.length; p++) {
      const nx = surface[p].normal[0];
      const ny = surface[p].normal[1];
      const lackX = tractions[p][0] - stress[4 * p] * nx - stress[4 * p + 3] * ny;
      const lackY = tractions[p][1] - stress[4 * p + 3] * nx - stress[4 * p + 1] * ny;
      const a = (lackX * nx + lackY * ny) / axial;
      const b = (lackY * nx - lackX * ny) / twoMu;
      own[4 * p] += a * nx * nx - 2 * b * nx * ny;
      own[4 * p + 1] += a * ny * ny + 2 * b * nx * ny;
      own[4 * p + 3] += a * nx * ny + b * (nx * nx - ny * ny);
    }
  }

  return (levels, strain, stress, peeq) => {
    const tractions = surface.map(({ edge, normal }) => tractionOn(problem, levels, edge, normal));
    surface.forEach(({ node }, p) => own.set(strain.subarray(4 * node, 4 * node + 4), 4 * p));
    for (let round = 0; round < ROUNDS; round++) {
      const { isYielding } = material.update(own);
      cure(tractions);
      if (!isYielding && round > 0) break;
    }
    material.advance(own);
    surface.forEach(({ node }, p) => {
      strain.set(own.subarray(4 * p, 4 * p + 4), 4 * node);
      stress.set(material.stress.subarray(4 * p, 4 * p + 4), 4 * node);
      peeq[node] = material.peeq[p];
    });
  };
}

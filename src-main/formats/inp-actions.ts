import { channelOf, type Levels } from '../../src-shared/case/history.ts';
import type { Case, Load } from '../../src-shared/case/schema.ts';
import { isNamed, listNames } from '../../src-shared/region.ts';
import { axisRadius } from '../solver/nodes/corners.ts';
import { supportLabel } from '../solver/schemes/boundary-conditions.ts';
import { depthOf } from '../solver/schemes/depth.ts';
import { nodalLoad, segmentEndsOn } from '../solver/schemes/edge-loads.ts';
import type { QuadraticMesh } from '../solver/schemes/fem/quadratic-mesh.ts';
import { sideShares } from '../solver/schemes/fem/side-shares.ts';
import { comment, dataLine, setCard } from './inp-text.ts';

/** Supports or loads in a deck. Every step restates their whole values, to which both programs ramp. */
export interface Action {
  sets: string[];
  card(levels: Levels): string[];
}

const cardOf = (keyword: string, lines: string[]): string[] => (lines.length > 0 ? [keyword, ...lines] : []);

function supports(problem: Case, { mesh, supportNodes }: QuadraticMesh): Action {
  const onAxis = [...mesh.segments].filter(
    (node) => problem.analysis === 'axisymmetric' && mesh.coordinates[2 * node] <= axisRadius(mesh.region),
  );
  const sets = problem.supports.flatMap((support, i) => [
    ...comment(`Support: ${support.at ? supportLabel(support) : listNames(support.on).join(', ')}`),
    ...setCard(
      'NSET',
      `SUPPORT${i + 1}`,
      support.at ? [supportNodes[i]] : segmentEndsOn(mesh, support.on).map((end) => mesh.segments[end]),
    ),
  ]);
  const held = (levels: Levels): string[] =>
    problem.supports.flatMap((support, i) =>
      [support.ux, support.uy].flatMap((value, axis) =>
        value === undefined
          ? []
          : [dataLine(`SUPPORT${i + 1}`, axis + 1, axis + 1, value * levels[channelOf(problem, support)])],
      ),
    );
  if (onAxis.length === 0) return { sets, card: (levels) => cardOf('*BOUNDARY', held(levels)) };
  return {
    sets: [...sets, ...setCard('NSET', 'AXIS', onAxis)],
    card: (levels) => ['*BOUNDARY', dataLine('AXIS', 1, 1, 0), ...held(levels)],
  };
}

/** Faces are grouped by the loads that act on them, since the two programs treat a face named twice differently. */
function pressures(problem: Case, { mesh, boundarySides }: QuadraticMesh): Action {
  const loadsOnEdge = mesh.region.loops
    .flat()
    .map((edge) =>
      problem.loads.flatMap((load, i) => (load.pressure !== undefined && isNamed(edge, load.on) ? [i] : [])),
    );
  const faces = Array.from(boundarySides, (side, n) => ({ side, loads: loadsOnEdge[mesh.segmentEdges[2 * n]] }));
  const grouped = Map.groupBy(
    faces.filter(({ loads }) => loads.length > 0),
    ({ side, loads }) => `${loads} ${side % 3}`,
  );
  const groups = [...grouped.values()].map((members, i) => ({
    name: `PRESSED${i + 1}`,
    face: `P${(members[0].side % 3) + 1}`,
    loads: members[0].loads.map((load) => problem.loads[load]),
    elements: members.map(({ side }) => Math.floor(side / 3)),
  }));
  const total = (loads: Load[], levels: Levels): number =>
    loads.reduce((sum, load) => sum + (load.pressure ?? 0) * levels[channelOf(problem, load)], 0);
  return {
    sets: groups.flatMap(({ name, elements }) => setCard('ELSET', name, elements)),
    card: (levels) =>
      cardOf(
        '*DLOAD',
        groups.map(({ name, face, loads }) => dataLine(name, face, total(loads, levels))),
      ),
  };
}

/** CalculiX has no traction load, so tractions go in as the nodal forces that do the same work. */
function tractions(problem: Case, quadratic: QuadraticMesh): Action {
  const shares = sideShares(quadratic, depthOf(problem));
  const loads = problem.loads
    .filter((load) => load.traction)
    .map((load) => ({ ...nodalLoad(load, quadratic.mesh, shares), channel: channelOf(problem, load) }));
  function card(levels: Levels): string[] {
    const totals = new Map<number, number>();
    for (const { nodes, forces, channel } of loads) {
      forces.forEach((force, k) =>
        force.forEach((value, axis) => {
          const unknown = 2 * nodes[k] + axis;
          if (value !== 0) totals.set(unknown, (totals.get(unknown) ?? 0) + value * levels[channel]);
        }),
      );
    }
    const lines = [...totals].map(([unknown, force]) => dataLine((unknown >> 1) + 1, (unknown & 1) + 1, force));
    return cardOf('*CLOAD', lines);
  }
  return { sets: [], card };
}

export const deckActions = (problem: Case, quadratic: QuadraticMesh): Action[] =>
  [supports, pressures, tractions].map((kind) => kind(problem, quadratic));

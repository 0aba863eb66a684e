import { PLASTICITY_LABELS } from '../case/differences.ts';
import type { Case } from '../case/schema.ts';
import { listNames } from '../region.ts';
import { formatPoint, UNITS } from '../units.ts';
import { dimensionInputs } from './dimensions.ts';
import { property, type SweepInput, type Variable } from './input.ts';

const AXES = ['x', 'y'] as const;

function loadVariables({ loads, supports, units }: Case): Variable<Case>[] {
  const { length, stress } = UNITS[units];
  const forces = loads.flatMap(({ on, traction }, i) => {
    const [key, place] = [`load${i + 1}`, listNames(on).join(', ')];
    const load = (problem: Case) => problem.loads[i];
    if (!traction) return { key: `${key}.pressure`, label: `Pressure on ${place}`, ...property(load, 'pressure') };
    return AXES.map((axis, k) => ({
      key: `${key}.t${axis}`,
      label: `Traction ${axis} on ${place}`,
      ...property((problem: Case) => load(problem).traction, k),
    }));
  });
  // A component held at zero is a support, not a load.
  const motions = supports.flatMap((support, i) =>
    AXES.filter((axis) => support[`u${axis}`]).map((axis) => ({
      key: `support${i + 1}.u${axis}`,
      label: `Displacement ${axis} ${support.at ? `at ${formatPoint(support.at)}` : `of ${listNames(support.on).join(', ')}`}`,
      ...property((problem: Case) => problem.supports[i], `u${axis}`),
    })),
  );
  return [
    ...forces.map((force) => ({ ...force, unit: stress })),
    ...motions.map((move) => ({ ...move, unit: length })),
  ];
}

const tableOf = ({ material: { plasticity } }: Case) => (plasticity?.type === 'table' ? plasticity.points : []);

function materialVariables(problem: Case): Variable<Case>[] {
  const { stress } = UNITS[problem.units];
  const of = (holder: (problem: Case) => unknown, name: string, label: string, unit = stress): Variable<Case> => ({
    key: `material.${name}`,
    label,
    unit,
    ...property(holder, name),
  });
  const tabulatedYield: Variable<Case> = {
    key: 'material.yieldStress',
    label: PLASTICITY_LABELS.yieldStress,
    unit: stress,
    hint: 'The whole hardening table is scaled with it.',
    get: (varied) => tableOf(varied)[0].stress,
    set(varied, value) {
      const first = tableOf(varied)[0].stress;
      for (const point of tableOf(varied)) point.stress = value * (point.stress / first);
    },
  };
  return [
    of(({ material }) => material, 'youngsModulus', "Young's modulus"),
    of(({ material }) => material, 'poissonRatio', "Poisson's ratio", ''),
    ...(tableOf(problem).length > 0 ? [tabulatedYield] : []),
    ...Object.entries(PLASTICITY_LABELS)
      .filter(([name]) => name in (problem.material.plasticity ?? {}))
      .map(([name, label]) => of(({ material }) => material.plasticity, name, label)),
  ];
}

function thicknessVariables({ analysis, units }: Case): Variable<Case>[] {
  const thickness: Variable<Case> = {
    key: 'thickness',
    label: 'Thickness',
    unit: UNITS[units].length,
    hint: 'It scales the forces. Pressures and tractions stay, and so do stresses and displacements.',
    get: (problem) => problem.thickness ?? 1,
    set: (problem, value) => void (problem.thickness = value),
  };
  return analysis === 'axisymmetric' ? [] : [thickness];
}

function nodeVariables({ nodes, units }: Case): Variable<Case>[] {
  const spacing = property((problem: Case) => problem.nodes, 'spacing');
  return nodes?.spacing ? [{ key: 'spacing', label: 'Node spacing', unit: UNITS[units].length, ...spacing }] : [];
}

/** All that a sweep can vary in a case, each under a label of its own. */
export function sweepInputs(problem: Case): SweepInput[] {
  const inGroup = (group: SweepInput['group'], list: Variable<Case>[]) => list.map((item) => ({ ...item, group }));
  const inputs = [
    ...inGroup('Loads', loadVariables(problem)),
    ...inGroup('Dimensions', [...dimensionInputs(problem), ...thicknessVariables(problem)]),
    ...inGroup('Material', materialVariables(problem)),
    ...inGroup('Nodes', nodeVariables(problem)),
  ];
  const byLabel = Map.groupBy(inputs, (input) => input.label);
  return inputs.map((input) =>
    byLabel.get(input.label)?.length === 1 ? input : { ...input, label: `${input.label} (${input.key})` },
  );
}

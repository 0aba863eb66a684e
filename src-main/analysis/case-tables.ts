import { caseSchema, type Case, type Plasticity, type Shape, type Support } from '../../src-shared/case/schema.ts';
import { solverSettings } from '../../src-shared/case/settings.ts';
import { listNames } from '../../src-shared/region.ts';
import type { Cell, Table } from '../../src-shared/report.ts';
import { formatNumber, formatPoint, formatQuantity, UNITS, type Quantity } from '../../src-shared/units.ts';
import { describeLoad } from './run-tables.ts';

type Show = (value: number, quantity: Quantity) => string;
type Row = [label: string, value: string];

/** Inputs are shown as they were typed, not rounded as results are. */
const DIGITS = 8;
const LISTED_EDGES = 12;

/** The case that a task's request carries, if it carries one. */
export function caseIn(request: unknown): Case | undefined {
  return caseSchema.safeParse((request as { case?: unknown } | null)?.case).data;
}

function describeShape(shape: Shape): string {
  const at = (point: number[]) => formatPoint(point, DIGITS);
  const name = shape.name ? ` ${shape.name}` : '';
  if (shape.type === 'circle')
    return `Circle${name} about ${at(shape.center)}, radius ${formatNumber(shape.radius, DIGITS)}`;
  if (shape.type === 'rectangle') return `Rectangle${name} from ${at(shape.min)} to ${at(shape.max)}`;
  if (shape.type === 'ellipse') {
    const turn = shape.rotation ? `, turned ${formatNumber(shape.rotation, DIGITS)}°` : '';
    return `Ellipse${name} about ${at(shape.center)}, radii ${at(shape.radii)}${turn}`;
  }
  if (shape.edges.length > LISTED_EDGES) return `Path${name} of ${shape.edges.length} edges from ${at(shape.start)}`;
  const edges = shape.edges.map(
    (edge) =>
      `${edge.name ? `${edge.name}: ` : ''}${edge.center ? `arc about ${at(edge.center)}` : 'line'} to ${at(edge.to)}`,
  );
  return [`Path${name} from ${at(shape.start)}`, ...edges].join('; ');
}

function describePlasticity(law: Plasticity | undefined, show: Show): string {
  if (!law) return 'None: elastic';
  if (law.type === 'table') return `Isotropic hardening by table, from ${show(law.points[0].stress, 'stress')}`;
  const yields = `Yields at ${show(law.yieldStress, 'stress')}`;
  if (law.type === 'perfect') return `${yields}, perfectly plastic`;
  if (law.type === 'combined') {
    return `${yields}, hardening moduli ${show(law.isotropicModulus, 'stress')} isotropic and ${show(law.kinematicModulus, 'stress')} kinematic`;
  }
  return `${yields}, ${law.type === 'linear' ? 'isotropic' : 'kinematic'} hardening modulus ${show(law.hardeningModulus, 'stress')}`;
}

const placeOf = ({ on, at }: Pick<Support, 'on' | 'at'>): string =>
  at ? `at ${formatPoint(at, DIGITS)}` : `on ${listNames(on).join(', ')}`;
const ownFactors = ({ factors }: Pick<Support, 'factors'>): string =>
  factors ? `, with its own factors ${factors.join(', ')}` : '';

function describeSupport(support: Support, show: Show): string {
  const held = (['ux', 'uy'] as const).flatMap((key) =>
    support[key] === undefined ? [] : `${key} = ${show(support[key], 'length')}`,
  );
  return `${held.join(', ')} ${placeOf(support)}${support.name ? ` (${support.name})` : ''}${ownFactors(support)}`;
}

function describeHistory({ history = [{ factor: 1 }], cycles }: Case): string {
  const stages = history.map(
    ({ factor, steps }) => `to ${factor} in ${steps ?? 'automatic'} step${steps === 1 ? '' : 's'}`,
  );
  const repeats = cycles ? `; the last ${cycles.stages} stages ${cycles.count} times` : '';
  return `Factor ${stages.join(', then ')}${repeats}`;
}

function describeSolver(problem: Case): string {
  const { scheme, tolerance, stencilSize, monomialDegree, phsOrder } = solverSettings(problem);
  const stencils =
    scheme === 'fem' ? '' : `, stencils of ${stencilSize}, monomial degree ${monomialDegree}, PHS order ${phsOrder}`;
  return `Scheme ${scheme}, tolerance ${formatNumber(tolerance)}${stencils}`;
}

/** All that a reader needs to know of a case to judge its results. */
export function caseTables(problem: Case): Table[] {
  const { units, geometry, material, nodes = {} } = problem;
  const show: Show = (value, quantity) => formatQuantity(value, quantity, units, DIGITS);
  const thickness =
    problem.analysis === 'axisymmetric' ? ' about the y axis' : `, thickness ${show(problem.thickness ?? 1, 'length')}`;
  const rows: Row[] = [
    ['Case', problem.name],
    ...(problem.description ? [['Description', problem.description] satisfies Row] : []),
    ['Units', [UNITS[units].length, UNITS[units].stress, UNITS[units].force].join(', ')],
    [
      'Analysis',
      { 'plane-strain': 'Plane strain', 'plane-stress': 'Plane stress', axisymmetric: 'Axisymmetric' }[
        problem.analysis
      ] + thickness,
    ],
    ['Outline', describeShape(geometry.outline)],
    ...(geometry.cuts ?? []).map((cut): Row => ['Cut', describeShape(cut)]),
    ['Elasticity', `E = ${show(material.youngsModulus, 'stress')}, ν = ${material.poissonRatio}`],
    ['Plasticity', describePlasticity(material.plasticity, show)],
    ...problem.supports.map((support): Row => ['Support', describeSupport(support, show)]),
    ...problem.loads.map((load): Row => ['Load', describeLoad(load, units) + ownFactors(load)]),
    ['History', describeHistory(problem)],
    ['Nodes', `Spacing ${nodes.spacing ? show(nodes.spacing, 'length') : 'automatic'}, seed ${nodes.seed ?? 1}`],
    ...(nodes.refine ?? [])
      .slice(0, LISTED_EDGES)
      .map((zone): Row => ['Refinement', `Spacing ${show(zone.spacing, 'length')} ${placeOf(zone)}`]),
    ...((nodes.refine ?? []).length > LISTED_EDGES
      ? [['Refinement', `${nodes.refine?.length} places in all`] satisfies Row]
      : []),
    ['Solver', describeSolver(problem)],
  ];
  const inputs: Table = { id: 'inputs', title: 'Inputs', columns: [{ label: 'Input' }, { label: 'Value' }], rows };
  if (material.plasticity?.type !== 'table') return [inputs];
  const columns = [
    { label: 'Plastic strain', digits: 6 },
    { label: 'Stress', unit: UNITS[units].stress, digits: 6 },
  ];
  const points = material.plasticity.points.map(({ plasticStrain, stress }): Cell[] => [plasticStrain, stress]);
  return [inputs, { id: 'hardening', title: 'Hardening table', columns, rows: points }];
}

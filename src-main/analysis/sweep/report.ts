import type { UnitSystem } from '../../../src-shared/case/schema.ts';
import { isActive, isResumable, type Status } from '../../../src-shared/history.ts';
import type { Cell, PlotSpec, Report, Series, Table } from '../../../src-shared/report.ts';
import type { StepSummary } from '../../../src-shared/results.ts';
import type { SweepPlan } from '../../../src-shared/sweep/request.ts';
import { formatNumber, UNITS } from '../../../src-shared/units.ts';

/** What became of one member. */
export interface Outcome {
  status: Status | 'deleted';
  message: string | null;
  nodes?: number;
  warnings: string[];
  /** The last that converged. */
  step?: StepSummary;
}

interface Result {
  id: string;
  label: string;
  unit: string;
  of(step: StepSummary): number | null;
}

const LOAD_FACTOR: Result = {
  id: 'load-factor',
  label: 'Load factor reached',
  unit: '',
  of: (step) => step.loadFactor,
};
/** Findings and warnings name this many members. The table has them all. */
const MOST_NAMED = 5;

/** The components that are more than round-off in some member. A point support that moves keeps its column. */
function reactionResults(steps: StepSummary[], unit: string): Result[] {
  const forces = (step: StepSummary) => Object.values(step.reactions);
  const largest = steps.reduce(
    (most, step) => Math.max(most, ...[...forces(step), ...step.loads].flat().map(Math.abs)),
    0,
  );
  const all = Object.keys(steps[0]?.reactions ?? {}).flatMap((name, i) =>
    ['x', 'y'].map((axis, k): Result => ({
      id: `reaction-${i + 1}-${axis}`,
      label: `Reaction F${axis}, ${name}`,
      unit,
      of: (step) => (step.reactions[name] ?? forces(step)[i])?.[k] ?? null,
    })),
  );
  return all.filter(({ of }) => steps.some((step) => Math.abs(of(step) ?? 0) > 1e-4 * largest));
}

function resultsOf(outcomes: Outcome[], units: UnitSystem): Result[] {
  const { length, stress, force } = UNITS[units];
  const steps = outcomes.flatMap(({ step }) => step ?? []);
  const plastic: Result[] = [
    { id: 'peeq', label: 'Max plastic strain', unit: '', of: (step) => step.maxPeeq.value },
    { id: 'yielded-area', label: 'Yielded area', unit: '%', of: (step) => 100 * step.plasticFraction },
  ];
  return [
    { id: 'displacement', label: 'Max displacement', unit: length, of: (step) => step.maxDisplacement.value },
    { id: 'mises', label: 'Max von Mises', unit: stress, of: (step) => step.maxMises.value },
    ...(steps.some((step) => step.maxPeeq.value > 0) ? plastic : []),
    ...reactionResults(steps, force),
  ];
}

/** A member that stopped short has results, but of another load than its row names. */
function valueOf(result: Result, { status, step }: Outcome): number | null {
  const holds = status === 'complete' || (status === 'incomplete' && result === LOAD_FACTOR);
  return step && holds ? result.of(step) : null;
}

function membersTable(plan: SweepPlan, outcomes: Outcome[], results: Result[]): Table {
  const columns = [LOAD_FACTOR, ...results];
  const hasGaps = outcomes.some(({ status }) => status !== 'complete');
  return {
    id: 'sweep',
    title: 'Members',
    columns: [
      { label: 'Member', digits: 7 },
      ...plan.inputs.map(({ label, unit }) => ({ label, unit, digits: 8 })),
      { label: 'Status' },
      ...columns.map(({ label, unit }) => ({ label, unit })),
      { label: 'Nodes', digits: 9 },
    ],
    rows: outcomes.map((outcome, i): Cell[] => [
      i + 1,
      ...plan.values(i),
      outcome.status,
      ...columns.map((result) => valueOf(result, outcome)),
      outcome.nodes ?? null,
    ]),
    notes: ['Results are at the end of the load history.', ...(hasGaps ? ['Only complete members have them.'] : [])],
  };
}

function remarksTable(plan: SweepPlan, outcomes: Outcome[]): Table[] {
  const rows = outcomes.flatMap(({ status, message, warnings }, i) => {
    const remarks = [...(status !== 'complete' && message ? [message] : []), ...warnings];
    return remarks.map((remark): Cell[] => [i + 1, ...plan.values(i), status, remark]);
  });
  const inputs = plan.inputs.map(({ label, unit }) => ({ label, unit, digits: 8 }));
  const columns = [{ label: 'Member', digits: 7 }, ...inputs, { label: 'Status' }, { label: 'Remark' }];
  return rows.length > 0 ? [{ id: 'remarks', title: 'Failures and warnings', columns, rows }] : [];
}

/** A result against one input, with a line for each value of the other. */
function plotOf(plan: SweepPlan, outcomes: Outcome[], result: Result, input: number): PlotSpec {
  const { label, unit } = plan.inputs[input];
  const byValue = [...outcomes.keys()].sort((a, b) => plan.values(a)[input] - plan.values(b)[input]);
  const lines = Map.groupBy(byValue, (i): number | undefined => plan.values(i)[1 - input]);
  const series = [...lines].map(([other, members]): Series => ({
    label: other === undefined ? result.label : plan.setting(1 - input, other),
    style: 'line-points',
    x: members.map((i) => plan.values(i)[input]),
    y: members.map((i) => valueOf(result, outcomes[i])),
  }));
  const missing = outcomes.filter((outcome) => valueOf(result, outcome) === null).length;
  return {
    id: `${result.id}-against-input-${input + 1}`,
    title: `${result.label} against ${label.replace(/^(?!Young|Poisson)./, (first) => first.toLowerCase())}`,
    x: { label, unit },
    y: { label: result.label, unit: result.unit },
    series,
    caption: missing > 0 ? `Left out, as not complete: ${missing} of ${outcomes.length} members.` : undefined,
  };
}

function rangeFinding(plan: SweepPlan, outcomes: Outcome[], result: Result): string[] {
  const ranked = outcomes
    .flatMap((outcome, i) =>
      [valueOf(result, outcome)].filter((value) => value !== null).map((value) => ({ value, i })),
    )
    .sort((a, b) => a.value - b.value);
  if (ranked.length < 2) return [];
  const [low, high] = [ranked[0], ranked[ranked.length - 1]];
  const [from, to] = [low, high].map(({ value }) => `${formatNumber(value)} ${result.unit}`.trim());
  if (from === to) return [`${result.label} is ${from} in every complete member.`];
  return [`${result.label} runs from ${from} (${plan.name(low.i)}) to ${to} (${plan.name(high.i)}).`];
}

function statusFindings(plan: SweepPlan, outcomes: Outcome[]): string[] {
  const count = (test: (status: Status) => boolean): number =>
    outcomes.filter(({ status }) => status !== 'deleted' && test(status)).length;
  const [complete, active, stopped] = [count((status) => status === 'complete'), count(isActive), count(isResumable)];
  const failed = [...outcomes.entries()].filter(([, { status }]) => status === 'incomplete' || status === 'failed');
  return [
    `${complete} of ${outcomes.length} members are complete.`,
    ...(active > 0 ? [`Still queued or running: ${active}.`] : []),
    ...(stopped > 0 ? [`Stopped or not yet solved: ${stopped}. Resume the sweep to solve them.`] : []),
    ...failed
      .slice(0, MOST_NAMED)
      .map(([i, { status, message }]) => `${plan.name(i)}: ${status}. ${message ?? ''}`.trim()),
    ...(failed.length > MOST_NAMED
      ? [`The table "Failures and warnings" has ${failed.length - MOST_NAMED} more.`]
      : []),
  ];
}

/** `outcomes` has one item for each member, in order. */
export function sweepReport(plan: SweepPlan, outcomes: Outcome[]): Report {
  const results = resultsOf(outcomes, plan.sweep.case.units);
  const hasCollapse = outcomes.some(({ status }) => status === 'incomplete');
  const plotted = [...results, ...(hasCollapse ? [LOAD_FACTOR] : [])].filter((result) =>
    outcomes.some((outcome) => valueOf(result, outcome) !== null),
  );
  const warned = outcomes.filter(({ warnings }) => warnings.length > 0);
  const summary = `Members with warnings: ${warned.length} of ${outcomes.length}. The first: ${warned[0]?.warnings[0]}`;
  return {
    title: plan.title,
    status: outcomes.every(({ status }) => status === 'complete') ? 'complete' : 'incomplete',
    findings: [
      ...statusFindings(plan, outcomes),
      ...results
        .filter(({ id }) => !id.startsWith('reaction'))
        .flatMap((result) => rangeFinding(plan, outcomes, result)),
    ],
    warnings: warned.length > 0 ? [summary] : [],
    tables: [membersTable(plan, outcomes, results), ...remarksTable(plan, outcomes)],
    plots: plotted.flatMap((result) => plan.inputs.map((_, input) => plotOf(plan, outcomes, result, input))),
    maps: [],
  };
}

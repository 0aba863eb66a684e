import { plannedStages, type PlannedStage } from '../../../src-shared/case/history.ts';
import type { Case, Point } from '../../../src-shared/case/schema.ts';
import { vonMises } from '../../../src-shared/fields.ts';
import type { Fields, Mesh, Step } from '../../../src-shared/results.ts';
import { materialLaw } from '../../solver/material/law.ts';
import { nodeAt } from '../sampling.ts';
import type { CycleEvidence } from './verdict.ts';

export const COMPONENTS = ['xx', 'yy', 'zz', 'xy'] as const;

export interface LoggedCycle extends CycleEvidence {
  flowAt: Point;
  driftAt: Point;
}

export const largestAt = (values: Float64Array): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

/** Gathers, as a run's steps arrive, what each cycle changes. It keeps the fields of one step only. */
export class CycleLog {
  readonly cycles: LoggedCycle[] = [];
  /** Of the last whole cycle, at each node. */
  flow = new Float64Array();
  drift = new Float64Array();
  /** Strain and stress, by component, at the node that yielded most in the first cycle, from that cycle's end. */
  probe?: { node: number; strains: number[][]; stresses: number[][] };

  private readonly stages: PlannedStage[];
  private readonly shearModulus: number;
  private start?: Fields;

  constructor(problem: Case) {
    this.stages = plannedStages(problem);
    this.shearModulus = materialLaw(problem.material, false).shearModulus;
  }

  add({ summary, fields }: Step, mesh: Mesh): void {
    const { cycle } = this.stages[summary.stage];
    if (summary.endsStage && this.stages.at(summary.stage + 1)?.cycle !== cycle) {
      if (cycle > 0) this.closeCycle(fields, mesh);
      this.start = fields;
    }
    if (!this.probe) return;
    const { node, strains, stresses } = this.probe;
    strains.push(COMPONENTS.map((component) => fields[`e${component}`][node]));
    stresses.push(COMPONENTS.map((component) => fields[`s${component}`][node]));
  }

  private closeCycle(end: Fields, mesh: Mesh): void {
    const change = (name: keyof Fields, i: number): number => end[name][i] - (this.start?.[name][i] ?? 0);
    const atNodes = (value: (i: number) => number) => Float64Array.from(end.peeq, (_, i) => value(i));
    this.flow = atNodes((i) => Math.max(0, change('peeq', i)));
    // The plastic strain is the deviator of ε − σ/2μ. It cannot change by more than has flowed.
    this.drift = atNodes((i) => {
      const [xx, yy, zz, xy] = COMPONENTS.map((c) => change(`e${c}`, i) - change(`s${c}`, i) / (2 * this.shearModulus));
      return Math.min(this.flow[i], (2 / 3) * vonMises(xx, yy, zz, xy));
    });
    const moves = atNodes((i) => Math.hypot(change('ux', i), change('uy', i)));
    const [flowNode, driftNode] = [largestAt(this.flow), largestAt(this.drift)];
    this.cycles.push({
      flow: this.flow[flowNode],
      drift: this.drift[driftNode],
      displacement: moves[largestAt(moves)],
      flowAt: nodeAt(mesh, flowNode),
      driftAt: nodeAt(mesh, driftNode),
    });
    this.probe ??= { node: largestAt(atNodes((i) => end.peeq[i])), strains: [], stresses: [] };
  }
}

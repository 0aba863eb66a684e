import { channelOf, type Levels } from '../../../src-shared/case/history.ts';
import type { Case, Point, Support } from '../../../src-shared/case/schema.ts';
import { listNames } from '../../../src-shared/region.ts';
import type { Mesh } from '../../../src-shared/results.ts';
import { formatPoint } from '../../../src-shared/units.ts';
import { kernels } from '../native/kernels.ts';
import { axisRadius } from '../nodes/corners.ts';
import { nodalLoad, segmentEndsOn, type NodalLoad, type SurfaceShares } from './edge-loads.ts';

/** The net out-of-balance force may be this many tolerances of all the force on the part. */
const NET_FORCE_ALLOWANCE = 4;

interface Hold {
  value: number;
  channel: number;
  /** The names that share this component's reaction, with their weights. */
  claims: Map<string, number>;
}

export const supportLabel = ({ name, at = [0, 0] }: Support): string => name || formatPoint(at, 12);

/** Supports and loads on the nodes of a mesh, for the schemes that balance nodal forces. */
export class BoundaryConditions {
  /** 1 for each prescribed component. */
  readonly held: Uint8Array;
  /** As last applied. */
  levels: Levels = [];

  private readonly holds = new Map<number, Hold>();
  private readonly names = new Set<string>();
  private readonly nodalLoads: (NodalLoad & { channel: number })[];
  private readonly forces: Float64Array;
  private readonly heldUnknowns: Uint32Array;
  private readonly nodalReactions: Float64Array;
  private readonly nodeCount: number;
  private readonly balancedDirections: number[];
  private grossLoad = 0;
  private grossForce = 0;
  private peakGrossForce = 0;

  /** `unknowns` may go beyond the mesh's nodes; those are never held or loaded. */
  constructor(
    problem: Case,
    mesh: Mesh,
    supportNodes: Int32Array,
    shares: SurfaceShares,
    unknowns = mesh.coordinates.length,
  ) {
    for (const node of mesh.segments) {
      if (problem.analysis === 'axisymmetric' && mesh.coordinates[2 * node] <= axisRadius(mesh.region))
        this.holds.set(2 * node, { value: 0, channel: 0, claims: new Map() });
    }
    problem.supports.forEach((support, i) => {
      const channel = channelOf(problem, support);
      // Where a point support lies on an edge held the same way, the edge takes the force.
      if (support.at) this.hold(support, channel, supportNodes[i], supportLabel(support), 0);
      for (const name of listNames(support.on)) {
        for (const end of segmentEndsOn(mesh, name))
          this.hold(support, channel, mesh.segments[end], name, Math.abs(shares[3 * end]));
      }
    });
    this.held = new Uint8Array(unknowns);
    this.heldUnknowns = Uint32Array.from(this.holds.keys());
    for (const unknown of this.heldUnknowns) this.held[unknown] = 1;
    this.nodalReactions = new Float64Array(this.heldUnknowns.length);
    this.nodalLoads = problem.loads.map((load) => ({
      ...nodalLoad(load, mesh, shares),
      channel: channelOf(problem, load),
    }));
    this.forces = new Float64Array(unknowns);
    this.nodeCount = mesh.coordinates.length / 2;
    this.balancedDirections = problem.analysis === 'axisymmetric' ? [1] : [0, 1];
  }

  /** Sets the loads, and writes the prescribed displacements into u. */
  apply(levels: Levels, u: Float64Array): void {
    this.levels = levels;
    this.peakGrossForce = Math.max(this.peakGrossForce, this.grossLoad);
    this.grossLoad = 0;
    this.forces.fill(0);
    for (const { nodes, forces, channel } of this.nodalLoads) {
      nodes.forEach((node, k) => {
        this.forces[2 * node] += levels[channel] * forces[k][0];
        this.forces[2 * node + 1] += levels[channel] * forces[k][1];
        this.grossLoad += Math.abs(levels[channel]) * Math.hypot(...forces[k]);
      });
    }
    for (const [unknown, { value, channel }] of this.holds) u[unknown] = value * levels[channel];
  }

  /**
   * Turns internal forces into the residual, in place, and returns the imbalance as a stress: the largest residual
   * times its node's `inverseAreas`. In a slender part small residuals can add up to much of the load, so their sum
   * counts too, as a share of all the force on the part, times `stressLevel`.
   */
  balance(residual: Float64Array, inverseAreas: Float64Array, stressLevel: number): number {
    const { forces, heldUnknowns } = this;
    this.grossForce = this.grossLoad;
    for (let k = 0; k < heldUnknowns.length; k++) {
      this.nodalReactions[k] = residual[heldUnknowns[k]] - forces[heldUnknowns[k]];
      this.grossForce += Math.abs(this.nodalReactions[k]);
      residual[heldUnknowns[k]] = forces[heldUnknowns[k]];
    }
    const { largest, netX, netY } = kernels().outOfBalance(forces, residual, inverseAreas, this.nodeCount);
    const net = Math.hypot(...this.balancedDirections.map((direction) => [netX, netY][direction]));
    const gross = NET_FORCE_ALLOWANCE * Math.max(this.grossForce, this.peakGrossForce);
    return Number.isFinite(netX + netY) ? Math.max(largest, gross > 0 ? (stressLevel * net) / gross : 0) : NaN;
  }

  /** The forces on the body at the last `balance`, which is accepted. Each nodal reaction is counted once. */
  commit(): { reactions: Record<string, Point>; loads: Point[] } {
    this.peakGrossForce = Math.max(this.peakGrossForce, this.grossForce);
    const reactions = new Map<string, Point>([...this.names].map((name) => [name, [0, 0]]));
    [...this.holds].forEach(([unknown, { claims }], k) => {
      const total = [...claims.values()].reduce((sum, weight) => sum + weight, 0);
      for (const [name, weight] of claims) {
        const reaction = reactions.get(name) as Point;
        reaction[unknown & 1] += this.nodalReactions[k] * (total > 0 ? weight / total : 1 / claims.size);
      }
    });
    const loads = this.nodalLoads.map(({ resultant: [x, y], channel }): Point => [
      x * this.levels[channel],
      y * this.levels[channel],
    ]);
    return { reactions: Object.fromEntries(reactions), loads };
  }

  private hold({ ux, uy }: Support, channel: number, node: number, name: string, weight: number): void {
    this.names.add(name);
    [ux, uy].forEach((value, component) => {
      if (value === undefined) return;
      const claims = this.holds.get(2 * node + component)?.claims ?? new Map<string, number>();
      claims.set(name, (claims.get(name) ?? 0) + weight);
      this.holds.set(2 * node + component, { value, channel, claims });
    });
  }
}

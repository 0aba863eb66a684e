import type { Case } from '../../../../src-shared/case/schema.ts';
import { solverSettings } from '../../../../src-shared/case/settings.ts';
import type { Region } from '../../../../src-shared/region.ts';
import type { Factorise } from '../../linear/factorise.ts';
import { materialLaw } from '../../material/law.ts';
import { MaterialPoints } from '../../material/points.ts';
import { kernels } from '../../native/kernels.ts';
import { axisRadius } from '../../nodes/corners.ts';
import { scatterNodes } from '../../nodes/scatter.ts';
import { nodeGraph } from '../../rbf/node-graph.ts';
import { divergence, rbfStencils, symmetricGradient } from '../../rbf/stencils.ts';
import { BoundaryConditions } from '../boundary-conditions.ts';
import { depthOf } from '../depth.ts';
import type { Discretisation, Watch } from '../discretisation.ts';
import { linearShares } from '../edge-loads.ts';
import { addHoopForces, addHoopStrain } from './hoop.ts';
import { forceStencils, quadrature, volumeShares } from './quadrature.ts';
import { nodalRecovery } from './recovery.ts';
import { calmSingularPoints } from './singular-gradients.ts';
import { triangleStiffness } from './stiffness.ts';

/** RBF-FD strains at material points, and equilibrium as a balance of force about each node. */
export function conservativeScheme(problem: Case, region: Region, watch: Watch, factorise: Factorise): Discretisation {
  const cloud = scatterNodes(problem, region, { watch });
  const { coordinates, spacing } = cloud;

  watch.enter('weights');
  const { stencilSize: size, monomialDegree: degree, phsOrder: order } = solverSettings(problem);
  const law = materialLaw(problem.material, problem.analysis === 'plane-stress');
  const rule = quadrature(problem, cloud);
  const graph = nodeGraph(cloud, rule.neighbours);
  const gradient = rbfStencils(graph, rule.sides, { size, degree, order }, 'gradient', watch.check);
  calmSingularPoints(gradient, rule);
  const forces = forceStencils(rule);
  const shares = volumeShares(rule);
  const recover = nodalRecovery(problem, { rule, graph, forces, law }, watch);
  const conditions = new BoundaryConditions(problem, cloud, cloud.supportNodes, linearShares(problem, cloud));

  watch.enter('factorisation');
  const factors = factorise(triangleStiffness(problem, rule, law, conditions.held), { coordinates, symmetric: true });

  const material = new MaterialPoints(law, rule.pointAreas.length);
  const strain = new Float64Array(material.stress.length);
  const nodalVolume = new Float64Array(spacing.length);
  const depth = depthOf(problem);
  const inverseAreas = spacing.map((h, node) => 1 / (h * depth(coordinates[2 * node] + h)));
  const isAxisymmetric = problem.analysis === 'axisymmetric';

  return {
    mesh: cloud,
    unknowns: coordinates.length,
    isRepeatable: true,
    load: (levels, u) => conditions.apply(levels, u),
    evaluate(u, residual) {
      symmetricGradient(gradient, u, strain);
      if (isAxisymmetric) addHoopStrain(rule.sides, rule.points, axisRadius(region), u, strain);
      // One volume constraint for each node, not each point, leaves plastic flow room to move: no locking.
      if (!law.isPlaneStress)
        kernels().averageVolume(rule.neighbours.starts, rule.neighbourSides, shares, rule.sides, nodalVolume, strain);
      const response = material.update(strain);
      divergence(forces, material.stress, residual);
      if (isAxisymmetric) addHoopForces(rule, material.stress, residual);
      return { ...response, stress: conditions.balance(residual, inverseAreas, response.peakMises) };
    },
    precondition: (residual, correction) => factors.solve(residual, correction),
    commit(u) {
      material.commit();
      return { fields: recover(conditions.levels, u, material.stress), ...conditions.commit() };
    },
    rollback() {},
    dispose: () => factors.dispose(),
  };
}

import type { Case } from '../../../src-shared/case/schema.ts';
import { monomialCount, solverSettings } from '../../../src-shared/case/settings.ts';
import type { Problem } from '../../../src-shared/problems.ts';
import { about, type KeyPath } from './findings.ts';

function* beyondDirect({ analysis, supports, material }: Case): Generator<Problem> {
  const cannot = (what: string, path: KeyPath): Problem => ({
    message: `The "direct" scheme ${what}. Use the "conservative" scheme, which is the default, or "fem".`,
    path,
  });
  if (analysis !== 'plane-strain') yield cannot(`solves plane strain only, not ${analysis}`, ['solver', 'scheme']);
  const point = supports.findIndex((support) => support.at);
  if (point >= 0) yield cannot(`has no point supports, and supports[${point}] is one`, ['supports', point, 'at']);
  const type = material.plasticity?.type;
  if (type === 'kinematic' || type === 'combined') {
    yield cannot(`has no ${type} hardening`, ['material', 'plasticity', 'type']);
  }
}

export function* solverErrors(problem: Case): Generator<Problem> {
  const { scheme, stencilSize, monomialDegree, phsOrder } = solverSettings(problem);
  if (scheme === 'direct') yield* beyondDirect(problem);
  if (scheme === 'fem') return;
  const monomials = monomialCount(monomialDegree);
  if (stencilSize < monomials) {
    yield about(
      ['solver', 'stencilSize'],
      `is ${stencilSize}, too small for monomials of degree ${monomialDegree}: they need at least ${monomials} nodes, and ${2 * monomials} is advised.`,
    );
  }
  // A polyharmonic spline of order k is unisolvent with the monomials up to degree ⌊k/2⌋.
  const leastDegree = Math.floor(phsOrder / 2);
  if (monomialDegree < leastDegree) {
    yield about(
      ['solver', 'phsOrder'],
      `is ${phsOrder}, too high for monomials of degree ${monomialDegree}: lower it to ${2 * monomialDegree + 1}, or raise monomialDegree to ${leastDegree}.`,
    );
  }
}

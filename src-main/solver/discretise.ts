import type { Case, SchemeName } from '../../src-shared/case/schema.ts';
import { solverSettings } from '../../src-shared/case/settings.ts';
import { InputError } from '../../src-shared/problems.ts';
import type { Region } from '../../src-shared/region.ts';
import { factorise, SingularMatrixError, type Factorise } from './linear/factorise.ts';
import { conservativeScheme } from './schemes/conservative/conservative.ts';
import { directScheme } from './schemes/direct/direct.ts';
import type { Discretisation, Watch } from './schemes/discretisation.ts';
import { femScheme } from './schemes/fem/fem.ts';
import { refuseOversize } from './size.ts';

type Scheme = (problem: Case, region: Region, watch: Watch, factorise: Factorise) => Discretisation;

const SCHEMES: Record<SchemeName, Scheme> = {
  conservative: conservativeScheme,
  direct: directScheme,
  fem: femScheme,
};

/** Nodes, weights and factors by the case's scheme. The caller disposes of the result. */
export function discretise(problem: Case, region: Region, watch: Watch, solver: Factorise = factorise): Discretisation {
  refuseOversize(problem, region);
  watch.enter('nodes');
  const cancellable: Factorise = (matrix, options) => solver(matrix, { ...options, cancelFlag: watch.cancelFlag });
  try {
    return SCHEMES[solverSettings(problem).scheme](problem, region, watch, cancellable);
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    throw new InputError(
      `The stiffness cannot be inverted: the part is too slender, too nearly incompressible or too weakly held for double precision. ${error.message}`,
    );
  }
}

import { InputError } from '../../src-shared/problems.ts';

/** The result of some work, or the InputError that refused it. */
export function outcomeOf<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function refusalOf(work: () => unknown): InputError {
  const outcome = outcomeOf(work);
  if (outcome instanceof InputError) return outcome;
  throw new Error('The input was accepted.');
}

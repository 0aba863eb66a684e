import { CancelledError, InputError, type Problem } from '../../src-shared/problems.ts';
import { StoreError, type StoreFault } from '../store/errors.ts';

/** An error as it crosses from one thread to another, which keeps no classes. */
export type Failure =
  | { type: 'input'; problems: Problem[] }
  | { type: 'cancelled' }
  | { type: 'store'; fault: StoreFault; message: string }
  | { type: 'other'; message: string; stack?: string };

export function toFailure(error: unknown): Failure {
  if (error instanceof InputError) return { type: 'input', problems: error.problems };
  if (error instanceof CancelledError) return { type: 'cancelled' };
  if (error instanceof StoreError) return { type: 'store', fault: error.fault, message: error.message };
  if (error instanceof Error) return { type: 'other', message: error.message, stack: error.stack };
  return { type: 'other', message: String(error) };
}

export function toError(failure: Failure): Error {
  if (failure.type === 'input') return new InputError(failure.problems);
  if (failure.type === 'cancelled') return new CancelledError();
  if (failure.type === 'store') return new StoreError(failure.fault, failure.message);
  return Object.assign(new Error(failure.message), { stack: failure.stack });
}

/** The status and message of work that ended in this error. */
export function endingOf(error: unknown): { status: 'cancelled' | 'interrupted' | 'failed'; message: string } {
  if (error instanceof CancelledError) return { status: 'cancelled', message: 'Cancelled before the end.' };
  if (error instanceof StoreError) return { status: 'interrupted', message: `Interrupted. ${error.message}` };
  return { status: 'failed', message: error instanceof Error ? error.message : String(error) };
}

import type { Point } from './case/schema.ts';

/** Something wrong or doubtful in the input. The message stands alone; the rest lets the window show it in place. */
export interface Problem {
  message: string;
  /** Keys from the root of the case, such as ['supports', 0, 'on']. */
  path?: (string | number)[];
  at?: Point;
  edge?: string;
}

/** The input was refused: exit status 2 on the command line, 400 from the API. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: Problem[];

  constructor(problems: string | Problem | Problem[]) {
    const list = typeof problems === 'string' ? [{ message: problems }] : [problems].flat();
    super(list.map((problem) => problem.message).join('\n'));
    this.problems = list;
  }
}

export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('Cancelled.');
  }
}

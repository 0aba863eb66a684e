import type { Point } from '../../src-shared/case/schema.ts';

/** What the pointer does on the part in place of panning. Points are in undeformed coordinates. */
export interface Tool {
  /** Tells the user what to do. */
  prompt: string;
  press?(at: Point): void;
  move?(at: Point): void;
  /** After a press that has hardly moved, this gets the very point that was pressed. */
  release(at: Point): void;
}

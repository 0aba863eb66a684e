import type { DrawingUnit } from '../../../src-shared/drawing-import.ts';
import { midpoint } from '../../../src-shared/geometry/vector.ts';
import type { Problem } from '../../../src-shared/problems.ts';
import { pointAt } from '../../../src-shared/region.ts';
import type { OpenOutline } from './gaps.ts';
import { HEALED_GAP } from './join.ts';
import type { Contour } from './nesting.ts';
import type { Link } from './network.ts';
import { counted, describeGap, somePlaces } from './notes.ts';

/** An open loop inside the part that lacks more than this share is a marking, such as a thread's, and not a hole. */
const BROKEN_HOLE = 0.1;

export function unitNotes(stated: DrawingUnit | null, given?: DrawingUnit): string[] {
  if (!stated && !given) return ['The drawing states no units of length.'];
  return stated && given && stated !== given
    ? [`The drawing states ${stated}; its numbers are taken as ${given}.`]
    : [];
}

/** A gap that makes the default part doubtful: in a larger outline, whose hole it may be, or in one of its holes. */
export function gapProblem(open: OpenOutline[], part?: Contour): Problem | undefined {
  const isHole = ({ gaps, missing }: OpenOutline): boolean => missing <= BROKEN_HOLE && !!part?.contains(gaps[0].from);
  const culprit = open.find((outline) => outline.area > (part?.area ?? 0)) ?? open.find(isHole);
  if (!culprit) return undefined;
  const [widest, ...others] = culprit.gaps;
  const message =
    `${culprit.area > (part?.area ?? 0) ? 'The outline' : 'A hole'} is open: it has ${describeGap(widest)}` +
    `${others.length > 0 ? `, and ${counted(others.length, 'other(s)')}` : ''}. ` +
    `Gaps up to ${100 * HEALED_GAP} % of the part's size are healed; close this one in the drawing.`;
  return { message, at: midpoint(widest.from, widest.to) };
}

export function partNotes(part: Contour, leftovers: Link[]): string[] {
  const notes: string[] = [];
  const entities = [...Map.groupBy(leftovers, (link) => link.entity).values()];
  const points = entities.map((links) => links.map(({ curve }) => pointAt(curve, 0.5)));
  const middles = points.map(([first]) => first);
  if (middles.length > 0) {
    const inside = points.flatMap((along) => along.filter(part.contains).slice(0, 1));
    const where =
      inside.length > 0
        ? `; ${inside.length} inside the part, at ${somePlaces(inside)}`
        : `, at ${somePlaces(middles)}`;
    notes.push(`Skipped ${counted(middles.length, 'open or dividing line(s)')}${where}.`);
  }
  if (part.crossedAt.length > 0) {
    notes.push(
      `Other closed shapes cross the outline, near ${somePlaces(part.crossedAt)}. They count as parts of their own, and are neither cut nor added.`,
    );
  }
  const overlaps = part.inner.flatMap((hole) => hole.crossedAt);
  if (overlaps.length > 0)
    notes.push(`Holes overlap near ${somePlaces(overlaps)}, and are cut as one. Check that none is a pitch circle.`);
  const copies = part.inner.reduce((sum, hole) => sum + hole.copies, part.copies);
  if (copies > 0) notes.push(`Dropped ${counted(copies, 'closed shape(s)')} lying almost exactly on another.`);
  const islands = part.inner.flatMap((hole) => hole.inner).map(({ curves }) => pointAt(curves[0], 0));
  if (islands.length > 0)
    notes.push(`Closed shapes inside holes, at ${somePlaces(islands)}, count as parts of their own.`);
  return notes;
}

import type {
  DrawingChoices,
  DrawingContents,
  DrawingImport,
  DrawingUnit,
  PartOrProblem,
} from '../../../src-shared/drawing-import.ts';
import { midpoint } from '../../../src-shared/geometry/vector.ts';
import { InputError, type Problem } from '../../../src-shared/problems.ts';
import { pointAt } from '../../../src-shared/region.ts';
import { buildRegion } from '../../solver/geometry/build-region.ts';
import { readDocument } from './document.ts';
import { findFrame } from './frame.ts';
import { findOpenOutlines, type OpenOutline } from './gaps.ts';
import { HEALED_GAP, joinStrokes } from './join.ts';
import { findLoops } from './loops.ts';
import { nestLoops, netArea, partsAmong, type Contour } from './nesting.ts';
import type { Link } from './network.ts';
import { counted, describeGap, somePlaces } from './notes.ts';
import { partGeometry } from './part-geometry.ts';
import { selectStrokes } from './strokes.ts';

/** An open loop inside the part that lacks more than this share is a marking, such as a thread's, and not a hole. */
const BROKEN_HOLE = 0.1;
const MOST_GAP_NOTES = 10;

function unitNotes(stated: DrawingUnit | null, given?: DrawingUnit): string[] {
  if (!stated && !given) return ['The drawing states no units of length.'];
  return stated && given && stated !== given
    ? [`The drawing states ${stated}; its numbers are taken as ${given}.`]
    : [];
}

/** A gap that makes the default part doubtful: in a larger outline, whose hole it may be, or in one of its holes. */
function gapProblem(open: OpenOutline[], part?: Contour): Problem | undefined {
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

function partNotes(part: Contour, leftovers: Link[]): string[] {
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
  const islands = part.inner.flatMap((hole) => hole.inner).map(({ curves }) => pointAt(curves[0], 0));
  if (islands.length > 0)
    notes.push(`Closed shapes inside holes, at ${somePlaces(islands)}, count as parts of their own.`);
  return notes;
}

function choose(part: Contour, number: number): PartOrProblem {
  const geometry = partGeometry(part);
  try {
    const { area, loops } = buildRegion(geometry);
    return { chosen: { part: number, geometry, area, holes: loops.length - 1 } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: { message: `Part ${number} cannot be used. ${error.message}`, at: error.problems[0].at } };
  }
}

/** Finds the parts in a DXF file. A file that cannot be read is refused; one with no usable part has a `problem`. */
export function importDrawing(bytes: Uint8Array, choices: DrawingChoices = {}): DrawingImport {
  const document = readDocument(bytes);
  const { strokes, layers, labels, notes: skipped } = selectStrokes(document, choices.layers);
  const { network, notes: mended } = joinStrokes(strokes);
  const loops = findLoops(network.links);
  const inLoops = new Set(loops.flatMap((loop) => loop.links));
  const leftovers = network.links.filter((link) => !inLoops.has(link));
  const { outlines: open, ends } = findOpenOutlines(network, new Set(leftovers));
  const gaps = open.flatMap((outline) => outline.gaps);

  const outermost = nestLoops(loops, network.vertices);
  const frame = findFrame(outermost, leftovers, labels);
  const frameChoice = frame && (choices.frame ?? (frame.isLikely ? 'skip' : 'keep'));
  const parts = partsAmong(frame && frameChoice === 'skip' ? frame.contents : outermost);
  const number = choices.part ?? 1;
  const part = parts.at(number - 1);

  const found: DrawingContents = {
    units: choices.units ?? document.units,
    layers,
    frame: frameChoice,
    parts: parts.map((each) => ({ area: netArea(each), loops: [each, ...each.inner].map(({ curves }) => curves) })),
    leftovers: leftovers.map(({ curve }) => curve),
    gaps,
    notes: [
      ...unitNotes(document.units, choices.units),
      ...gaps.slice(0, MOST_GAP_NOTES).map((gap) => `An outline that is left out has ${describeGap(gap)}.`),
      ...mended,
      ...skipped,
      ...(frameChoice === 'skip' ? ["Skipped the rectangle around everything as the sheet's frame."] : []),
      ...(part ? partNotes(part, leftovers) : []),
    ],
  };
  const doubt = choices.part === undefined || parts.length === 0 ? gapProblem(open, parts.at(0)) : undefined;
  if (doubt) return { ...found, problem: doubt };
  if (part) return { ...found, ...choose(part, number) };
  if (parts.length > 0)
    return {
      ...found,
      problem: { message: `There is no part ${number}: the drawing has ${counted(parts.length, 'part(s)')}.` },
    };
  const loose = ends.length > 0 ? ` Curves end loose at ${somePlaces(ends, 4)}.` : '';
  return {
    ...found,
    problem: { message: `The drawing has no closed outline on the chosen layers.${loose}`, at: ends.at(0) },
  };
}

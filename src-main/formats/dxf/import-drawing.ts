import type {
  DrawingChoices,
  DrawingContents,
  DrawingImport,
  PartOrProblem,
} from '../../../src-shared/drawing-import.ts';
import { InputError } from '../../../src-shared/problems.ts';
import { buildRegion } from '../../solver/geometry/build-region.ts';
import { readDocument } from './document.ts';
import { gapProblem, partNotes, unitNotes } from './findings.ts';
import { findFrame } from './frame.ts';
import { findOpenOutlines } from './gaps.ts';
import { joinStrokes } from './join.ts';
import { findLoops } from './loops.ts';
import { nestLoops, netArea, partsAmong, type Contour } from './nesting.ts';
import { counted, describeGap, somePlaces } from './notes.ts';
import { partGeometry } from './part-geometry.ts';
import { selectStrokes } from './strokes.ts';

const MOST_GAP_NOTES = 10;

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
      ...(frameChoice === 'keep' && !choices.frame && parts.length > 1
        ? ["The rectangle around everything is taken as a part. If it is the sheet's frame, choose to skip it."]
        : []),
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

import type { Point } from '../../../src-shared/case/schema.ts';
import { quoteAll, quote, suggest } from '../../../src-shared/case/wording.ts';
import type { DrawingImport } from '../../../src-shared/drawing-import.ts';
import { InputError } from '../../../src-shared/problems.ts';
import type { Curve } from '../../../src-shared/region.ts';
import { isInvisible, placeEntities, type Placed } from './blocks.ts';
import type { DxfDocument } from './document.ts';
import { CURVE_READERS, isMesh, isTilted } from './entities.ts';
import { counted } from './notes.ts';
import { place } from './placement.ts';
import type { DxfRecord } from './records.ts';
import { SPLINE_TOLERANCE } from './spline.ts';

export const MAX_CURVES = 200_000;

/** A line or arc of the drawing. */
export interface Stroke {
  curve: Curve;
  /** Shared by all the strokes of one entity. */
  entity: { isSpline: boolean };
}

export interface Selection {
  strokes: Stroke[];
  layers: DrawingImport['layers'];
  /** Where text stands. */
  labels: Point[];
  notes: string[];
}

const KINDS: [RegExp, string][] = [
  [/^(M?TEXT|ATTRIB|ATTDEF)$/, 'text(s)'],
  [/DIMENSION$|LEADER$|^TOLERANCE$/, 'dimension(s)'],
  [/^(HATCH|SOLID|TRACE|WIPEOUT)$/, 'hatch(es)'],
  [/^(XLINE|RAY)$/, 'construction line(s)'],
  [/^POINT$/, 'point(s)'],
  [/^INSERT$/, 'reference(s) to an empty, missing or external block'],
  [
    /^(REGION|3DSOLID|BODY|3DFACE|MESH|POLYLINE)$|SURFACE$/,
    'region(s), solid(s) or mesh(es), which must be exploded into curves',
  ],
];
const CENTRE_LINE = /CENT(ER|RE)|DASH_?DOT|CHAIN|MITTE/;
const BROKEN_LINE = /HIDDEN|DASH|DOT|PHANTOM|DIVIDE/;
/** Whole words in the names that drafting standards and CAD programs give to layers of annotation. */
const ANNOTATION_LAYER =
  /(^|[^a-z])(defpoints|dims?|dimensions?|anno|annotations?|texts?|notes?|hatch(es|ing)?|cent(er|re)[ _-]?(lines?|marks?)|hidden|construction|title[ _-]?block|bema(ss|ß)ung|schraffur|mittellinien?|cotation|hachures?)([^a-z]|$)|^(cent(er|re)|axis|axes|title)$/i;

/** Why the entity cannot bound a part, as a noun for the notes. */
function unusable({ record }: Placed): string | undefined {
  if (isInvisible(record)) return 'invisible object(s)';
  const isCurve = CURVE_READERS.has(record.type) && !isMesh(record);
  if ((isCurve || record.type === 'INSERT') && isTilted(record)) return 'object(s) tilted out of the x-y plane';
  if (isCurve) return undefined;
  return KINDS.find(([pattern]) => pattern.test(record.type))?.[1] ?? `object(s) of type ${quote(record.type)}`;
}

function brokenKind({ lineType }: Placed, { lineTypes }: DxfDocument): string | undefined {
  if (CENTRE_LINE.test(lineType)) return 'centre line(s)';
  return (lineTypes.get(lineType) ?? BROKEN_LINE.test(lineType)) ? 'hidden or dashed line(s)' : undefined;
}

function chooseLayers(curves: Placed[], document: DxfDocument, asked?: string[]): DrawingImport['layers'] {
  const names = [...new Map(curves.map(({ layer }) => [layer.toUpperCase(), layer])).values()].sort();
  const wanted = new Set(asked?.map((name) => name.toUpperCase()));
  const present = new Set(names.map((name) => name.toUpperCase()));
  const unknown = asked?.find((name) => !present.has(name.toUpperCase()));
  if (unknown !== undefined) {
    throw new InputError(
      `The drawing has no curves on a layer ${quote(unknown)}. ${suggest(unknown, names, 'layers with curves')}`,
    );
  }
  const isPlain = (name: string): boolean =>
    !document.layers.get(name.toUpperCase())?.isOff && !ANNOTATION_LAYER.test(name);
  const hasPlain = names.some(isPlain);
  return names.map((name) => ({ name, isUsed: asked ? wanted.has(name.toUpperCase()) : !hasPlain || isPlain(name) }));
}

function refuseCurveCount(): never {
  throw new InputError(
    `The drawing has over ${MAX_CURVES} lines and arcs, which is the limit. Export the part on its own.`,
  );
}

/** About how many curves the entity gives, known without the work of making them. */
function expectedCurves({ type, codes, children }: DxfRecord): number {
  const points = children.length || codes.filter((code) => code === 10 || (code === 11 && type === 'SPLINE')).length;
  return Math.max(1, points - 1);
}

function readStrokes(entities: Placed[]): Stroke[] {
  let expected = 0;
  if (entities.some(({ record }) => (expected += expectedCurves(record)) > MAX_CURVES)) refuseCurveCount();
  const strokes: Stroke[] = [];
  for (const { record, placement } of entities) {
    const entity = { isSpline: record.type === 'SPLINE' };
    for (const curve of CURVE_READERS.get(record.type)?.(record, placement) ?? []) strokes.push({ curve, entity });
    if (strokes.length > MAX_CURVES) refuseCurveCount();
  }
  return strokes;
}

/** The curves that may bound a part: those in model space, on the chosen layers, in continuous lines. */
export function selectStrokes(document: DxfDocument, askedLayers?: string[]): Selection {
  const skipped = new Map<string, number>();
  const without = <T>(items: T[], reason: (item: T) => string | undefined): T[] =>
    items.filter((item) => {
      const noun = reason(item);
      if (noun) skipped.set(noun, (skipped.get(noun) ?? 0) + 1);
      return !noun;
    });
  /** A drawing that is all on the sheet, or all dashed, means it. */
  const withoutUnlessAll: typeof without = (items, reason) => (items.every(reason) ? items : without(items, reason));

  const inModel = withoutUnlessAll(document.entities, (record) =>
    record.number(67, 0) ? 'object(s) in paper space' : undefined,
  );
  const placed = placeEntities(document, inModel);
  const curves = without(placed, unusable);
  const layers = chooseLayers(curves, document, askedLayers);
  const used = new Set(layers.filter((layer) => layer.isUsed).map(({ name }) => name.toUpperCase()));
  const onLayers = curves.filter(({ layer }) => used.has(layer.toUpperCase()));
  const entities = withoutUnlessAll(onLayers, (entity) => brokenKind(entity, document));
  const strokes = readStrokes(entities);

  const notes: string[] = [];
  if (skipped.size > 0) notes.push(`Skipped ${[...skipped].map(([noun, count]) => counted(count, noun)).join('; ')}.`);
  if (curves.length === 0)
    throw new InputError(['The drawing has no lines, arcs or other curves.', ...notes].join(' '));
  const unused = layers.filter((layer) => !layer.isUsed).map(({ name }) => name);
  const reason = askedLayers ? '' : ', switched off or named for annotation';
  if (unused.length > 0) notes.push(`Skipped ${counted(unused.length, 'layer(s)')}${reason}: ${quoteAll(unused)}.`);
  const splines = entities.filter(({ record }) => record.type === 'SPLINE').length;
  if (splines > 0) {
    const arcs = counted(strokes.filter((stroke) => stroke.entity.isSpline).length, 'arc(s)');
    notes.push(
      `Followed ${counted(splines, 'spline(s)')} with ${arcs}, to a tolerance of ${100 * SPLINE_TOLERANCE} % of each spline's size.`,
    );
  }
  const isSloping = ({ record }: Placed): boolean =>
    record.type === 'LINE' &&
    Math.abs(record.number(30, 0) - record.number(31, 0)) > 1e-6 * (1 + Math.abs(record.number(30, 0)));
  const sloping = entities.filter(isSloping).length;
  if (sloping > 0) notes.push(`Projected ${counted(sloping, 'line(s)')} with a slope in z onto the x-y plane.`);
  const labels = placed
    .filter(({ record }) => record.type.endsWith('TEXT'))
    .map(({ record, placement }) => place(placement, record.point(10, 0)));
  return { strokes, layers, labels, notes };
}

import { InputError } from '../../../src-shared/problems.ts';
import type { PlotSpec } from '../../../src-shared/report.ts';
import type { CurveOptions, CurvePreview } from '../../../src-shared/tensile.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { evaluateRecord, type Evaluation } from '../../analysis/tensile/evaluate.ts';
import { OpenQuestion } from '../../analysis/tensile/record.ts';
import { decodeText, refuseLargeFile } from '../text.ts';
import { chooseColumns } from './columns.ts';
import { readSheet, type Sheet } from './sheet.ts';
import { readSpecimen } from './specimen.ts';
import { channelsOf, describeChannels, missingAnswers, toRecord } from './to-record.ts';
import { readValues, refuseText } from './values.ts';

const MAX_MEGABYTES = 64;

const OTHER_KINDS: [RegExp, string][] = [
  [/^\s*(999\s.*\s+)*0\s+SECTION/, 'a DXF drawing'],
  [/^\s*(\{\s*"|\[\s*[[{])/, 'JSON'],
  [/^\s*<[?!a-z]/i, 'XML or a web page'],
];

function textOf(bytes: Uint8Array): string {
  refuseLargeFile(bytes.length, MAX_MEGABYTES, 'a material curve');
  const text = decodeText(bytes);
  const kind = OTHER_KINDS.find(([pattern]) => pattern.test(text.slice(0, 500)));
  if (kind) throw new InputError(`This is ${kind[1]}, not a table of stress and strain.`);
  return text;
}

/** Fills in the preview as far as the answers allow. */
function interpret(sheet: Sheet, options: CurveOptions, preview: CurvePreview): Evaluation | undefined {
  const { areaSource, ...stated } = readSpecimen(sheet);
  preview.stated = stated;
  const notes = [...sheet.notes];
  if ((options.columns?.length ?? 0) > sheet.names.length) {
    throw new OpenQuestion('columns', `The table has only ${sheet.names.length} columns.`);
  }
  const values = readValues(sheet, options.decimal);
  const columns = chooseColumns(sheet, values, { given: options.columns, prefersForce: !!options.area }, notes);
  columns.forEach(({ role, unit }, i) => Object.assign(preview.columns[i], { role, unit }));
  const channels = channelsOf(columns);
  for (const column of [channels.load, channels.stretch]) refuseText(sheet, column.index, column.values);

  const answers = { area: options.area ?? stated.area, gaugeLength: options.gaugeLength ?? stated.gaugeLength };
  preview.questions = missingAnswers(channels, answers);
  if (preview.questions.length > 0) return undefined;
  notes.unshift(describeChannels(channels));
  if (channels.load.role === 'force' && !options.area && stated.area) {
    notes.push(`The area of ${formatNumber(stated.area, 6)} mm² is from ${areaSource}.`);
  }
  if (channels.stretch.role?.endsWith('strain') === false && !options.gaugeLength && stated.gaugeLength) {
    notes.push(`The gauge length of ${formatNumber(stated.gaugeLength, 6)} mm is from the file.`);
  }

  const gap = sheet.data.find((_, i) => Number.isNaN(channels.load.values[i] + channels.stretch.values[i]));
  if (gap) notes.push(`Some rows lack a value, the first at line ${gap.line}.`);

  const record = toRecord(
    channels,
    answers,
    sheet.data.map(({ line }) => line),
  );
  const evaluation = evaluateRecord(record, { given: options.modulus, stated: stated.modulus });
  if (sheet.isCutShort && !evaluation.passesPeak) {
    throw new InputError('The file is cut short: it ends in the middle of a line, before the highest load.');
  }
  if (sheet.isCutShort) notes.push('The file is cut short after the highest load. Its last line was left out.');
  preview.curve = { ...evaluation.curve, notes: [...notes, ...evaluation.curve.notes] };
  return evaluation;
}

/** Reads a tensile test or a ready table. Throws InputError when no answer from the user could make it readable. */
export function previewCurve(
  bytes: Uint8Array,
  options: CurveOptions = {},
  plotsOf?: (evaluation: Evaluation) => PlotSpec[],
): CurvePreview {
  const sheet = readSheet(textOf(bytes));
  const preview: CurvePreview = {
    columns: sheet.names.map((name, i) => ({
      header: `${name} ${sheet.units[i] ?? ''}`.trim(),
      samples: sheet.data.slice(0, 3).map(({ cells }) => cells[i] ?? ''),
    })),
    rows: sheet.data.length,
    stated: {},
    questions: [],
    plots: [],
  };
  try {
    const evaluation = interpret(sheet, options, preview);
    if (evaluation && plotsOf) preview.plots = plotsOf(evaluation);
  } catch (error) {
    if (!(error instanceof OpenQuestion)) throw error;
    preview.questions = [{ option: error.option, message: error.message }];
  }
  return preview;
}

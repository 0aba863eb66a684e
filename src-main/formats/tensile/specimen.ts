import type { CurvePreview } from '../../../src-shared/tensile.ts';
import { formatNumber } from '../../../src-shared/units.ts';
import { decimalMarkOf, isNumeric, readNumber, type Row } from '../delimited.ts';
import type { Sheet } from './sheet.ts';
import { findUnit, isUnit, plainText, unitInLabel } from './units.ts';

interface Statement {
  label: string;
  value: number;
  unit: string;
}

const LABELS = {
  area: /area|querschnitt|section|flache|surface|\bs[0o]\b/,
  gaugeLength:
    /ga[u]?ge.?length|messlange|\bl[0oe]\b|longueur (initiale|de base|utile|de jauge|de mesure|entre)|base de mesure/,
  diameter: /diamet|durchmesser|\bd[0o]\b/,
  width: /width|breite|largeur|\bb0\b/,
  thickness: /thickness|dicke|epaisseur|\ba0\b/,
  modulus: /young|modulus|e-modul|elastizitatsmodul|module d|^e\b/,
};
const AFTER_THE_TEST = /final|after|fracture|break|bruch|rupture|ultime|reduction|under|inner/;

/** "Label, 12.5, mm" in cells or in one string, with a colon, an equals sign or nothing after the label. */
function statementsInRow({ cells }: Row, separator: string): Statement[] {
  const text = cells.join(separator === ' ' ? ' ' : '\t');
  const pattern = /(\p{L}[^\t:=]*?)[\s:=]+(\d+(?:[.,]\d+)*(?:e[+-]?\d+)?)(?![\d)])\s*([^\s\d;,][^\s;,]*)?/giu;
  return [...text.slice(0, 2000).matchAll(pattern)].map(([, label, number, unit]) => ({
    label,
    value: readNumber(number, decimalMarkOf([number]) ?? (number.includes(',') ? 'comma' : 'point')),
    unit: unit ?? '',
  }));
}

/** A small table of one specimen: names, perhaps units, and one row of values. */
function statementsInTable(rows: Row[], at: number): Statement[] {
  const names = rows[at].cells;
  if (names.some(isNumeric)) return [];
  const units = rows.at(at + 1)?.cells.some((cell) => isUnit(cell) && !isNumeric(cell))
    ? rows[at + 1].cells
    : undefined;
  const [values, next] = rows.slice(at + (units ? 2 : 1), at + (units ? 4 : 3));
  const isAlone = !next || next.cells.filter(isNumeric).length < 2;
  if (!values || values.cells.length !== names.length || !isAlone) return [];
  return names.flatMap((label, i) =>
    statementsInRow({ line: 0, cells: [label, values.cells[i], units?.[i] ?? ''] }, '\t'),
  );
}

/** In mm, mm² or MPa. A value without its unit is not taken. */
function sizeOf({ label, value, unit }: Statement, kind: keyof typeof LABELS): number | undefined {
  const unsquared = (text: string): string => text.replace(/(\^?2|²|\?|�)(?=[)\]\s]*$)/, '');
  const found =
    kind === 'area'
      ? (findUnit(unsquared(unit)) ?? unitInLabel(unsquared(label)))
      : (findUnit(unit) ?? unitInLabel(label));
  if (found?.dimension !== (kind === 'modulus' ? 'stress' : 'length') || !(value > 0)) return undefined;
  return value * found.size ** (kind === 'area' ? 2 : 1);
}

/** What the text around the table says of the specimen. `areaSource` tells how the area was found. */
export function readSpecimen({ metadata, separator }: Sheet): CurvePreview['stated'] & { areaSource: string } {
  const rows = metadata.slice(0, 500);
  const statements = rows.flatMap((row, i) => [...statementsInRow(row, separator), ...statementsInTable(rows, i)]);
  const find = (kind: keyof typeof LABELS): number | undefined =>
    statements
      .filter(({ label }) => LABELS[kind].test(plainText(label)) && !AFTER_THE_TEST.test(plainText(label)))
      .filter(({ label, unit }) => kind !== 'area' || /2|²|\?|�/.test(label + unit))
      .map((statement) => sizeOf(statement, kind))
      .find(Boolean);
  const rest = { gaugeLength: find('gaugeLength'), modulus: find('modulus') };
  const [area, diameter, width, thickness] = [find('area'), find('diameter'), find('width'), find('thickness')];
  if (area) return { ...rest, area, areaSource: 'the file' };
  if (width && thickness && !diameter) {
    const areaSource = `the file's ${formatNumber(width)} × ${formatNumber(thickness)} mm`;
    return { ...rest, area: width * thickness, areaSource };
  }
  if (!diameter || thickness) return { ...rest, areaSource: '' };
  return {
    ...rest,
    area: (Math.PI / 4) * diameter ** 2,
    areaSource: `the file's diameter of ${formatNumber(diameter)} mm`,
  };
}

import type { Point } from '../../../src-shared/case/schema.ts';
import { quote } from '../../../src-shared/case/wording.ts';
import { InputError } from '../../../src-shared/problems.ts';

/** Larger coordinates are damage, and their squares would overflow. */
const MAX_NUMBER = 1e20;

/** An entity, table entry or marker: a group with code 0, and the groups up to the next. */
export class DxfRecord {
  readonly type: string;
  /** Where its type stands in the file. */
  readonly line: number;
  readonly codes: number[] = [];
  readonly values: string[] = [];
  /** The vertices of a POLYLINE. */
  readonly children: DxfRecord[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  refuse(complaint: string): never {
    throw new InputError(`The ${this.type} at line ${this.line} ${complaint}.`);
  }

  text(code: number): string | undefined {
    const index = this.codes.indexOf(code);
    if (index < 0) return undefined;
    return this.values[index].replace(/\\U\+([\da-f]{4})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
  }

  /** A group holds one number, so a comma can only be the decimal mark that some exporters take from the locale. */
  numberAt(index: number): number {
    const text = this.values[index];
    const value = text === '' ? NaN : Number(text.replace(',', '.'));
    if (Math.abs(value) <= MAX_NUMBER) return value;
    return this.refuse(
      `has ${quote(text)} where group ${this.codes[index]} needs a number of at most ${MAX_NUMBER.toExponential()}`,
    );
  }

  /** Without a fallback the group is required. */
  number(code: number, fallback?: number): number {
    const index = this.codes.indexOf(code);
    return index >= 0 ? this.numberAt(index) : (fallback ?? this.refuse(`lacks its group ${code}`));
  }

  numbers(code: number): number[] {
    return this.codes.flatMap((other, index) => (other === code ? [this.numberAt(index)] : []));
  }

  /** x is in the group given, and y in the one 10 above. */
  point(code: number, fallback?: number): Point {
    return [this.number(code, fallback), this.number(code + 10, fallback)];
  }

  points(code: number): Point[] {
    const [xs, ys] = [this.numbers(code), this.numbers(code + 10)];
    if (xs.length !== ys.length) this.refuse(`has ${xs.length} x but ${ys.length} y coordinates`);
    return xs.map((x, i) => [x, ys[i]]);
  }

  hasFlag(bits: number): boolean {
    return (this.number(70, 0) & bits) !== 0;
  }
}

const COMMENT = 999;
const OTHER_FORMATS: [RegExp, string][] = [
  [/^\s*ISO-10303/, 'a STEP model'],
  [/^\s*solid\b/, 'an STL model'],
  [/^\s*</, 'SVG, XML or HTML'],
  [/^\s*[{[]/, 'JSON'],
  [/^%!PS/, 'PostScript'],
  [/^.{72}S[ 0]{6}1\n/, 'an IGES model'],
];

function refuseCode(text: string, found: string, line: number, hasBegun: boolean): never {
  if (hasBegun)
    throw new InputError(`The DXF file is damaged at line ${line}: expected a group code, but found ${quote(found)}.`);
  const kind = OTHER_FORMATS.find(([pattern]) => pattern.test(text.slice(0, 200)))?.[1];
  const reason = kind ? `it looks like ${kind}` : `line ${line} should be a group code, but is ${quote(found)}`;
  throw new InputError(`The file is not a DXF drawing: ${reason}. Export the drawing as ASCII DXF.`);
}

/** The records of an ASCII DXF, whose lines hold a group code and its value by turns, up to EOF. */
export function* readRecords(text: string): Generator<DxfRecord> {
  let [position, line] = [0, 0];
  const nextLine = (): string => {
    const newline = text.indexOf('\n', position);
    const end = newline < 0 ? text.length : newline;
    const content = text.slice(position, end).trim();
    [position, line] = [end + 1, line + 1];
    return content;
  };
  let record: DxfRecord | undefined;
  while (position < text.length) {
    const codeText = nextLine();
    if (codeText === '') continue;
    if (!/^-?\d{1,4}$/.test(codeText)) refuseCode(text, codeText, line, record !== undefined);
    const [code, value] = [Number(codeText), nextLine()];
    if (code === 0) {
      if (record) yield record;
      record = new DxfRecord(value.toUpperCase(), line);
      if (record.type === 'EOF') break;
    } else if (code !== COMMENT) {
      record?.codes.push(code);
      record?.values.push(value);
    }
  }
  // Any other last record is unfinished.
  if (record?.type === 'EOF' || record?.type === 'ENDSEC') yield record;
}

import { quote } from '../case/wording.ts';
import { InputError } from '../problems.ts';
import { MAX_MEMBERS } from './request.ts';

/** `count` values in equal steps, both ends included, rounded so that 0.1 + 0.2 reads 0.3. */
export function evenlySpaced(from: number, to: number, count: number): number[] {
  if (!Number.isInteger(count) || count < 2 || count > MAX_MEMBERS) {
    throw new InputError(`The count of values must be a whole number from 2 to ${MAX_MEMBERS}, not ${count}.`);
  }
  if (from === to) throw new InputError('The first and the last value must differ.');
  return Array.from({ length: count }, (_, i) => {
    const value = (from * (count - 1 - i) + to * i) / (count - 1);
    return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : Number(value.toPrecision(12));
  });
}

function numberIn(text: string): number {
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.replace('−', '-'))
    ? Number(text.replace('−', '-'))
    : NaN;
  if (Number.isFinite(value)) return value;
  throw new InputError(`${quote(text)} is not a number. Write values without units, and with a decimal point.`);
}

/** A list such as "100,150,190", or FROM:TO:COUNT. */
export function parseValues(text: string): number[] {
  if (text.includes(':')) {
    const parts = text.split(':').map((part) => part.trim());
    if (parts.length !== 3) throw new InputError(`Write a range as FROM:TO:COUNT, such as 100:190:10.`);
    return evenlySpaced(numberIn(parts[0]), numberIn(parts[1]), numberIn(parts[2]));
  }
  // "1,5 2,5" could be two values or four.
  if (/\d,\d/.test(text) && /\d(\s+|\s*;\s*|,\s+)[-+−\d]/.test(text.trim())) {
    throw new InputError(`In ${quote(text)} a comma may be a decimal mark or a separator. Use decimal points.`);
  }
  const values = text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(numberIn);
  if (values.length === 0) throw new InputError('Give at least one value.');
  return values;
}

import { expect, test } from 'vitest';
import { parseNumber } from '../../../src-renderer/kit/parse-number.ts';

test.each([
  ['2.1e5', 210_000],
  ['0,3', 0.3],
  ['0,125', 0.125],
  ['210 000', 210_000],
  ['−.5', -0.5],
  ['7.', 7],
])('reads %s', (text, value) => expect(parseNumber(text)).toBe(value));

test.each(['', '-', '1e', '0x10', 'Infinity', '1e999', '1,2,3', '12 mm'])('refuses "%s"', (text) =>
  expect(parseNumber(text)).toBe('Enter a number.'),
);

test('asks which is meant by a comma before three digits', () => {
  expect(parseNumber('210,000')).toBe('Write 210000 or 210.000.');
});

test('names the rule that a number breaks', () => {
  expect(parseNumber('0', { positive: true })).toMatch(/more than 0/);
  expect(parseNumber('2.5', { integer: true })).toMatch(/whole/);
  expect(parseNumber('11', { min: 1, max: 10 })).toMatch(/at most 10/);
});

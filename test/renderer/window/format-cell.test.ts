import { expect, test } from 'vitest';
import { formatCell } from '../../../src-renderer/kit/format-cell.ts';

test.each([
  [346.04, '346.0'],
  [0.1 + 0.2, '0.3'],
  [9.21003e-5, '9.210e-5'],
  [15_000.4, '15000'],
  [95_300, '95300'],
  [0, '0'],
  [NaN, '–'],
  [null, '–'],
])('%s reads %s', (cell, text) => expect(formatCell(cell)).toBe(text));

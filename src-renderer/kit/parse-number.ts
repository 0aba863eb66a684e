export interface NumberRules {
  min?: number;
  max?: number;
  positive?: boolean;
  integer?: boolean;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED_OR_DECIMAL = /^[+-]?[1-9]\d{0,2},\d{3}$/;

/** A typed number, or a sentence that says what is wrong with it. A decimal comma is read unless it is ambiguous. */
export function parseNumber(typed: string, { min, max, positive, integer }: NumberRules = {}): number | string {
  const text = typed.replace(/\s/g, '').replaceAll('−', '-');
  if (GROUPED_OR_DECIMAL.test(text)) return `Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`;
  const plain = text.replace(',', '.');
  const value = Number(plain);
  if (!DECIMAL.test(plain) || !Number.isFinite(value)) return 'Enter a number.';
  if (integer && !Number.isInteger(value)) return 'Enter a whole number.';
  if (positive && value <= 0) return 'Must be more than 0.';
  if (min !== undefined && value < min) return `Must be at least ${min}.`;
  if (max !== undefined && value > max) return `Must be at most ${max}.`;
  return value;
}

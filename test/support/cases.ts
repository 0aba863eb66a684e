import { readFileSync } from 'node:fs';
import { caseSchema, type Case } from '../../src-shared/case/schema.ts';

/** One of the shipped examples, with some of its top-level keys replaced. */
export function example(name: string, changes: Partial<Case> = {}): Case {
  const text = readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8');
  return caseSchema.parse({ ...JSON.parse(text), ...changes });
}

import { parseCase } from '../../src-shared/case/parse.ts';
import type { Case } from '../../src-shared/case/schema.ts';
import { parseJson } from './json.ts';
import { decodeText, refuseLargeFile } from './text.ts';

const MAX_MEGABYTES = 50;

export function readCaseFile(bytes: Uint8Array): Case {
  refuseLargeFile(bytes.length, MAX_MEGABYTES, 'a case file');
  return parseCase(parseJson(decodeText(bytes)));
}

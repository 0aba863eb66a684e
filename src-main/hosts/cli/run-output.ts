import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Point, UnitSystem } from '../../../src-shared/case/schema.ts';
import { InputError } from '../../../src-shared/problems.ts';
import type { ExportFormat } from '../../formats/export-formats.ts';
import { nodesCsv } from '../../formats/field-csv.ts';
import type { OutputFile } from '../../formats/output-file.ts';
import type { RunExport } from '../../formats/run-files.ts';
import { summaryJson } from '../../formats/summary-json.ts';
import { readWith } from './inputs.ts';
import { listedFiles, openOutputFolder } from './output-folder.ts';
import { warn } from './terminal.ts';

const INDEX = 'summary.json';

export interface RunOutputOptions {
  out: string;
  at?: string;
  semicolons?: boolean;
}

/** Further files, and further keys for summary.json. */
export interface Additions {
  files: Iterable<OutputFile>;
  summary: object;
}

/** Without making them all at once, which a long series of steps would not fit in memory. */
function* inTurn(sources: Iterable<OutputFile>[]): Iterable<OutputFile> {
  for (const source of sources) yield* source;
}

async function readSamplePoints(at: string, out: string, units: UnitSystem): Promise<Point[]> {
  const { readPoints } = await import('../../formats/points-csv.ts');
  const points = readWith(at, (bytes) => readPoints(bytes, units));
  const isSource = (name: string) => existsSync(join(out, name)) && realpathSync(join(out, name)) === realpathSync(at);
  if (['samples.csv', 'nodes.csv'].some((name) => isSource(name) && !listedFiles(out, INDEX).includes(name))) {
    throw new InputError(`The results would replace ${at}. Rename it, or choose another folder for --out.`);
  }
  return points;
}

/** Checks the folder and the sample points now, and returns what writes a run there later. */
export async function prepareRunOutput(
  { out, at, semicolons }: RunOutputOptions,
  units: UnitSystem,
  formats: ExportFormat[],
): Promise<(run: RunExport, additions?: Additions) => Promise<string[]>> {
  const folder = openOutputFolder(out);
  const points = at === undefined ? undefined : await readSamplePoints(at, out, units);
  return async (run, additions) => {
    const { solution } = run;
    const sources: Iterable<OutputFile>[] = [[{ name: 'nodes.csv', content: nodesCsv(solution, { semicolons }) }]];
    let { warnings } = solution.summary;
    if (points) {
      const samples = (await import('../../formats/samples-csv.ts')).samplesFile(solution, points, { semicolons });
      sources.push([samples.file]);
      samples.warnings.forEach(warn);
      warnings = [...warnings, ...samples.warnings];
    }
    if (formats.length > 0)
      sources.push((await import('../../formats/run-files.ts')).runFiles(run, formats, { semicolons }));
    if (additions) sources.push(additions.files);
    return folder.write(inTurn(sources), {
      name: INDEX,
      content: { ...summaryJson(solution), ...additions?.summary, warnings },
    });
  };
}

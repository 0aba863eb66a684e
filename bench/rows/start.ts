import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { measure, typicalOf } from '../measure.ts';
import { runProduct, sizedExample } from '../product.ts';
import { atMost, type Row } from '../row.ts';

const RUNS = 11;

/** This Node and, if it is another, the one on which the installed command would start. */
function nodes(): string[] {
  const system = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'node'))
    .find((file) => !file.includes('node_modules') && existsSync(file));
  return [...new Set([process.execPath, system ?? process.execPath].map((file) => realpathSync(file)))];
}

export const start: Row = {
  title: 'A 500-node elastic case from the command, against a bare start of Node',
  run() {
    const problem = sizedExample('cylinder-elastic', 500);
    const timings = nodes().map((node) => ({
      version: execFileSync(node, ['--version'], { encoding: 'utf8' }).trim(),
      bare: typicalOf(RUNS, () => measure([node, '-e', ''])).seconds,
      solve: typicalOf(RUNS, () => runProduct(problem, { node })).seconds,
    }));
    return {
      columns: [{ label: 'Node' }, ...['Bare start', 'Solve'].map((label) => ({ label, unit: 'ms', digits: 3 }))],
      rows: timings.map(({ version, bare, solve }) => [version, 1000 * bare, 1000 * solve]),
      notes: [
        `The median of ${RUNS} runs. On a Node older than 24 the command starts again on the one that it brings.`,
      ],
      targets: timings.map(({ version, bare, solve }) =>
        atMost(10, `500 nodes: times a bare Node ${version}`, solve / bare),
      ),
    };
  },
};

import { join } from 'node:path';
import { ROOT } from '../../bin/runtime.cjs';
import { withSpacingScaled } from '../../src-main/analysis/paper/resolution.ts';
import { measure } from '../measure.ts';
import { example, runProduct, withCaseFile } from '../product.ts';
import { atLeast, COST_COLUMNS, costCells, type Row } from '../row.ts';

const SAMPLING = ['--at', join(ROOT, 'test', 'references', 'cylinder-cutouts.csv')];

export const peer: Row = {
  title: 'The cylinder with cut-outs, against another command',
  run({ scale, peer: command }) {
    if (!command) throw new Error('Name the command with --peer.');
    const problem = withSpacingScaled(example('cylinder-cutouts'), 1 / Math.sqrt(scale));
    const ours = runProduct(problem, { flags: SAMPLING });
    const theirs = withCaseFile(problem, (file, folder) =>
      measure([...command, 'solve', file, '--out', folder, ...SAMPLING]),
    );
    return {
      columns: [{ label: 'Solver' }, ...COST_COLUMNS],
      rows: [
        ['Yieldpoint', ...costCells(ours)],
        ['The peer', ...costCells(theirs)],
      ],
      targets: [atLeast(2, 'Cut-outs: times faster than the peer', theirs.seconds / ours.seconds)],
    };
  },
};

import { Option, type Command } from 'commander';
import { CURVE_ROLES, type CurveOptions } from '../../../../src-shared/tensile.ts';
import { positiveNumber } from '../options.ts';

type Options = Omit<CurveOptions, 'columns'> & { columns?: string };

async function run(path: string, { columns, ...answers }: Options): Promise<void> {
  const { importCurve, parseColumns } = await import('../curve-flags.ts');
  const { readWith } = await import('../inputs.ts');
  const { printJson } = await import('../terminal.ts');
  const options = { ...answers, columns: columns === undefined ? undefined : parseColumns(columns) };
  printJson(readWith(path, (bytes) => importCurve(bytes, options)));
}

export function register(program: Command): void {
  const meanings = [...Object.keys(CURVE_ROLES), 'ignore'].join(', ');
  program
    .command('import-curve')
    .description("turn a tensile test or a ready table into a case's material, in MPa")
    .argument('<file>', 'a text or CSV file')
    .option('--area <mm2>', "the specimen's cross-section, in place of the file's", positiveNumber)
    .option('--gauge-length <mm>', "the gauge length, in place of the file's", positiveNumber)
    .option('--modulus <MPa>', "Young's modulus, in place of the measured slope", positiveNumber)
    .option(
      '--columns <list>',
      `MEANING[:UNIT] for each column in order, as ignore,force:kN,strain:%. Meanings: ${meanings}`,
    )
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where the file leaves it open').choices(['point', 'comma']),
    )
    .action(run);
}

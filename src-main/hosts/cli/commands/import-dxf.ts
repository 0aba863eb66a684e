import { Option, type Command } from 'commander';
import { DRAWING_UNITS, type DrawingChoices } from '../../../../src-shared/drawing-import.ts';
import { wholeNumber } from '../options.ts';

type Options = Omit<DrawingChoices, 'layers'> & { layer?: string[] };

async function run(path: string, { layer, ...choices }: Options): Promise<void> {
  const { InputError } = await import('../../../../src-shared/problems.ts');
  const { importDrawing } = await import('../../../formats/dxf/import-drawing.ts');
  const { readWith } = await import('../inputs.ts');
  const { printJson } = await import('../terminal.ts');
  const printed = readWith(path, (bytes) => {
    const found = importDrawing(bytes, { ...choices, layers: layer });
    const { units, parts, layers, gaps, notes } = found;
    if (found.problem) {
      const canInsist = choices.part === undefined && gaps.length > 0 && parts.length > 0;
      const advice = canInsist ? ' To take the largest closed part as it is, give --part 1.' : '';
      throw new InputError({ ...found.problem, message: found.problem.message + advice });
    }
    const { area, holes, geometry } = found.chosen;
    return { units, parts: parts.length, area, holes, geometry, notes, gaps, layers };
  });
  printJson(printed);
}

export function register(program: Command): void {
  program
    .command('import-dxf')
    .description("find the parts in a DXF drawing, and print one as a case's geometry")
    .argument('<file>', 'an ASCII DXF drawing')
    .option('--part <number>', 'which part, from 1, largest first (default: 1)', wholeNumber(1))
    .addOption(
      new Option('--units <unit>', "what the drawing's numbers mean; they are not converted").choices(DRAWING_UNITS),
    )
    .option('--layer <name>', 'read this layer only; repeat for more', (name, names: string[] = []) => [...names, name])
    .addOption(
      new Option(
        '--frame <choice>',
        "a rectangle around everything: skip it as the sheet's frame, or keep it as a part",
      ).choices(['skip', 'keep']),
    )
    .action(run);
}

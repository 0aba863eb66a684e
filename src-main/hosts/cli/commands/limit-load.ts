import type { Command } from 'commander';
import { withCaseOptions, withReportOptions, type CaseOptions, type ReportOptions } from '../options.ts';

export function register(program: Command): void {
  const command = program
    .command('limit-load')
    .description('find the load factors at first yield and at collapse, and print them as JSON')
    .argument('<case>', 'a case file');
  withReportOptions(withCaseOptions(command)).action(async (path: string, options: CaseOptions & ReportOptions) => {
    const [{ readCase }, { runReportCommand }, { limitFigures }] = await Promise.all([
      import('../inputs.ts'),
      import('../report-command.ts'),
      import('../../../analysis/limit-load/limit-report.ts'),
    ]);
    await runReportCommand('limit-load', { case: readCase(path, options) }, options, { json: limitFigures });
  });
}

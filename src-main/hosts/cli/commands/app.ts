import type { Command } from 'commander';
import type { AppOptions } from '../open-app.ts';
import { wholeNumber, withDataDir } from '../options.ts';

export function register(program: Command): void {
  withDataDir(program.command('app'))
    .description('open the application')
    .option('--browser', 'serve it to a web browser, and print its address')
    .option('--port <number>', 'the port for the browser (default: a free one)', wholeNumber(0, 65535))
    .option('--no-open', 'only print the address, without starting a browser')
    .action(async (options: AppOptions) => {
      const { openApp } = await import('../open-app.ts');
      await openApp(options);
    });
}

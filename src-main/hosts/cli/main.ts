import { CommanderError } from 'commander';
import { createProgram } from './program.ts';
import { EXIT, reportFailure } from './terminal.ts';

// A reader such as `head` may close the pipe early, and the work is no worse for it.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

createProgram()
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: unknown) => {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.refused;
    else process.exitCode = reportFailure(error);
  });

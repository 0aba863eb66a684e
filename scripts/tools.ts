import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { ROOT } from '../bin/runtime.cjs';

export { ROOT };

/** The script behind a package's command. Node runs it directly, whatever became of its link and its execute bit. */
export function toolPath(name: string, command = name): string {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    bin: string | Record<string, string>;
  };
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs this Node on the arguments, in the project's root, and gives its exit status. Its children get this Node too. */
export async function runNode(args: string[], options: SpawnOptions = {}): Promise<number> {
  const env = { ...process.env, PATH: `${dirname(process.execPath)}${delimiter}${process.env.PATH}`, ...options.env };
  const [status] = await once(spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit', ...options, env }), 'exit');
  return status ?? 1;
}

import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { build } from '../../scripts/build.ts';
import { ROOT } from '../../scripts/tools.ts';
import { endlessCase, eventually, scratchFolder } from '../support/backend.ts';
import { readText, start, writeCase } from '../support/command.ts';
import { checkInstalled, userEnvironment } from '../support/installed.ts';

const folder = scratchFolder();
const installed = join(folder.path, 'node_modules', 'yieldpoint');
const command = ['node', join(installed, 'bin', 'yieldpoint.cjs')];
afterAll(folder[Symbol.dispose]);

// Laid out as npm would, but with links to its dependencies, so that nothing is downloaded. `npm run check-install` asks npm.
beforeAll(async () => {
  await build();
  execSync(`npm pack "${ROOT}" --ignore-scripts --silent`, { cwd: folder.path, env: userEnvironment() });
  const [tarball] = readdirSync(folder.path);
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1'], { cwd: folder.path });
  const { dependencies, optionalDependencies } = JSON.parse(readText(installed, 'package.json'));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const source = join(ROOT, 'node_modules', name);
    if (existsSync(source)) symlinkSync(source, join(installed, '..', name), 'junction');
  }
}, 900_000);

test("the npm package solves and serves, starting from the machine's Node", () => checkInstalled(command, folder.path));

test('killing the command outright ends its solve too', async () => {
  const args = ['solve', writeCase(folder.path, endlessCase()), '--save', '--data-dir', 'killed'];
  const { child, ended } = start([...command, ...args], { cwd: folder.path, env: userEnvironment() });
  await eventually(() => existsSync(join(folder.path, 'killed', 'history.sqlite')));
  child.kill('SIGKILL');
  // The pipes close only when every process that holds them has ended.
  expect(await ended).toEqual({ status: null, stdout: '', stderr: '' });
});

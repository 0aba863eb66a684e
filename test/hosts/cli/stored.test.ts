import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { quickCase, scratchFolder } from '../../support/backend.ts';
import { readRows, readText, writeCase, yieldpoint } from '../../support/command.ts';

test('a saved run is listed, and exported as it was solved', async () => {
  using folder = scratchFolder();
  const run = (words: string) => yieldpoint(folder.path, ...words.split(' '));
  writeCase(folder.path, quickCase({ name: 'Bracket \x1b[31m' }));
  expect(await run('solve case.json --out fresh --study Trials')).toMatchObject({ status: 0 });

  const { stdout } = await run('history bracket');
  expect(stdout).toMatch(/^ID +DATE.*\n\S+ .* run +complete +\d+ +Trials +Bracket \uFFFD\[31m\n$/);
  const id = stdout.split('\n')[1].slice(0, 5);
  expect(await run(`export ${id} --out stored --format html,vtu`)).toMatchObject({ status: 0 });
  expect(readText(folder.path, 'stored', 'steps.pvd')).toContain('step-0003.vtu');
  const [fresh, stored] = ['fresh', 'stored'].map((name) => readRows(folder.path, name, 'nodes.csv').slice(1));
  // The history keeps single precision.
  expect(stored.map((row) => Math.fround(Number(row[2])))).toEqual(fresh.map((row) => Math.fround(Number(row[2]))));

  expect(await run(`export ${id} --out stored --step 4`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('load step 4'),
  });
  expect(await run('export nothing --out stored')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('yieldpoint history'),
  });
});

test('listing creates no history', async () => {
  using folder = scratchFolder();
  expect(await yieldpoint(folder.path, 'history', '--json')).toEqual({ status: 0, stdout: '[]\n', stderr: '' });
  expect(readdirSync(folder.path)).toEqual([]);
});

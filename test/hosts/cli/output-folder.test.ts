import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openOutputFolder, type Index } from '../../../src-main/hosts/cli/output-folder.ts';
import { scratchFolder } from '../../support/backend.ts';
import { readText } from '../../support/command.ts';

const write = (folder: string, index: Index['name'], ...names: string[]) =>
  openOutputFolder(folder).write(
    names.map((name) => ({ name, content: index })),
    { name: index, content: {} },
  );

test('a run and a report share a folder until their files clash', () => {
  using folder = scratchFolder();
  write(folder.path, 'summary.json', 'nodes.csv');
  write(folder.path, 'report.json', 'comparison.csv', 'report.html');
  expect(readdirSync(folder.path)).toHaveLength(5);
  write(folder.path, 'summary.json', 'nodes.csv', 'report.html');
  expect(readdirSync(folder.path)).toEqual(['nodes.csv', 'report.html', 'summary.json']);
});

test('a failure while writing leaves the earlier files as they were', () => {
  using folder = scratchFolder();
  write(folder.path, 'summary.json', 'nodes.csv');
  function* failing() {
    yield { name: 'nodes.csv', content: 'new' };
    throw new Error('Broken off.');
  }
  expect(() => openOutputFolder(folder.path).write(failing())).toThrow('Broken off.');
  expect(readdirSync(folder.path)).toEqual(['nodes.csv', 'summary.json']);
  expect(readText(folder.path, 'nodes.csv')).toBe('summary.json');
});

test('an index removes nothing outside its folder', () => {
  using folder = scratchFolder();
  const out = join(folder.path, 'out');
  write(out, 'summary.json');
  writeFileSync(join(folder.path, 'kept.txt'), '');
  writeFileSync(join(out, 'summary.json'), JSON.stringify({ files: ['../kept.txt', join(folder.path, 'kept.txt')] }));
  write(out, 'summary.json');
  expect(existsSync(join(folder.path, 'kept.txt'))).toBe(true);
});

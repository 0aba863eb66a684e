import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildAddon } from '../../scripts/native/build-addon.ts';

test('a build recompiles only what a change reaches, and a failed one keeps the last addon', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'yieldpoint build '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name: string, text: string): string => (writeFileSync(join(folder, name), text), join(folder, name));
  write('inner.h', 'constexpr int VALUE = 1;');
  write('outer.h', '#include "inner.h"');
  const sources = [
    write('a.cpp', '#include "outer.h"\nint a() { return VALUE; }'),
    write('b.cpp', 'int b() { return 2; }'),
  ];
  const output = join(folder, 'small.node');
  async function build() {
    await buildAddon({ sources, output });
    return { addon: statSync(output).mtimeMs, objects: readdirSync(join(folder, 'small-objects')).sort() };
  }

  const first = await build();
  expect(await build()).toEqual(first);

  write('inner.h', 'constexpr int VALUE = 3;');
  const second = await build();
  expect(second.addon).not.toBe(first.addon);
  expect(second.objects.filter((name) => !first.objects.includes(name))).toEqual([expect.stringMatching(/^a\./)]);

  write('b.cpp', 'not C++');
  await expect(build()).rejects.toThrow(/did not build[^]*b\.cpp/);
  expect(statSync(output).mtimeMs).toBe(second.addon);
});

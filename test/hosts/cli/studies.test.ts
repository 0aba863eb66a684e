import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { quickCase, scratchFolder } from '../../support/backend.ts';
import { readRows, writeCase, yieldpoint } from '../../support/command.ts';

it("writes a study of the paper's case as CSV and SVG, and saves it", async () => {
  using folder = scratchFolder();
  const flags = ['--paper-case', 'hardening', '--nodes', '800', '--segments', '4', '--out', 'front', '--save'];
  const { status, stdout } = await yieldpoint(folder.path, 'study', 'front', ...flags);
  expect(status).toBe(0);
  expect(stdout).toMatch(/front lies 149\.\d+ mm/); // The paper has 149.4.
  expect(readRows(folder.path, 'front', 'front-segments.csv')).toHaveLength(5);
  expect(readdirSync(join(folder.path, 'front'))).toContain('front-shape.svg');
  expect((await yieldpoint(folder.path, 'history')).stdout).toContain('Plastic front');
});

it('linearises the load step asked for, and refuses a line across the bore', async () => {
  using folder = scratchFolder();
  const path = writeCase(
    folder.path,
    quickCase({ loads: [{ on: 'inner', pressure: 190 }], history: [{ factor: 0.5, steps: 2 }] }),
  );
  await yieldpoint(folder.path, 'linearise', path, '--from', '0,100', '--to', '0,200', '--step', '1', '--out', 'wall');
  // The hoop membrane stress is p a / t, at a quarter of 190 MPa.
  expect(Number(readRows(folder.path, 'wall', 'linearised.csv')[1][3]) / 47.5).toBeCloseTo(1, 1);
  const across = await yieldpoint(folder.path, 'linearise', path, '--from', '100,0', '--to', '0,100');
  expect([across.status, across.stderr]).toEqual([2, expect.stringContaining('leaves the material')]);
});

it('releases and cycles a case, with exit status 3 while the verdict is open', async () => {
  using folder = scratchFolder();
  const path = writeCase(folder.path, quickCase({ history: [{ factor: 0.9, steps: 2 }] }));
  expect((await yieldpoint(folder.path, 'release', path)).stdout).toMatch(/^The permanent set is/);
  const reversed = await yieldpoint(folder.path, 'shakedown', path, '--ratio', '-1', '--cycles', '2');
  expect([reversed.status, reversed.stdout]).toEqual([3, expect.stringMatching(/^Undecided after 2 cycles/)]);
});

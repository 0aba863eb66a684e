import { unzipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { example } from '../support/cases.ts';
import { chooseFromMenu, downloaded, expect, expectAccessible, openRun, shownReport, test } from './support/fixture.ts';

const cylinder = example('cylinder-perfect', { history: [{ factor: 1, steps: 2 }], nodes: { spacing: 12 } });

test('sweeps a load against a dimension, and goes past the members that fail', async ({ page, host }) => {
  await openRun(page, host, cylinder);
  await chooseFromMenu(page, 'Analyse', 'Sweep');
  const [first, second] = [0, 1].map((place) => page.getByRole('dialog').locator('fieldset').nth(place));
  await first.getByLabel('From').fill('50');
  await first.getByLabel('To', { exact: true }).fill('150');
  await first.getByLabel('Count').fill('3');
  await page.getByLabel('Vary a second input').check();
  await second.getByLabel('Input').selectOption({ label: 'Radius of inner' });
  await second.getByLabel('Type a list').check();
  await second.getByLabel('Values (mm)').fill('80,5 100');
  await expect(second).toContainText('decimal');
  await second.getByLabel('Values (mm)').fill('80, 100, 250');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Solve 9 members' }).click();

  const report = await shownReport(page);
  await expect(report).toContainText('6 of 9 members are complete.', { timeout: 120_000 });
  await expect(report).toContainText('The edge "bottom" would shrink to nothing');
  // Each plane of symmetry carries p a = 150 × 80 N.
  await expect(report.getByRole('row', { name: /^7 150 80 complete/ })).toContainText(/12,?000/);
  await expect(report).toContainText('Max displacement against radius of inner');
});

test('saves a sweep as commands, imports one output, and resumes the rest', async ({ page, host }) => {
  await openRun(page, host, cylinder);
  await chooseFromMenu(page, 'Analyse', 'Sweep');
  await page.getByLabel('Count').fill('2');
  await page.getByText('Too large for this computer?').click();
  const { bytes } = await downloaded(page, () => page.getByRole('button', { name: 'Save commands' }).click());
  const folder = join(host.dataDir, 'away');
  mkdirSync(folder);
  for (const [name, content] of Object.entries(unzipSync(bytes))) writeFileSync(join(folder, name), content);
  execFileSync(process.execPath, [
    join(import.meta.dirname, '../../src-main/hosts/cli/main.ts'),
    'sweep-member',
    folder,
    '1',
  ]);

  await page
    .getByRole('dialog')
    .locator('input[type=file]')
    .setInputFiles(join(folder, 'members', '00001.yieldpoint'));
  await page.getByRole('link', { name: /Sweep: Pressure on inner/ }).click();
  const report = await shownReport(page);
  await expect(report).toContainText('1 of 2 members are complete.');
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(report).toContainText('2 of 2 members are complete.', { timeout: 120_000 });
});

import { fileOf, STEEL, TENSILE_STRENGTH } from '../support/tensile.ts';
import { button, expectReady, field, pickFile, savedCase, showTab } from './editor-support.ts';
import { expect, expectAccessible, test } from './support/fixture.ts';

test('a tensile test and a pasted table become the material, once their questions are answered', async ({ page }) => {
  await button(page, 'Perforated strip').click();
  await showTab(page, 'Material');
  await button(page, 'Import a test or table…').click();
  const dialog = page.getByRole('dialog');
  const text = fileOf(['Kraft;Dehnung [%]'], ({ strain, stress }) => [stress / 50, 100 * strain], {
    separator: ';',
    decimal: ',',
  });
  await pickFile(page, 'Choose a file…', 'test.csv', Buffer.from(text));
  await expect(dialog).toContainText('What is the unit of column 1');
  await expect(button(dialog, 'Use this material')).toBeDisabled();
  await field(dialog, 'Unit of column 1').selectOption('kN');
  await field(dialog, 'Cross-section').fill('20');
  await expect(dialog).toContainText(`${TENSILE_STRENGTH.toFixed(1)} MPa`);
  await expect(dialog.getByRole('figure')).toContainText(/Data.*Table.*Simulated test/);
  await expectAccessible(page);
  await button(dialog, 'Use this material').click();
  await expectReady(page);
  const { material } = await savedCase(page);
  expect(material.youngsModulus / STEEL.modulus).toBeCloseTo(1, 2);
  expect(material).toMatchObject({ poissonRatio: 0.2, plasticity: { type: 'table' } });

  await button(page, 'Import a test or table…').click();
  await field(dialog, 'Pasted cells').fill('plastic strain\tstress\n243\t0\n300\t0,05');
  await expect(dialog).toContainText('swapped');
  await field(dialog, 'Meaning of column 1').selectOption('true-stress');
  await field(dialog, 'Meaning of column 2').selectOption('plastic-strain');
  await dialog.getByRole('button', { name: "Use the case's" }).click();
  await button(dialog, 'Use this material').click();
  await expect(field(page, 'Stress of row 1')).toHaveValue('243');
  await expect(field(page, 'Plastic strain of row 2')).toHaveValue('0.05');
});

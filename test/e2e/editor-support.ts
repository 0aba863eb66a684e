import type { Locator, Page } from '@playwright/test';
import { parseCase } from '../../src-shared/case/parse.ts';
import type { Case, Point } from '../../src-shared/case/schema.ts';
import { downloaded, expect } from './support/fixture.ts';

export const button = (scope: Page | Locator, name: string): Locator =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Page | Locator, name: string): Locator => scope.getByLabel(name, { exact: true });
export const showTab = (page: Page, name: string): Promise<void> =>
  page.getByRole('tab', { name, exact: true }).click();
export const checkStatus = (page: Page): Locator => page.getByRole('status', { name: 'Check of the case' });

export async function expectReady(page: Page): Promise<void> {
  await expect(checkStatus(page)).toHaveAttribute('aria-busy', 'false');
  await expect(checkStatus(page)).toContainText('Ready');
}

/** The draft, as "Save case file" writes it. */
export async function savedCase(page: Page): Promise<Case> {
  const { bytes } = await downloaded(page, () => button(page, 'Save case file').click());
  return parseCase(JSON.parse(bytes.toString()));
}

/** Where a point of the part is on the screen, given that its outline starts at the origin and is `length` long in x. */
export async function screenOf(page: Page, length: number): Promise<(point: Point) => Point> {
  const outline = page.getByRole('img', { name: 'Drawing of the part' }).locator('.material');
  const { left, bottom, width } = await outline.evaluate((path): DOMRect => path.getBoundingClientRect().toJSON());
  const scale = width / length;
  return ([x, y]) => [left + x * scale, bottom - y * scale];
}

export async function dropFile(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

export async function pickFile(page: Page, opener: string, name: string, buffer: Buffer): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, opener).click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer });
}

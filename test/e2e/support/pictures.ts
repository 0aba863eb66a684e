import type { Page } from '@playwright/test';

export const pngSize = (png: Buffer): { width: number; height: number } => ({
  width: png.readUInt32BE(16),
  height: png.readUInt32BE(20),
});

/** The browser decodes the picture. Colours are written as 'rgb(r,g,b)'. */
export function readPng(
  page: Page,
  png: Buffer,
  points: number[][] = [],
): Promise<{ at: string[]; counts: Record<string, number> }> {
  return page.evaluate(
    async ({ base64, points }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      if (!context) throw new Error('No canvas.');
      context.drawImage(image, 0, 0);
      const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
      const css = (pixel: number) => `rgb(${pixel & 255},${(pixel >> 8) & 255},${(pixel >> 16) & 255})`;
      const counts = new Map<number, number>();
      for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      return {
        at: points.map(([x, y]) => css(pixels[y * image.width + x])),
        counts: Object.fromEntries([...counts].filter(([, n]) => n > 100).map(([pixel, n]) => [css(pixel), n])),
      };
    },
    { base64: png.toString('base64'), points },
  );
}

/** The colours of the legend on screen, lowest first. */
export const legendColours = (page: Page): Promise<(string | null)[]> =>
  page.locator('[data-testid=legend] .band').evaluateAll((bands) => bands.map((band) => band.getAttribute('fill')));

/** Waits until what has been asked of the field view is on the screen. */
export async function drawn(page: Page): Promise<void> {
  await page.locator('[aria-busy=false] > [data-drawn=true]').first().waitFor();
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

import { nodalField } from '../../src-shared/fields.ts';
import type { Fields, Mesh } from '../../src-shared/results.ts';
import { contourImage, fitView } from './contour-image.ts';
import { encodePng } from './png.ts';

const [WIDTH, HEIGHT, MARGIN] = [128, 96, 2];

/** A small PNG of the von Mises stress on the undeformed part, on a transparent ground. */
export function drawThumbnail({ coordinates, triangles }: Mesh, fields: Fields): Uint8Array {
  const values = nodalField('mises', fields, coordinates);
  return encodePng(contourImage({ coordinates, triangles, values }, fitView(coordinates, WIDTH, HEIGHT, MARGIN)));
}

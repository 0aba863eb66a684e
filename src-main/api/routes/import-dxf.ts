import { Hono } from 'hono';
import * as z from 'zod';
import { DRAWING_UNITS } from '../../../src-shared/drawing-import.ts';
import { importDrawing } from '../../formats/dxf/import-drawing.ts';
import { queryOf, type ApiEnv } from '../context.ts';

const choices = z.strictObject({
  part: z.coerce.number().int().min(1).optional(),
  layer: z.union([z.string(), z.array(z.string())]).optional(),
  frame: z.enum(['skip', 'keep']).optional(),
  units: z.enum(DRAWING_UNITS).optional(),
});

/** The body is the file. A drawing that reads but has no usable part is an answer, so that it can be shown. */
export const importDxfRoutes = new Hono<ApiEnv>().post('/import-dxf', queryOf(choices), async (c) => {
  const { layer, ...rest } = c.req.valid('query');
  const layers = layer === undefined ? undefined : [layer].flat();
  return c.json(importDrawing(new Uint8Array(await c.req.arrayBuffer()), { ...rest, layers }));
});

import type { Case, Geometry, PathEdge, Point } from '../../../src-shared/case/schema.ts';
import { METALS } from './metals.ts';

type Dimensions = Record<string, number>;

/** A part of typical S355 steel, in mm and MPa. Its load follows from its dimensions, to take it a little past yield. */
export interface Template {
  name: string;
  description: string;
  /** By their labels. */
  dimensions: Dimensions;
  /** What is wrong with dimensions that do not fit together. */
  misfit(values: number[]): string | false;
  build(values: number[]): Pick<Case, 'analysis' | 'thickness' | 'geometry' | 'supports' | 'loads'>;
}

const STEEL = METALS['Steel S355'];
const YIELD = STEEL.plasticity.yieldStress;

const rounded = (load: number): number => Number(load.toPrecision(3));
const line = (name: string, to: Point): PathEdge => ({ name, to });
const arc = (name: string, to: Point, center: Point, turn: 'cw' | 'ccw'): PathEdge => ({ name, to, center, turn });
const path = (...edges: PathEdge[]): Geometry['outline'] => ({
  type: 'path',
  start: [...edges[edges.length - 1].to],
  edges,
});
const box = (width: number, height: number): Geometry['outline'] =>
  path(line('bottom', [width, 0]), line('right', [width, height]), line('top', [0, height]), line('left', [0, 0]));

export const TEMPLATES: Template[] = [
  {
    name: 'Thick cylinder',
    description: 'A quarter of a long tube under internal pressure',
    dimensions: { 'Inner radius': 50, 'Outer radius': 100 },
    misfit: ([a, b]) => b <= a && 'The outer radius must be larger than the inner.',
    build: ([a, b]) => ({
      analysis: 'plane-strain',
      geometry: {
        outline: path(
          line('bottom', [b, 0]),
          arc('outer', [0, b], [0, 0], 'ccw'),
          line('left', [0, a]),
          arc('inner', [a, 0], [0, 0], 'cw'),
        ),
      },
      supports: [
        { on: 'left', ux: 0 },
        { on: 'bottom', uy: 0 },
      ],
      // Halfway between first yield and collapse.
      loads: [{ on: 'inner', pressure: rounded((YIELD / Math.sqrt(3)) * ((1 - (a / b) ** 2) / 2 + Math.log(b / a))) }],
    }),
  },
  {
    name: 'Plate with a hole',
    description: 'A strip in tension, with a central hole',
    dimensions: { Length: 200, Width: 100, 'Hole diameter': 30, Thickness: 10 },
    misfit: ([length, width, hole]) => hole >= Math.min(length, width) && 'The hole must be smaller than the plate.',
    build: ([length, width, hole, thickness]) => ({
      analysis: 'plane-stress',
      thickness,
      geometry: {
        outline: box(length, width),
        cuts: [{ type: 'circle', name: 'hole', center: [length / 2, width / 2], radius: hole / 2 }],
      },
      supports: [
        { on: 'left', ux: 0 },
        { name: 'anchor', at: [0, width / 2], uy: 0 },
      ],
      loads: [{ on: 'right', traction: [rounded(0.9 * YIELD * (1 - hole / width)), 0] }],
    }),
  },
  {
    name: 'Notched bar',
    description: 'A round bar in tension, with a groove around it',
    dimensions: { Diameter: 30, Length: 60, 'Notch radius': 3 },
    misfit: ([diameter, length, notch]) =>
      2 * notch >= Math.min(diameter, length) && 'The notch must be smaller than the bar.',
    build: ([diameter, length, notch]) => ({
      analysis: 'axisymmetric',
      geometry: {
        outline: box(diameter / 2, length),
        cuts: [{ type: 'circle', name: 'notch', center: [diameter / 2, length / 2], radius: notch }],
      },
      supports: [
        { on: 'left', ux: 0 },
        { on: 'bottom', uy: 0 },
      ],
      loads: [{ on: 'top', traction: [0, rounded(1.1 * YIELD * (1 - (2 * notch) / diameter) ** 2)] }],
    }),
  },
  {
    name: 'Bracket',
    description: 'An angle with a fillet, held above and loaded at its tip',
    dimensions: { Height: 100, Reach: 120, 'Leg width': 30, 'Fillet radius': 10, Thickness: 10 },
    misfit: ([height, reach, leg, fillet]) =>
      leg + fillet >= Math.min(height, reach) && 'The height and the reach must exceed the leg width plus the fillet.',
    build: ([height, reach, leg, fillet, thickness]) => ({
      analysis: 'plane-stress',
      thickness,
      geometry: {
        outline: path(
          line('bottom', [reach, 0]),
          line('tip', [reach, leg]),
          line('shelf', [leg + fillet, leg]),
          arc('fillet', [leg, leg + fillet], [leg + fillet, leg + fillet], 'cw'),
          line('inside', [leg, height]),
          line('top', [0, height]),
          line('back', [0, 0]),
        ),
      },
      supports: [{ on: 'top', ux: 0, uy: 0 }],
      // Bending and tension in the upright leg come to 1.15 times the yield stress.
      loads: [{ on: 'tip', traction: [0, -rounded((1.15 * YIELD) / ((6 * reach) / leg - 2))] }],
    }),
  },
  {
    name: 'Lug',
    description: 'An eye pulled by a pin, as pressure on half the hole',
    dimensions: { Width: 60, 'Hole diameter': 26, 'Base to hole centre': 70, Thickness: 10 },
    misfit: ([width, hole, reach]) => hole >= Math.min(width, 2 * reach) && 'The hole must lie inside the lug.',
    build: ([width, hole, reach, thickness]) => ({
      analysis: 'plane-stress',
      thickness,
      geometry: {
        outline: path(
          line('bottom', [reach, -width / 2]),
          arc('head', [reach, width / 2], [reach, 0], 'ccw'),
          line('top', [0, width / 2]),
          line('base', [0, -width / 2]),
        ),
        cuts: [
          path(arc('pin', [reach, hole / 2], [reach, 0], 'ccw'), arc('bore', [reach, -hole / 2], [reach, 0], 'ccw')),
        ],
      },
      supports: [{ on: 'base', ux: 0, uy: 0 }],
      // The net section carries 55 % of the yield stress, unless the pin would crush the bore first.
      loads: [{ on: 'pin', pressure: rounded(YIELD * Math.min(0.9, (0.55 * (width - hole)) / hole)) }],
    }),
  },
  {
    name: 'Beam',
    description: 'A cantilever under an even load',
    dimensions: { Length: 200, Depth: 30, Thickness: 10 },
    misfit: ([length, depth]) => length < depth && 'A beam must be at least as long as it is deep.',
    build: ([length, depth, thickness]) => ({
      analysis: 'plane-stress',
      thickness,
      geometry: { outline: box(length, depth) },
      supports: [{ on: 'left', ux: 0, uy: 0 }],
      // The root moment is 1.25 times that of first yield; a hinge forms at 1.5.
      loads: [{ on: 'top', pressure: rounded((1.25 * YIELD * (depth / length) ** 2) / 3) }],
    }),
  },
];

export function templateCase(template: Template, values = Object.values(template.dimensions)): Case {
  const { name, description } = template;
  return { format: 1, name, description, units: 'mm-MPa', material: STEEL, ...template.build(values) };
}

/** A plain plate, with nothing on it yet. */
export const blankCase = (): Case => ({
  format: 1,
  name: 'New part',
  units: 'mm-MPa',
  analysis: 'plane-stress',
  geometry: { outline: box(100, 60) },
  material: STEEL,
  supports: [],
  loads: [],
});

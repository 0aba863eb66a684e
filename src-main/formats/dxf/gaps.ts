import type { Point } from '../../../src-shared/case/schema.ts';
import type { Gap } from '../../../src-shared/drawing-import.ts';
import { signedArea } from '../../../src-shared/geometry/curves.ts';
import { curveLength } from '../../../src-shared/geometry/measure.ts';
import { pairEnds } from './heal.ts';
import { findLoops } from './loops.ts';
import { linksAt, looseEnds, trail, type Link, type Network } from './network.ts';
import { widthOf } from './notes.ts';

/** Strokes are an outline with gaps when they would close with at most this share added: a rectangle less one side. */
const MOST_MISSING = 0.4;
/** With more loose ends than this, only those of the longest strokes are paired. */
const MOST_ENDS = 1000;

export interface OpenOutline {
  /** Widest first. */
  gaps: Gap[];
  /** What it would enclose. */
  area: number;
  /** The gaps' share of its length. */
  missing: number;
}

const lengthOf = (links: Link[]): number => links.reduce((sum, link) => sum + curveLength(link.curve), 0);

/** The outlines that would close if their loose ends were bridged. `leftovers` are the links in no closed loop. */
export function findOpenOutlines(
  { vertices, links }: Network,
  leftovers: Set<Link>,
): { outlines: OpenOutline[]; ends: Point[] } {
  const at = linksAt(links);
  const ends = looseEnds(at)
    .map(({ vertex }) => {
      const stretch = [...trail(at, vertex)];
      return {
        vertex,
        at: vertices[vertex],
        link: stretch[0],
        last: stretch[stretch.length - 1],
        length: lengthOf(stretch),
      };
    })
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_ENDS);
  type End = (typeof ends)[number];
  const isNear = (a: End, b: End): boolean => a.last !== b.link || widthOf({ from: a.at, to: b.at }) < 0.7 * a.length;
  const bridges = new Map(
    pairEnds(ends, (end) => end.length, isNear).map(([a, b]): [Link, Gap] => [
      { ...a.link, curve: { kind: 'line', from: a.at, to: b.at }, from: a.vertex, to: b.vertex },
      { from: a.at, to: b.at },
    ]),
  );
  const outlines = (bridges.size > 0 ? findLoops([...links, ...bridges.keys()]) : []).flatMap((loop) => {
    const gaps = loop.links.flatMap((link) => bridges.get(link) ?? []).sort((a, b) => widthOf(b) - widthOf(a));
    const bridged = gaps.reduce((sum, gap) => sum + widthOf(gap), 0);
    const missing = bridged / (bridged + lengthOf(loop.links.filter((link) => leftovers.has(link))));
    const area = Math.abs(signedArea(loop.path.map((link) => link.curve)));
    return gaps.length > 0 && missing <= MOST_MISSING ? [{ gaps, area, missing }] : [];
  });
  return { outlines: outlines.sort((a, b) => b.area - a.area), ends: ends.map((end) => end.at) };
}

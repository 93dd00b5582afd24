// A source tile in its place among the others, where positions count in tiles.
import type { Extent } from '../../math/points.js';
import type { Cover } from '../cover.js';

import { overlapOf, type Path } from '../geometry/paths.js';
import type { Part, Tile } from '../mvt/tile.js';
import { capsOf, linesToPole, ringToPole, TOUCH, type Cap } from './caps.js';

export interface Cell {
  tile: Tile;
  column: number;
  row: number;
  /** What is taken from it: its square with its caps, as far as that is in the window. */
  box: Extent;
  /** The same for the window's margin. */
  margin: Extent;
  caps: Cap[];
  /** The x of each of its sides that is the antimeridian. */
  seams: number[];
}

export function cellOf(tile: Tile, column: number, row: number, { level, window, margin }: Cover): Cell {
  const caps = capsOf(level, column, row);
  const seams = [column, column + 1].filter((x) => level.wraps && x % level.columns === 0);
  const square: Extent = [column, row, column + 1, row + 1];
  for (const { sign, pole } of caps) square[sign > 0 ? 1 : 3] = pole;
  return { tile, column, row, box: overlapOf(square, window), margin: overlapOf(square, margin), caps, seams };
}

const touches = ({ sign }: Cap, { minY, maxY }: Part, extent: number) => (sign > 0 ? minY : extent - maxY) <= TOUCH;

/** Two boxes in the units of a layer: a part that is needed meets `outer`, and one that needs no cut is within `inner`. */
export interface Limits {
  outer: Extent;
  inner: Extent;
}

export function limitsOf({ box, margin, column, row, caps, seams }: Cell, extent: number): Limits {
  const inUnits = ([minX, minY, maxX, maxY]: Extent): Extent => [
    (minX - column) * extent,
    (minY - row) * extent,
    (maxX - column) * extent,
    (maxY - row) * extent,
  ];
  const [outer, inner] = [inUnits(box), inUnits(margin)];
  for (const { sign, bay } of caps) {
    if (bay) [outer[0], outer[2]] = [0, extent];
    if (sign > 0) [inner[1], outer[3]] = [Math.max(inner[1], TOUCH), Math.max(outer[3], TOUCH)];
    else [inner[3], outer[1]] = [Math.min(inner[3], extent - TOUCH), Math.min(outer[1], extent - TOUCH)];
  }
  for (const seam of seams) {
    if (seam === column) inner[0] = Math.max(inner[0], TOUCH);
    else inner[2] = Math.min(inner[2], extent - TOUCH);
  }
  return { outer, inner };
}

export const isNeeded = (part: Part, { outer }: Limits) =>
  part.minX <= outer[2] && part.maxX >= outer[0] && part.minY <= outer[3] && part.maxY >= outer[1];

export const isUncut = (part: Part, { inner }: Limits) =>
  part.minX > inner[0] && part.maxX < inner[2] && part.minY > inner[1] && part.maxY < inner[3];

export function boxOfPart({ column, row }: Cell, { minX, minY, maxX, maxY }: Part, extent: number): Extent {
  return [column + minX / extent, row + minY / extent, column + maxX / extent, row + maxY / extent];
}

export function pathOf({ tile: { ordinates }, column, row }: Cell, { start, end }: Part, extent: number): Path {
  const path: Path = new Array(end - start);
  for (let k = start; k < end; k += 2) {
    path[k - start] = column + ordinates[k] / extent;
    path[k - start + 1] = row + ordinates[k + 1] / extent;
  }
  return path;
}

/** Data that was made for flat maps may stop a hair short of the antimeridian, which a polar map would show as a slit. */
function snapToSeam(ring: Path, seam: number, extent: number): void {
  const isNear = (k: number) => Math.abs(ring[k] - seam) * extent < TOUCH + 0.5;
  for (let k = 2; k < ring.length; k += 2) if (isNear(k - 2) && isNear(k)) ring[k - 2] = ring[k] = seam;
  if (ring[0] === seam || ring.at(-2) === seam) ring[0] = ring[ring.length - 2] = seam;
}

export function ringOf(cell: Cell, part: Part, extent: number): Path {
  let ring = pathOf(cell, part, extent);
  for (const seam of cell.seams) snapToSeam(ring, seam, extent);

  for (const cap of cell.caps) if (touches(cap, part, extent)) ring = ringToPole(ring, cap, extent);
  return ring;
}

export function linesOf(cell: Cell, part: Part, extent: number): Path[] {
  let lines = [pathOf(cell, part, extent)];
  for (const cap of cell.caps)
    if (touches(cap, part, extent)) lines = lines.flatMap((line) => linesToPole(line, cap, extent));
  return lines;
}

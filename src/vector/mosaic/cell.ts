// A source tile in its place among the others, where positions count in tiles.
import type { Extent } from '../../math/points.js';
import type { Cover } from '../cover.js';
import { ringWithin, runsWithin, type Side } from '../geometry/clip.js';
import { overlapOf, type Path } from '../geometry/paths.js';
import type { Part, Tile } from '../mvt/tile.js';

/** The side of a cell that is the edge of Mercator, and the y of the pole beyond it. */
interface Cap extends Side {
  pole: number;
}

export interface Cell {
  tile: Tile;
  column: number;
  row: number;
  /** What is taken from it: its square with its caps, as far as that is in the window. */
  box: Extent;
  /** The same for the window's margin. */
  margin: Extent;
  caps: Cap[];
}

/** In units of a source tile. Rounding may leave a shape this far short of the edge of the world. */
const TOUCH = 1;

export function cellOf(tile: Tile, column: number, row: number, { level, window, margin }: Cover): Cell {
  const { rows, capRows } = level;
  const square: Extent = [column, row, column + 1, row + 1];
  const caps: Cap[] = [];
  if (capRows && row === 0) caps.push({ axis: 1, limit: 0, sign: 1, pole: (square[1] = -capRows) });
  if (capRows && row === rows - 1) caps.push({ axis: 1, limit: rows, sign: -1, pole: (square[3] = rows + capRows) });
  return { tile, column, row, box: overlapOf(square, window), margin: overlapOf(square, margin), caps };
}

const touches = ({ sign }: Cap, { minY, maxY }: Part, extent: number) => (sign > 0 ? minY : extent - maxY) <= TOUCH;

/** Two boxes in the units of a layer: a part that is needed meets `outer`, and one that needs no cut is within `inner`. */
export interface Limits {
  outer: Extent;
  inner: Extent;
}

export function limitsOf({ box, margin, column, row, caps }: Cell, extent: number): Limits {
  const inUnits = ([minX, minY, maxX, maxY]: Extent): Extent => [
    (minX - column) * extent,
    (minY - row) * extent,
    (maxX - column) * extent,
    (maxY - row) * extent,
  ];
  const [outer, inner] = [inUnits(box), inUnits(margin)];
  for (const { sign } of caps) {
    if (sign > 0) [inner[1], outer[3]] = [Math.max(inner[1], TOUCH), Math.max(outer[3], TOUCH)];
    else [inner[3], outer[1]] = [Math.min(inner[3], extent - TOUCH), Math.min(outer[1], extent - TOUCH)];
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

function snapped(path: Path, { limit }: Cap, extent: number): Path {
  return path.map((value, k) => (k % 2 && Math.abs(value - limit) * extent < TOUCH + 0.5 ? limit : value));
}

/** Each stretch along the edge becomes a wedge to the pole. */
function ringToPole(given: Path, cap: Cap): Path {
  const ring = ringWithin(given, cap);
  const result = ring.slice(0, 2);
  for (let k = 2; k < ring.length; k += 2) {
    const isAlongEdge = ring[k - 1] === cap.limit && ring[k + 1] === cap.limit && ring[k - 2] !== ring[k];
    if (isAlongEdge) result.push(ring[k - 2], cap.pole, ring[k], cap.pole);
    result.push(ring[k], ring[k + 1]);
  }
  return result;
}

function linesToPole(line: Path, cap: Cap): Path[] {
  return runsWithin(line, cap).map((run) => [
    ...(run[1] === cap.limit ? [run[0], cap.pole] : []),
    ...run,
    ...(run.at(-1) === cap.limit ? [run.at(-2)!, cap.pole] : []),
  ]);
}

export function ringOf(cell: Cell, part: Part, extent: number): Path {
  let ring = pathOf(cell, part, extent);

  for (const cap of cell.caps) if (touches(cap, part, extent)) ring = ringToPole(snapped(ring, cap, extent), cap);
  return ring;
}

export function linesOf(cell: Cell, part: Part, extent: number): Path[] {
  let lines = [pathOf(cell, part, extent)];
  for (const cap of cell.caps)
    if (touches(cap, part, extent)) lines = lines.flatMap((line) => linesToPole(snapped(line, cap, extent), cap));
  return lines;
}

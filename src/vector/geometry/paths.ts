// Geometry as flat arrays, on a plane whose y runs down, as a tile's does.
import type { Extent } from '../../math/points.js';
import type { Line } from '../../transform/geometry/positions.js';

/** x and y in turn. A ring ends where it starts, or a whole turn of the world from there. */
export type Path = number[];

/** Outer rings, which wind clockwise, and holes, in any order. */
export type Shape = Path[];

/** The index of an ordinate: 0 for x and 1 for y. */
export type Axis = 0 | 1;

/** From the arrays of positions that src/transform works with, and back. */
export function pathOf(line: Line): Path {
  const path: Path = [];
  for (const position of line) path.push(position[0], position[1]);
  return path;
}

export function lineOf(path: Path): Line {
  const line: Line = [];
  for (let k = 0; k < path.length; k += 2) line.push([path[k], path[k + 1]]);
  return line;
}

export const sizeOf = (shape: Shape) => shape.reduce((sum, ring) => sum + ring.length, 0);

export function boxOf(path: Path): Extent {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let k = 0; k < path.length; k += 2) {
    if (path[k] < minX) minX = path[k];
    if (path[k] > maxX) maxX = path[k];
    if (path[k + 1] < minY) minY = path[k + 1];
    if (path[k + 1] > maxY) maxY = path[k + 1];
  }
  return [minX, minY, maxX, maxY];
}

export function overlapOf(one: Extent, other: Extent): Extent {
  return [
    Math.max(one[0], other[0]),
    Math.max(one[1], other[1]),
    Math.min(one[2], other[2]),
    Math.min(one[3], other[3]),
  ];
}

export const hasArea = (box: Extent) => box[0] < box[2] && box[1] < box[3];

export const grown = (box: Extent, byX: number, byY = byX): Extent => [
  box[0] - byX,
  box[1] - byY,
  box[2] + byX,
  box[3] + byY,
];

export const ringAround = ([minX, minY, maxX, maxY]: Extent): Path =>
  [
    [minX, minY],
    [maxX, minY],
    [maxX, maxY],
    [minX, maxY],
    [minX, minY],
  ].flat();

/** Positive for an outer ring, and negative for a hole. */
export function areaOf(ring: Path): number {
  const x = ring[0];
  const y = ring[1];
  let twice = 0;
  for (let k = 4; k < ring.length; k += 2)
    twice += (ring[k - 2] - x) * (ring[k + 1] - y) - (ring[k] - x) * (ring[k - 1] - y);
  return twice / 2;
}

export function reversed(path: Path): Path {
  const result: Path = [];
  for (let k = path.length - 2; k >= 0; k -= 2) result.push(path[k], path[k + 1]);
  return result;
}

/** Whether a ring passes over a point an odd number of times. With a `period`, x repeats. */
export function encloses(ring: Path, x: number, y: number, period = 0): boolean {
  let isInside = false;
  for (let k = 2; k < ring.length; k += 2) {
    const at = period ? x + period * Math.round(((ring[k - 2] + ring[k]) / 2 - x) / period) : x;
    if (ring[k - 2] > at === ring[k] > at) continue;
    const share = (at - ring[k - 2]) / (ring[k] - ring[k - 2]);
    if (ring[k - 1] + share * (ring[k + 1] - ring[k - 1]) < y) isInside = !isInside;
  }
  return isInside;
}

/** Adds a path that starts where `path` ends, or a whole number of periods from there. */
export function append(path: Path, next: Path, period: number): void {
  const turn = period ? period * Math.round((path[path.length - 2] - next[0]) / period) : 0;
  for (let k = 2; k < next.length; k += 2) path.push(next[k] + turn, next[k + 1]);
}

/** Where x repeats, the end of the world is its start. */
export const wrapped = (x: number, period: number) => (period && x === period ? 0 : x);

/** Rounds a path in place to whole units, with no position twice in a row. */
export function round(path: Path): Path {
  let length = 0;
  for (let k = 0; k < path.length; k += 2) {
    const x = Math.floor(path[k] + 0.5);
    const y = Math.floor(path[k + 1] + 0.5);
    if (length && x === path[length - 2] && y === path[length - 1]) continue;
    path[length++] = x;
    path[length++] = y;
  }
  if (length < path.length) path.length = length;
  return path;
}

/** Whether a path keeps clear of a box's sides, on the inside. */
export function isWithin(path: Path, box: Extent): boolean {
  for (let k = 0; k < path.length; k += 2)
    if (!(path[k] > box[0] && path[k] < box[2] && path[k + 1] > box[1] && path[k + 1] < box[3])) return false;
  return true;
}

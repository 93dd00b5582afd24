// The tiles of one level that a footprint needs.
import type { Extent } from '../math/points.js';
import { Mask } from './geometry/mask.js';
import { grown, hasArea, overlapOf } from './geometry/paths.js';
import { inTiles, type Level } from './source/levels.js';

/** Everything here counts in tiles. Where the level wraps, columns run on past the ends of the world. */
export interface Cover {
  level: Level;
  /** The box around the footprint. */
  window: Extent;
  /** A little more. What passes the window but stays in this is not worth cutting. */
  margin: Extent;
  /** The footprint itself, which may fill less than half of the window. */
  mask: Mask;
  /** The number of columns if the window goes right round the world, so that its two ends are one line. Or else 0. */
  period: number;
  tiles: { column: number; row: number }[];
}

export const MOST_TILES = 16;

/** As a share of the window. */
const MARGIN = 1 / 16;

export const modulo = (value: number, period: number) => value - period * Math.floor(value / period);

const moved = (box: Extent, by: number): Extent => [box[0] + by, box[1], box[2] + by, box[3]];

/** The boxes in the turns that put the widest gap between them at the ends. Undefined if they leave no gap. */
function gathered(boxes: Extent[], period: number): Extent[] | undefined {
  const sorted = boxes
    .map((box) => moved(box, modulo(box[0], period) - box[0]))
    .sort((one, other) => one[0] - other[0]);
  let reached = Math.max(...sorted.map((box) => box[2])) - period;
  let [widest, first] = [0, -1];
  sorted.forEach((box, k) => {
    if (box[0] - reached > widest) [widest, first] = [box[0] - reached, k];
    reached = Math.max(reached, box[2]);
  });
  return first < 0 ? undefined : sorted.map((box, k) => (k < first ? moved(box, period) : box));
}

/** Whether the source has a tile. `bounds` and `world`, the period of x, count in tiles. */
function exists(column: number, row: number, { limits }: Level, bounds: Extent | undefined, world: number): boolean {
  if (limits === null) return false;
  if (limits && (column < limits[0] || row < limits[1] || column > limits[2] || row > limits[3])) return false;
  if (!bounds) return true;
  return [0, -world, world].some(
    (turn) => column + turn < bounds[2] && column + turn + 1 > bounds[0] && row < bounds[3] && row + 1 > bounds[1],
  );
}

/** Undefined if it takes too many tiles. `boxes`, `bounds` and `planePeriod` are of the plane. */
export function coverOf(
  level: Level,
  boxes: Extent[],
  bounds: Extent | undefined,
  planePeriod: number,
): Cover | undefined {
  const { columns, rows, wraps, capRows } = level;
  const world = wraps ? columns : planePeriod / level.width;
  const given = boxes.map((box) => inTiles(level, box));
  const inOneTurn = wraps ? gathered(given, columns) : undefined;
  const period = wraps && !inOneTurn ? columns : 0;
  const turns = world ? [-world, 0, world] : [0];
  const matrix: Extent = [inOneTurn ? -Infinity : 0, -capRows, inOneTurn ? Infinity : columns, rows + capRows];
  const laid = (inOneTurn ?? turns.flatMap((turn) => given.map((box) => moved(box, turn))))
    .map((box) => overlapOf(box, matrix))
    .filter(hasArea);

  const limit = bounds && inTiles(level, bounds);
  const rowAt = (y: number) => Math.max(0, Math.min(rows - 1, Math.floor(y)));
  const firstColumn = Math.floor(laid[0]?.[0]);
  const tiles = new Map<number, Cover['tiles'][number]>();
  for (const box of laid) {
    // Only what is within the bounds is counted through, since the rest may be millions of tiles.
    const parts = limit
      ? [...turns, 2 * world].map((turn) => overlapOf(box, [limit[0] + turn, -Infinity, limit[2] + turn, Infinity]))
      : [box];
    const [firstRow, lastRow] = [
      Math.max(rowAt(box[1]), rowAt(limit?.[1] ?? 0)),
      Math.min(rowAt(box[3]), rowAt(limit?.[3] ?? rows)),
    ];
    for (const [minX, , maxX] of parts.filter(hasArea)) {
      if ((maxX - minX) * (lastRow - firstRow + 1) > MOST_TILES ** 3) return undefined;
      for (let row = firstRow; row <= lastRow; row++)
        for (let column = Math.floor(minX); column < maxX; column++) {
          if (exists(modulo(column, columns), row, level, limit, world))
            tiles.set((column - firstColumn) * rows + row, { column, row });
          if (tiles.size > MOST_TILES) return undefined;
        }
    }
  }
  const sides = (k: number) => laid.map((box) => box[k]);
  const window: Extent = [Math.min(...sides(0)), Math.min(...sides(1)), Math.max(...sides(2)), Math.max(...sides(3))];
  const inOrder = [...tiles.values()].sort((one, other) => one.row - other.row || one.column - other.column);
  const margin = overlapOf(matrix, grown(window, MARGIN * (window[2] - window[0]), MARGIN * (window[3] - window[1])));
  return { level, window, margin, mask: new Mask(laid, window), period, tiles: inOrder };
}

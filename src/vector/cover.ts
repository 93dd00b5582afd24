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

const MOST_TILES = 16;

/** No footprint is so thin that it needs few tiles of a window with more than these. */
const MOST_TILES_IN_WINDOW = 1024;

/** As a share of the window. */
const MARGIN = 1 / 4;

export const modulo = (value: number, period: number) => value - period * Math.floor(value / period);

const moved = (box: Extent, by: number): Extent => (by ? [box[0] + by, box[1], box[2] + by, box[3]] : box);

function boxAround(boxes: Extent[]): Extent {
  const around: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes)
    for (let k = 0; k < 4; k++) around[k] = k < 2 ? Math.min(around[k], box[k]) : Math.max(around[k], box[k]);
  return around;
}

/** The boxes in the turns that put the widest gap between them at the ends. Undefined if they leave no gap. */
function inOneTurn(boxes: Extent[], period: number): Extent[] | undefined {
  const turned = boxes.map((box) => moved(box, -period * Math.floor(box[0] / period)));
  const [west, , east] = boxAround(turned);
  if (east - west < period / 2) return turned;
  turned.sort((one, other) => one[0] - other[0]);
  let [reached, widest, first] = [east - period, 0, -1];
  turned.forEach((box, k) => {
    if (box[0] - reached > widest) [widest, first] = [box[0] - reached, k];
    reached = Math.max(reached, box[2]);
  });
  return first < 0 ? undefined : turned.map((box, k) => (k < first ? moved(box, period) : box));
}

function isInLimits(column: number, row: number, { limits }: Level): boolean {
  if (!limits) return limits === undefined;
  return column >= limits[0] && row >= limits[1] && column <= limits[2] && row <= limits[3];
}

/** The tiles within some ranges that any of the boxes meets. Undefined if they are too many. */
function tilesUnder(boxes: Extent[], ranges: Extent[], level: Level): Cover['tiles'] | undefined {
  const { columns, rows } = level;
  // A cap belongs to the row at its edge.
  const rowAt = (y: number) => Math.max(0, Math.min(rows - 1, Math.floor(y)));
  const isUnder = (column: number, row: number) =>
    boxes.some((box) => box[0] < column + 1 && box[2] > column && rowAt(box[1]) <= row && rowAt(box[3]) >= row);
  const tiles = new Map<string, Cover['tiles'][number]>();
  for (const [minX, minY, maxX, maxY] of ranges) {
    if (Math.ceil(maxX - minX) * (rowAt(maxY) - rowAt(minY) + 1) > MOST_TILES_IN_WINDOW) return undefined;
    for (let row = rowAt(minY); row <= rowAt(maxY); row++)
      for (let column = Math.floor(minX); column < maxX; column++)
        if (isInLimits(modulo(column, columns), row, level) && isUnder(column, row))
          tiles.set(`${column} ${row}`, { column, row });
  }
  if (tiles.size > MOST_TILES) return undefined;
  return [...tiles.values()].sort((one, other) => one.row - other.row || one.column - other.column);
}

/** Bounds that reach the first or the last row take in its cap. */
function withCaps(bounds: Extent, { rows, capRows }: Level): Extent {
  if (!capRows) return bounds;
  const [minX, minY, maxX, maxY] = bounds;
  return [minX, minY < 1 ? -Infinity : minY, maxX, maxY > rows - 1 ? Infinity : maxY];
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
  const inEachTurn = (box: Extent) => (world ? [-1, 0, 1, 2].map((turns) => moved(box, turns * world)) : [box]);
  const given = boxes.map((box) => inTiles(level, box));
  const unwrapped = wraps ? inOneTurn(given, columns) : undefined;
  const matrix: Extent = unwrapped
    ? [-Infinity, -capRows, Infinity, rows + capRows]
    : [0, -capRows, columns, rows + capRows];
  const laid = (unwrapped ?? given.flatMap(inEachTurn)).map((box) => overlapOf(box, matrix)).filter(hasArea);

  const window = boxAround(laid);
  const limits = bounds ? inEachTurn(withCaps(inTiles(level, bounds), level)) : [matrix];
  const tiles = tilesUnder(laid, limits.map((limit) => overlapOf(limit, window)).filter(hasArea), level);
  if (!tiles) return undefined;
  const margin = overlapOf(matrix, grown(window, MARGIN * (window[2] - window[0]), MARGIN * (window[3] - window[1])));
  return { level, window, margin, mask: new Mask(laid, window), period: wraps && !unwrapped ? columns : 0, tiles };
}

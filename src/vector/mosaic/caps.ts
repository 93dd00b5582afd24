// What touches the edge of Mercator runs on to the pole, along its meridians.
import { ringWithin, runsWithin, type Side } from '../geometry/clip.js';
import type { Path } from '../geometry/paths.js';
import type { Level } from '../source/levels.js';

/**
 * One coast crosses that edge: the head of the Ross Ice Shelf, which turns back within half a degree. Run on, it would
 * draw a channel of sea to the South Pole. So outlines that cross between `west` and `east` meet at `x`, `y` instead.
 */
interface Bay {
  west: number;
  east: number;
  x: number;
  y: number;
}

/** The side of a tile that is the edge of Mercator, and the y of the pole beyond it. */
export interface Cap extends Side {
  pole: number;
  bay: Bay | undefined;
}

/** In units of a source tile. Rounding may leave a shape this far short of the edge of the world. */
export const TOUCH = 1;

/** Longitudes. The head is on a border between tiles, so that the tiles on both sides of it close the bay alike. */
const ROSS = { west: -165, head: -157.5, east: -142 };

/** As a share of the way to the pole. */
const ROSS_DEPTH = 0.08;

/** In units of a source tile. An outline that follows a meridian this far is a sector's, and no coast. */
const SHORTEST_MERIDIAN = 8;

function bayOf({ left, width, columns, rows, capRows }: Level, column: number): Bay | undefined {
  const isAroundGreenwich = Math.abs(left / (columns * width) + 1 / 2) < 1e-6;
  const turn = columns * Math.floor(column / columns);
  const [west, x, east] = [ROSS.west, ROSS.head, ROSS.east].map((at) => turn + (columns * (at + 180)) / 360);
  if (!isAroundGreenwich || x < column || x > column + 1) return undefined;
  return { west: Math.max(west, column), east: Math.min(east, column + 1), x, y: rows + ROSS_DEPTH * capRows };
}

export function capsOf(level: Level, column: number, row: number): Cap[] {
  const { rows, capRows } = level;
  const caps: Cap[] = [];
  if (capRows && row === 0) caps.push({ axis: 1, limit: 0, sign: 1, pole: -capRows, bay: undefined });
  if (capRows && row === rows - 1)
    caps.push({ axis: 1, limit: rows, sign: -1, pole: rows + capRows, bay: bayOf(level, column) });
  return caps;
}

function snapped(path: Path, { limit }: Cap, extent: number): Path {
  return path.map((value, k) => (k % 2 && Math.abs(value - limit) * extent < TOUCH + 0.5 ? limit : value));
}

/** Each stretch along the edge becomes a wedge to the pole. */
export function ringToPole(given: Path, cap: Cap, extent: number): Path {
  const { limit, pole, bay } = cap;
  const ring = ringWithin(snapped(given, cap, extent), cap);

  /** For the position at `k` on the edge, to which the ring comes from the one at `inner`. */
  function bayFor(k: number, inner: number): Bay | undefined {
    const isMeridian = ring[inner] === ring[k] && Math.abs(ring[inner + 1] - limit) * extent >= SHORTEST_MERIDIAN;
    return bay && ring[k] >= bay.west && ring[k] <= bay.east && !isMeridian ? bay : undefined;
  }

  const result = ring.slice(0, 2);
  for (let k = 2; k < ring.length; k += 2) {
    if (ring[k - 1] === limit && ring[k + 1] === limit && ring[k - 2] !== ring[k]) {
      const [down, up] = [bayFor(k - 2, k - 4), bayFor(k, k + 2 < ring.length ? k + 2 : 2)];
      if (down) result.push(down.x, down.y);
      if (!down || !up) result.push(down?.x ?? ring[k - 2], pole, up?.x ?? ring[k], pole);
      if (up) result.push(up.x, up.y);
    }
    result.push(ring[k], ring[k + 1]);
  }
  return result;
}

export function linesToPole(line: Path, cap: Cap, extent: number): Path[] {
  return runsWithin(snapped(line, cap, extent), cap).map((run) => [
    ...(run[1] === cap.limit ? [run[0], cap.pole] : []),
    ...run,
    ...(run.at(-1) === cap.limit ? [run.at(-2)!, cap.pole] : []),
  ]);
}

// How wrong one shift can be over an area where others of the datum's may be the right ones. Each other shift that is
// the best somewhere in the area is a distance from the chosen one. That distance is combined with the other's own
// accuracy, and the largest result counts. For a shift at the fringe only the distance counts, and at sea not even that.
import { ARC_SECOND, DEGREE } from '../../math/angles.js';
import type { Domain } from './choose.js';
import type { TableShift } from '../known.js';

const EARTH_RADIUS = 6_371_000;

/** A shift with less of an area than this is mostly at its fringe, where a box takes in sea or the next country. */
export const FRINGE = 0.15;

/** How far apart on the map two shifts put a place, in metres. A change of scale moves it only up or down. */
export function horizontalGap(one: readonly number[], other: readonly number[], place: readonly number[]): number {
  const [tX, tY, tZ] = [0, 1, 2].map((k) => one[k] - other[k]);
  const [rX, rY, rZ] = [3, 4, 5].map((k) => (one[k] - other[k]) * ARC_SECOND * EARTH_RADIUS);
  const [lambda, phi] = [place[0] * DEGREE, place[1] * DEGREE];
  const X = Math.cos(phi) * Math.cos(lambda);
  const Y = Math.cos(phi) * Math.sin(lambda);
  const Z = Math.sin(phi);
  const dX = tX - rZ * Y + rY * Z;
  const dY = tY + rZ * X - rX * Z;
  const dZ = tZ - rY * X + rX * Y;
  const up = dX * X + dY * Y + dZ * Z;
  return Math.hypot(dX - up * X, dY - up * Y, dZ - up * Z);
}

export interface Spread {
  /** In metres: the farthest that the right shift may put a place from where the chosen one does. */
  gap: number;
  /** The chosen shift's accuracy, raised to cover the gaps. */
  accuracy: number | undefined;
}

export function spreadOf(chosen: TableShift, domains: Domain[]): Spread {
  let gap = 0;
  let error = 0;
  for (const { shift, cells, share } of domains) {
    if (shift === chosen || (share < FRINGE && shift.isOffshore)) continue;
    const corners = cells.flatMap((cell) => [cell.slice(0, 2), cell.slice(2)]);
    const own = Math.max(...corners.map((corner) => horizontalGap(chosen.toWgs84, shift.toWgs84, corner)));
    gap = Math.max(gap, own);
    // The gap and the right shift's own error are independent, so they add as squares.
    error = Math.max(error, share < FRINGE ? own : Math.hypot(own, shift.accuracy ?? 0));
  }
  const { accuracy } = chosen;
  return { gap, accuracy: accuracy !== undefined && error > accuracy ? Math.ceil(10 * error) / 10 : accuracy };
}

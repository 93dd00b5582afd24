// From a point of the map to the coordinates of the same place in a source's CRS.
import { createTransform, type Crs } from '../running.js';
import { periodOf } from './source.js';

/** NaN where the point is no place, or one that the source's CRS does not show. */
export type Locate = (x: number, y: number) => number[];

export const NOWHERE = [NaN, NaN];
/** In metres. The approximate inverse of a projection or a datum shift misses by far less, and a ghost by far more. */
const ROUND_TRIP_SLACK = 1000;

/**
 * Far from where it is meant for, a projection may give two places one point, or one place two. Either would paint a
 * ghost of the source, and either shows as a point that does not come back to where it began.
 */
export function withoutGhosts(from: Crs, to: Crs): Locate {
  const transform = createTransform(from, to);
  const period = periodOf(from);
  const slack = ROUND_TRIP_SLACK / from.metresPerUnit;
  return (x, y) => {
    const there = transform.forward([x, y]);
    const [backX, backY] = transform.inverse(there);
    const turns = period ? period * Math.round((backX - x) / period) : 0;
    return Math.hypot(backX - turns - x, backY - y) < slack ? there : NOWHERE;
  };
}

import type { ResolvedCrs } from '../crs/crs.js';
import { DEGREE, nearestTurn } from '../math/angles.js';
import { SLOTS, type BlockStep } from '../math/points.js';
import { toTargetDatum } from './pipeline.js';

/** Finds the first point of a block that fails or lies outside either CRS's bounds: its index in the block, or −1. */
export function rangeCheck(from: ResolvedCrs, to: ResolvedCrs): (p: Float64Array, end: number) => number {
  const [unproject, ...shifts] = toTargetDatum(from, to);
  let trial = new Float64Array(0);

  function firstOutside({ projection: { bounds } }: ResolvedCrs, end: number): number {
    const [west, south, east, north] = bounds;
    for (let i = 0; i < end; i += SLOTS) {
      const longitude = nearestTurn(trial[i] / DEGREE, (west + east) / 2);
      const latitude = trial[i + 1] / DEGREE;
      const beyond = Math.max(west - longitude, longitude - east, south - latitude, latitude - north);
      if (!(beyond < 1e-9)) return i;
    }
    return end;
  }

  return (p, end) => {
    if (trial.length !== p.length) trial = new Float64Array(p.length);
    trial.set(p);
    unproject(trial, 0, end);
    const inSource = firstOutside(from, end);
    shifts.forEach((shift: BlockStep) => shift(trial, 0, inSource));
    const first = firstOutside(to, inSource);
    return first < end ? first : -1;
  };
}

import type { Crs } from '../../src/running.js';

/** Half the length that is measured, in metres. */
const REACH = 50;

/** Metres on the ground per unit in a direction on the map. Off the map, the unit's own length. */
function scaleTowards(crs: Crs, [x, y]: readonly number[], [alongX, alongY]: [number, number]): number {
  const step = REACH / crs.metresPerUnit;
  const [from, to] = [-step, step].map((offset) => crs.unproject([x + offset * alongX, y + offset * alongY]));
  return crs.distance(from, to) / (2 * step) || crs.metresPerUnit;
}

/** Metres on the ground per unit along x, the way that a scale bar lies. */
export function groundScale(crs: Crs, point: readonly number[]): number {
  return scaleTowards(crs, point, [1, 0]);
}

/** The mean of the scales along x and y, which is how much ground a pixel covers where the map stretches one way. */
export function meanGroundScale(crs: Crs, point: readonly number[]): number {
  return (groundScale(crs, point) + scaleTowards(crs, point, [0, 1])) / 2;
}

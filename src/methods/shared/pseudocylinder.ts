import type { Kernel } from '../../definition/method.js';
import { asin, HALF_PI } from '../../math/angles.js';
import { solve } from '../../math/solve.js';
import { WHOLE_WORLD } from './bounds.js';

/** Functions of an angle θ from 0 at the equator to 90° at the pole. */
interface Parallels {
  /** The length of a parallel per radian of longitude. */
  width(theta: number): number;
  /** Its distance from the equator. */
  height(theta: number): number;
  /** The sine of its latitude. Without this, θ is the latitude. */
  sinLatitude?: (theta: number) => number;
}

/** A map with straight, evenly divided parallels. Such maps are made to show the whole world, so that is their bounds. */
export function pseudocylinder({ width, height, sinLatitude }: Parallels): Kernel {
  return {
    bounds: WHOLE_WORLD,
    forward(p, i) {
      const latitude = Math.abs(p[i + 1]);
      const theta = sinLatitude ? solve(sinLatitude, Math.sin(latitude), 0, HALF_PI) : latitude;
      p[i] *= width(theta);
      p[i + 1] = Math.sign(p[i + 1]) * height(theta);
    },
    inverse(p, i) {
      const theta = solve(height, Math.abs(p[i + 1]), 0, HALF_PI);
      p[i] = Math.abs(p[i]) < 1e-14 ? 0 : p[i] / width(theta);
      p[i + 1] = Math.sign(p[i + 1]) * (sinLatitude ? asin(sinLatitude(theta)) : theta);
    },
  };
}

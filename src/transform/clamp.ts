// Projection steps that give a map something finite to draw. A point that works is never moved, bounds or no bounds.
import type { ResolvedCrs } from '../crs/crs.js';
import { isEastWest } from '../definition/axes.js';
import { clamp, DEGREE, HALF_PI, nearestTurn } from '../math/angles.js';
import { lattice } from '../math/envelope.js';
import { SLOTS, type BlockStep, type Extent } from '../math/points.js';

const CELLS = 16;

/** Runs `step`, then lets `mend` try again with each finite point that failed. */
function mending(step: BlockStep, mend: (point: Float64Array) => void): BlockStep {
  let before = new Float64Array(SLOTS);
  const point = new Float64Array(SLOTS);
  return (p, _, end) => {
    if (before.length < end) before = new Float64Array(p.length);
    for (let i = 0; i < end; i += SLOTS) {
      before[i] = p[i];
      before[i + 1] = p[i + 1];
    }
    step(p, 0, end);
    for (let i = 0; i < end; i += SLOTS) {
      if (p[i] * 0 === p[i + 1] * 0 || before[i] * 0 !== before[i + 1] * 0) continue;
      point[0] = before[i];
      point[1] = before[i + 1];
      mend(point);
      p[i] = point[0];
      p[i + 1] = point[1];
    }
  };
}

export function clampedForward({ projection: { forward, bounds } }: ResolvedCrs): BlockStep {
  const [west, south, east, north] = bounds;
  return mending(forward, (point) => {
    const longitude = point[0];
    const latitude = point[1];
    // A pole at infinity goes far out in its own direction. On the bounds, it would pull a line across the map.
    point[1] = clamp(latitude, -89.9 * DEGREE, 89.9 * DEGREE);
    forward(point, 0, SLOTS);
    if (point[0] * 0 === point[1] * 0) return;
    point[0] = clamp(nearestTurn(longitude / DEGREE, (west + east) / 2), west, east) * DEGREE;
    point[1] = clamp(latitude / DEGREE, south, north) * DEGREE;
    forward(point, 0, SLOTS);
  });
}

/**
 * A point that rounding put just off the map is nudged back on. One further off is no place: it stays NaN, which keeps
 * rasters from being smeared outwards, unless it must be finite, and then it snaps to the outline of the bounds.
 */
export function clampedInverse({ projection, kind, directions, unit }: ResolvedCrs, alwaysFinite: boolean): BlockStep {
  if (kind === 'geographic') {
    const latitudeAt = isEastWest(directions[0]) ? 1 : 0;
    return mending(projection.inverse, (point) => {
      point[latitudeAt] = clamp(point[latitudeAt], -HALF_PI / unit.factor, HALF_PI / unit.factor);
      point[1 - latitudeAt] %= (4 * HALF_PI) / unit.factor;
      projection.inverse(point, 0, SLOTS);
    });
  }
  const box = projection.bounds.map((degrees) => degrees * DEGREE) as Extent;
  let places: Float64Array | undefined;
  let images: Float64Array;
  return mending(projection.inverse, (point) => {
    if (!places) {
      places = lattice(box, CELLS);
      projection.forward((images = places.slice()), 0, places.length);
    }
    const [x, y] = point;
    const middle = (images.length - SLOTS) / 2;
    for (let share = 1e-7; share < 0.01; share *= 100) {
      point[0] = x + share * (images[middle] - x);
      point[1] = y + share * (images[middle + 1] - y);
      projection.inverse(point, 0, SLOTS);
      if (point[0] * 0 === 0) return;
    }
    for (let i = 0, least = Infinity; alwaysFinite && i < images.length; i += SLOTS) {
      const squared = (images[i] - x) ** 2 + (images[i + 1] - y) ** 2;
      if (!(squared <= least)) continue;
      least = squared;
      point[0] = places[i];
      point[1] = places[i + 1];
    }
  });
}

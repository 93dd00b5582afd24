// Projection steps that give a map something finite to draw. A point that works is never moved, bounds or no bounds.
import type { ResolvedCrs } from '../crs/crs.js';
import { isEastWest } from '../definition/axes.js';
import { clamp, DEGREE, HALF_PI, nearestTurn } from '../math/angles.js';
import { SLOTS, type BlockStep } from '../math/points.js';

const OUTLINE_STEPS = 32;

/** Runs `step`, then lets `mend` try again with each finite point that failed. */
function mending(step: BlockStep, mend: (point: Float64Array) => void): BlockStep {
  let before = new Float64Array(SLOTS);
  const point = new Float64Array(SLOTS);
  return (p, end) => {
    if (before.length < end) before = new Float64Array(p.length);
    for (let i = 0; i < end; i += SLOTS) {
      before[i] = p[i];
      before[i + 1] = p[i + 1];
    }
    step(p, end);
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
    forward(point, SLOTS);
    if (point[0] * 0 === point[1] * 0) return;
    point[0] = clamp(nearestTurn(longitude / DEGREE, (west + east) / 2), west, east) * DEGREE;
    point[1] = clamp(latitude / DEGREE, south, north) * DEGREE;
    forward(point, SLOTS);
  });
}

/**
 * A point off the map snaps to one of a few places on the outline of the bounds or of the world. A raster triangle out there then has
 * no area in its source and is not painted, where a smooth clamp would smear the edge outwards.
 */
export function clampedInverse({ projection, kind, directions, unit }: ResolvedCrs): BlockStep {
  if (kind === 'geographic') {
    const latitudeAt = isEastWest(directions[0]) ? 1 : 0;
    return mending(projection.inverse, (point) => {
      point[latitudeAt] = clamp(point[latitudeAt], -HALF_PI / unit.factor, HALF_PI / unit.factor);
      point[1 - latitudeAt] %= (4 * HALF_PI) / unit.factor;
      projection.inverse(point, SLOTS);
    });
  }
  let places: Float64Array | undefined;
  let images: Float64Array;
  return mending(projection.inverse, (point) => {
    if (!places) {
      const middle = (projection.bounds[0] + projection.bounds[2]) / 2;
      places = Float64Array.from(
        [projection.bounds, [middle - 180, -90, middle + 180, 90]].flatMap(outline),
        (degrees) => degrees * DEGREE,
      );
      projection.forward((images = places.slice()), places.length);
    }
    let nearest = 0;
    for (let i = 0, least = Infinity; i < images.length; i += SLOTS) {
      const squared = (images[i] - point[0]) ** 2 + (images[i + 1] - point[1]) ** 2;
      if (!(squared < least)) continue;
      least = squared;
      nearest = i;
    }
    point[0] = places[nearest];
    point[1] = places[nearest + 1];
  });
}

function outline([west, south, east, north]: number[]): number[] {
  const places = [];
  for (let k = 0; k <= OUTLINE_STEPS; k++) {
    const longitude = west + ((east - west) * k) / OUTLINE_STEPS;
    const latitude = south + ((north - south) * k) / OUTLINE_STEPS;
    places.push(longitude, south, 0, 0, longitude, north, 0, 0, west, latitude, 0, 0, east, latitude, 0, 0);
  }
  return places;
}

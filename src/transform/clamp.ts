// Projection steps that give a map something finite to draw. A point that works is never moved, bounds or no bounds.
import type { ResolvedCrs } from '../crs/crs.js';
import type { Projection } from '../crs/projection.js';
import { CLEARANCE, confining, holds, placeFromCentre, regionOf, sweepOf, type Region } from '../crs/region.js';
import { isEastWest } from '../definition/axes.js';
import type { Circle } from '../definition/outline.js';
import { clamp, DEGREE, HALF_PI, TWO_PI } from '../math/angles.js';
import { imagesOf, lattice } from '../math/envelope.js';
import { column, isFinitePoint, type Points } from '../math/points.js';
import { evaluate, sequence, type Step } from '../math/steps.js';

const CELLS = 16;
const HALVINGS = 30;

type Pair = [x: number, y: number];

const givenX = column();
const givenY = column();

/** Runs `step`, then asks `mend` for the image of each finite point that failed. */
function mending(step: Step, mend: (x: number, y: number) => Pair): Step {
  return (points) => {
    const { x, y, count } = points;
    for (let i = 0; i < count; i++) {
      givenX[i] = x[i];
      givenY[i] = y[i];
    }
    step(points);
    for (let i = 0; i < count; i++) {
      if (!isFinitePoint(x[i], y[i]) && isFinitePoint(givenX[i], givenY[i])) [x[i], y[i]] = mend(givenX[i], givenY[i]);
    }
  };
}

export function clampedForward({ projection }: ResolvedCrs): Step {
  const { forward } = projection.rough ?? projection;
  let confined: Step | undefined;
  return mending(forward, (longitude, latitude) => {
    // A pole at infinity goes far out in its own direction. On the bounds, it would pull a line across the map.
    const shortOfPole = evaluate(forward, longitude, clamp(latitude, -89.9 * DEGREE, 89.9 * DEGREE));
    if (isFinitePoint(...shortOfPole)) return shortOfPole;
    confined ??= confinedForward(projection);
    return evaluate(confined, longitude % TWO_PI, clamp(latitude, -HALF_PI, HALF_PI));
  });
}

function confinedForward(projection: Projection): Step {
  const region = regionOf(projection);
  return sequence([region.degrees.forward, confining(region), region.degrees.inverse, projection.forward]);
}

/** For points off a map: the middle of that map, and the place that stands in for such a point. */
interface Shore {
  middle: Pair;
  nearestPlace(x: number, y: number): Pair;
}

/** The way from the centre of a disc to a point crosses the rim once, and that crossing is found by halving. */
function shoreOfDisc({ forward, inverse }: Projection, region: Region, circle: Circle): Shore {
  const centre = evaluate(region.degrees.inverse, circle.longitude, circle.latitude);
  const middle = evaluate(forward, ...centre);
  const rim = evaluate(region.degrees.inverse, ...placeFromCentre(circle, 90, circle.radius - CLEARANCE));
  const [rimX, rimY] = evaluate(forward, ...rim);
  const beyondRim = 4 * Math.hypot(rimX - middle[0], rimY - middle[1]);
  return {
    middle,
    nearestPlace(x, y) {
      const [dx, dy] = [x - middle[0], y - middle[1]];
      let [nearest, within, beyond] = [centre, 0, Math.min(1, beyondRim / Math.hypot(dx, dy))];
      for (let halving = 0; halving < HALVINGS; halving++) {
        const share = (within + beyond) / 2;
        const place = evaluate(inverse, middle[0] + share * dx, middle[1] + share * dy);
        if (holds(region, ...evaluate(region.degrees.forward, ...place))) [nearest, within] = [place, share];
        else beyond = share;
      }
      return nearest;
    },
  };
}

function shoreOf(projection: Projection): Shore {
  const region = regionOf(projection);
  if (region.circle) return shoreOfDisc(projection, region, region.circle);
  const { box, toPlace } = sweepOf(region);
  const places = imagesOf(toPlace, lattice(box, CELLS));
  const images = imagesOf(projection.forward, places);
  const middleRow = (images.count - 1) / 2;
  return {
    middle: [images.x[middleRow], images.y[middleRow]],
    nearestPlace(x, y) {
      const row = nearestRow(images, x, y);
      return row === undefined ? [NaN, NaN] : [places.x[row], places.y[row]];
    },
  };
}

/**
 * A point that rounding put just off the map is nudged back on. One further off is no place: it stays NaN, which keeps
 * rasters from being smeared outwards, unless it must be finite, and then it snaps to the outline of the map.
 */
export function clampedInverse({ projection, kind, directions, unit }: ResolvedCrs, alwaysFinite: boolean): Step {
  const { inverse } = projection.rough ?? projection;
  if (kind === 'geographic') {
    const pole = HALF_PI / unit.factor;
    return mending(inverse, (x, y) =>
      isEastWest(directions[0])
        ? evaluate(inverse, x % (4 * pole), clamp(y, -pole, pole))
        : evaluate(inverse, clamp(x, -pole, pole), y % (4 * pole)),
    );
  }
  let shore: Shore | undefined;
  return mending(inverse, (x, y) => {
    shore ??= shoreOf(projection);
    const [middleX, middleY] = shore.middle;
    for (let share = 1e-7; share < 0.01; share *= 100) {
      const nudged = evaluate(inverse, x + share * (middleX - x), y + share * (middleY - y));
      if (isFinitePoint(...nudged)) return nudged;
    }
    return alwaysFinite ? shore.nearestPlace(x, y) : [NaN, NaN];
  });
}

function nearestRow(points: Points, x: number, y: number): number | undefined {
  let nearest;
  for (let i = 0, least = Infinity; i < points.count; i++) {
    const squared = (points.x[i] - x) ** 2 + (points.y[i] - y) ** 2;
    if (!(squared <= least)) continue;
    least = squared;
    nearest = i;
  }
  return nearest;
}

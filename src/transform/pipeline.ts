// The steps between two CRSs, with those that would do nothing left out.
import type { ResolvedCrs } from '../crs/crs.js';
import { join } from '../crs/projection.js';
import { route } from '../datums/route.js';
import { isEastWest } from '../definition/axes.js';
import type { ParameterKey } from '../definition/method.js';
import { HALF_PI, SLACK } from '../math/angles.js';
import { fail, pointwise, type Step } from '../math/steps.js';
import { clampedForward, clampedInverse } from './clamp.js';

export const swapAxes: Step = ({ x, y, count }) => {
  for (let i = 0; i < count; i++) {
    const first = x[i];
    x[i] = y[i];
    y[i] = first;
  }
};

/** From the source's coordinates to radians on the target's datum. */
export function toTargetDatum(from: ResolvedCrs, to: ResolvedCrs): Step[] {
  return [from.projection.inverse, ...route(from.placed, to.placed)];
}

function sameGrid({ definition: one, directions }: ResolvedCrs, other: ResolvedCrs): boolean {
  const { conversion, datum, unit, longitudeWrap } = other.definition;
  const same = (key: string) => one.conversion?.values[key as ParameterKey] === conversion?.values[key as ParameterKey];
  const sameFigure =
    one.datum.ellipsoid.semiMajorAxis === datum.ellipsoid.semiMajorAxis &&
    one.datum.ellipsoid.inverseFlattening === datum.ellipsoid.inverseFlattening &&
    one.conversion?.sphere === conversion?.sphere;
  return (
    one.conversion?.method.name === conversion?.method.name &&
    (!conversion || (sameFigure && Object.keys(conversion.values).every(same))) &&
    one.datum.primeMeridian.longitude === datum.primeMeridian.longitude &&
    one.unit.factor === unit.factor &&
    one.longitudeWrap === longitudeWrap &&
    directions.join() === other.directions.join()
  );
}

export function horizontalSteps(from: ResolvedCrs, to: ResolvedCrs, clamp = false): Step[] {
  const [unproject, ...shifts] = toTargetDatum(from, to);
  if (shifts.length || !sameGrid(from, to)) {
    if (clamp) return [clampedInverse(from, to.kind === 'geographic'), ...shifts, clampedForward(to)];
    return shifts.length ? [unproject, ...shifts, to.projection.forward] : join(from.projection, to.projection);
  }
  return from.kind === 'projected' || clamp ? [] : [failPastPoles(from)];
}

function failPastPoles({ unit, directions }: ResolvedCrs): Step {
  const pole = (HALF_PI + SLACK) / unit.factor;
  const isLongitudeFirst = isEastWest(directions[0]);
  return pointwise((point) => {
    if (Math.abs(isLongitudeFirst ? point.y : point.x) > pole) fail(point);
  });
}

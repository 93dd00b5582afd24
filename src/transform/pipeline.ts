// The steps between two CRSs, with those that would do nothing left out.
import type { ResolvedCrs } from '../crs/crs.js';
import { join } from '../crs/projection.js';
import { route } from '../datums/route.js';
import type { ParameterKey } from '../definition/method.js';
import { HALF_PI, SLACK } from '../math/angles.js';
import { each, fail, SLOTS, type BlockStep } from '../math/points.js';
import { clampedForward, clampedInverse } from './clamp.js';

export const swapAxes: BlockStep = (p, _, end) => {
  for (let i = 0; i < end; i += SLOTS) {
    const x = p[i];
    p[i] = p[i + 1];
    p[i + 1] = x;
  }
};

/** From the source's coordinates to radians on the target's datum. */
export function toTargetDatum(from: ResolvedCrs, to: ResolvedCrs): BlockStep[] {
  return [from.projection.inverse, ...route(from.placed, to.placed)];
}

function sameGrid({ definition: one, directions }: ResolvedCrs, other: ResolvedCrs): boolean {
  const { conversion, datum, unit } = other.definition;
  const same = (key: string) => one.conversion?.values[key as ParameterKey] === conversion?.values[key as ParameterKey];
  const sameFigure =
    one.datum.ellipsoid.semiMajorAxis === datum.ellipsoid.semiMajorAxis &&
    one.datum.ellipsoid.inverseFlattening === datum.ellipsoid.inverseFlattening &&
    one.conversion?.sphere === conversion?.sphere;
  return (
    one.conversion?.method === conversion?.method &&
    (!conversion || (sameFigure && Object.keys(conversion.values).every(same))) &&
    one.datum.primeMeridian.longitude === datum.primeMeridian.longitude &&
    one.unit.factor === unit.factor &&
    directions.join() === other.directions.join()
  );
}

export function horizontalSteps(from: ResolvedCrs, to: ResolvedCrs, clamp = false): BlockStep[] {
  const [unproject, ...shifts] = toTargetDatum(from, to);
  if (shifts.length || !sameGrid(from, to)) {
    if (clamp) return [clampedInverse(from, to.kind === 'geographic'), ...shifts, clampedForward(to)];
    return shifts.length ? [unproject, ...shifts, to.projection.forward] : join(from.projection, to.projection);
  }
  if (from.kind === 'projected' || clamp) return [];
  const pole = (HALF_PI + SLACK) / from.unit.factor;
  const latitudeAt = /east|west/.test(from.directions[0]) ? 1 : 0;
  return [each((p, i) => (Math.abs(p[i + latitudeAt]) > pole ? fail(p, i) : undefined))];
}

// The steps from one datum to another, by way of WGS 84.
import { ellipsoidGap, type Datum } from '../definition/definition.js';
import { datumKey, isPlaceholder } from '../definition/names.js';
import type { Step } from '../math/steps.js';
import { frameOf, helmert, HUB, shiftGap } from './helmert.js';
import { SAME_ELLIPSOID, type KnownDatum } from './known.js';
import type { DatumShift, PlacedDatum } from './types.js';

const MILLIMETRE = 0.001;

function identityOf({ name }: Datum, known?: KnownDatum): string | undefined {
  if (known) return `#${known.codes[0]}`;
  const key = datumKey(name);
  return isPlaceholder(key) ? undefined : key;
}

export function placedBy(shift: DatumShift, datum: Datum, known?: KnownDatum): PlacedDatum {
  return { ellipsoid: datum.ellipsoid, known, identity: identityOf(datum, known), shift };
}

const plainFrame = ({ ellipsoid, shift }: PlacedDatum) => frameOf(ellipsoid, shift.toWgs84);

/** Whether both reach WGS 84 in the same way. */
export function sameShift(one: PlacedDatum, other: PlacedDatum): boolean {
  if (one.byGrids?.fingerprint !== other.byGrids?.fingerprint) return false;
  const [first, second] = [plainFrame(one), plainFrame(other)];
  if (first === HUB || second === HUB) return first === second;
  return (
    shiftGap(first.toWgs84, second.toWgs84) < MILLIMETRE && ellipsoidGap(one.ellipsoid, other.ellipsoid) < MILLIMETRE
  );
}

/** One datum, unless both CRSs state a shift and so say that they differ. WGS 84 counts as stating its own. */
export function sameDatum(one: PlacedDatum, other: PlacedDatum): boolean {
  if (!one.identity || one.identity !== other.identity) return false;
  if (!one.known && ellipsoidGap(one.ellipsoid, other.ellipsoid) > SAME_ELLIPSOID) return false;
  const states = ({ shift, identity }: PlacedDatum) =>
    identity === '#6326' || (!shift.grid && (shift.source === 'text' || shift.source === 'option'));
  return !(states(one) && states(other)) || sameShift(one, other);
}

export function route(from: PlacedDatum, to: PlacedDatum): Step[] {
  if (sameDatum(from, to) || sameShift(from, to)) return [];
  const [first, last] = [from, to].map((datum) => (datum.byGrids ? HUB : plainFrame(datum)));
  const steps = [];
  if (from.byGrids) steps.push(from.byGrids.steps(to).forward);
  if (first !== last) steps.push(helmert(first, last));
  if (to.byGrids) steps.push(to.byGrids.steps(from).inverse);
  return steps;
}

/** The table has WGS 84 at no distance from itself, unless it only stands in for a datum that was not named. */
const isAssumed = ({ identity, shift }: PlacedDatum) =>
  identity === '#6326' && shift.source === 'table' && shift.accuracy === undefined;

/** The sum of both shifts' accuracies, as PROJ counts it. */
export function routeAccuracy(from: PlacedDatum, to: PlacedDatum): number | undefined {
  if (sameDatum(from, to) && !isAssumed(from) && !isAssumed(to)) return 0;
  const sum = (from.shift.accuracy ?? NaN) + (to.shift.accuracy ?? NaN);
  return Number.isNaN(sum) ? undefined : sum;
}

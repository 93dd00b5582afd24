// The steps from one datum to another, by way of WGS 84.
import { ellipsoidGap, shapeOfEllipsoid, WGS84, type Ellipsoid } from '../definition/definition.js';
import type { PointStep, Reversible } from '../math/points.js';
import { gridShift } from './grid-shift.js';
import { helmert, NO_SHIFT, shiftGap, type Frame } from './helmert.js';
import type { Ntv2Grid } from './ntv2.js';
import type { ResolvedDatum } from './resolve.js';

export interface PlacedDatum extends ResolvedDatum {
  ellipsoid: Ellipsoid;
}

const MILLIMETRE = 0.001;
const HUB: Frame = { shape: shapeOfEllipsoid(WGS84.ellipsoid), toWgs84: NO_SHIFT };

/** A datum with no shift shares its longitudes and latitudes with WGS 84, as does one that coincides with it. */
function frameOf(ellipsoid: Ellipsoid, toWgs84: readonly number[] | undefined): Frame {
  const coincides = !toWgs84 || (!toWgs84.some(Boolean) && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < MILLIMETRE);
  return coincides ? HUB : { shape: shapeOfEllipsoid(ellipsoid), toWgs84 };
}

const plainFrame = ({ ellipsoid, shift }: PlacedDatum) => frameOf(ellipsoid, shift.toWgs84);

function viaHub(frame: Frame): Reversible | undefined {
  return frame === HUB ? undefined : { forward: helmert(frame, HUB), inverse: helmert(HUB, frame) };
}

function throughGrid(datum: PlacedDatum): Reversible | undefined {
  const grid = datum.shift.grid as Ntv2Grid | undefined;
  return grid && gridShift(grid, viaHub(frameOf(grid.to.ellipsoid, datum.afterGrid)), viaHub(plainFrame(datum)));
}

/** Whether both reach WGS 84 in the same way. */
export function sameShift(one: PlacedDatum, other: PlacedDatum): boolean {
  if (one.shift.grid !== other.shift.grid) return false;
  const [first, second] = [plainFrame(one), plainFrame(other)];
  if (first === HUB || second === HUB) return first === second;
  return (
    shiftGap(first.toWgs84, second.toWgs84) < MILLIMETRE && ellipsoidGap(one.ellipsoid, other.ellipsoid) < MILLIMETRE
  );
}

/** One datum, unless both CRSs state a shift and so say that they differ. WGS 84 counts as stating its own. */
export function sameDatum(one: PlacedDatum, other: PlacedDatum): boolean {
  if (!one.identity || one.identity !== other.identity) return false;
  if (!one.known && ellipsoidGap(one.ellipsoid, other.ellipsoid) > 0.5) return false;
  const states = ({ shift, identity }: PlacedDatum) =>
    identity === '#6326' || (!shift.grid && (shift.source === 'text' || shift.source === 'option'));
  return !(states(one) && states(other)) || sameShift(one, other);
}

export function route(from: PlacedDatum, to: PlacedDatum): PointStep[] {
  if (sameDatum(from, to) || sameShift(from, to)) return [];
  const [start, end] = [from, to].map((datum) => (datum.shift.grid ? HUB : plainFrame(datum)));
  const steps = [throughGrid(from)?.forward, start === end ? undefined : helmert(start, end), throughGrid(to)?.inverse];
  return steps.filter((step) => step !== undefined);
}

/** The sum of both shifts' accuracies, as PROJ counts it. */
export function routeAccuracy(from: PlacedDatum, to: PlacedDatum): number | undefined {
  if (sameDatum(from, to)) return 0;
  const sum = (from.shift.accuracy ?? NaN) + (to.shift.accuracy ?? NaN);
  return Number.isNaN(sum) ? undefined : sum;
}

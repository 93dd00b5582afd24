// Places and boxes in degrees, and the arguments that `search` and `guess` share.
import { groundSizeOf, middleOf } from '../datums/areas.js';
import { CrsError } from '../definition/errors.js';
import type { Extent } from '../math/points.js';
import { DEGREE, nearestTurn } from '../math/angles.js';

const METRES_PER_DEGREE = 111_195;
const DEFAULT_LIMIT = 20;

export function refuseArgument(message: string): never {
  throw new CrsError('invalid-argument', message);
}

export function checkedLimit(limit = DEFAULT_LIMIT): number {
  return typeof limit === 'number' && limit >= 0 ? limit : refuseArgument('limit is a number of results, or Infinity');
}

export const areNumbers = (values: unknown, ...counts: number[]): values is number[] =>
  Array.isArray(values) && counts.includes(values.length) && values.every(Number.isFinite);

/** A place or a box as a box, whose east may pass 180°. */
export function checkedBox(place: readonly number[], what: string): Extent {
  if (!areNumbers(place, 2, 3, 4)) refuseArgument(`${what} is [longitude, latitude] or [west, south, east, north]`);
  const [west, south, east, north] = place.length === 4 ? place : [place[0], place[1], place[0], place[1]];
  if (Math.max(Math.abs(west), Math.abs(east)) > 360 || south < -90 || north > 90 || south > north) {
    refuseArgument(`${what} is in degrees of WGS 84, with the longitude first; it cannot be [${place.join(', ')}]`);
  }
  return [west, south, east < west ? east + 360 : east, north];
}

/** Roughly how many metres a place is outside a box. */
export function metresOutside([west, south, east, north]: Extent, [longitude, latitude]: readonly number[]): number {
  const turned = nearestTurn(longitude, (west + east) / 2);
  const across = Math.max(west - turned, turned - east, 0) * Math.cos(latitude * DEGREE);
  const along = Math.max(south - latitude, latitude - north, 0);
  return Math.hypot(across, along) * METRES_PER_DEGREE;
}

/** Whether a box reaches into the middle half of another. */
export function reachesInto(box: Extent, other: Extent): boolean {
  const [longitude, latitude] = middleOf(other);
  const [across, along] = [(other[2] - other[0]) / 4, (other[3] - other[1]) / 4];
  return metresOutside([box[0] - across, box[1] - along, box[2] + across, box[3] + along], [longitude, latitude]) === 0;
}

/** 0 for a place in the middle of a box, and 1 on its edge. A box right round the world counts as having no edge. */
export function edgeNearness(box: Extent, [longitude, latitude]: readonly number[]): number {
  const [west, south, east, north] = box;
  const [middleLongitude, middleLatitude] = middleOf(box);
  if (east - west >= 360) return 0;
  const across = Math.abs(nearestTurn(longitude, middleLongitude) - middleLongitude) / (east - west);
  return 2 * Math.max(across, Math.abs(latitude - middleLatitude) / (north - south));
}

/** The logarithm of a box's area in square degrees of a great circle: 0 for a province, and 4.6 for the world. */
export const magnitudeOf = (box: Extent) => Math.log10(groundSizeOf(box) / DEGREE);

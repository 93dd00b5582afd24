// Rectangles on a map's plane, from places and from Leaflet's boxes of latitude and longitude.
import type { CRS, LatLngBounds, LatLngBoundsExpression, LatLngExpression } from 'leaflet';
import { createTransform, type Extent } from '../../../src/running.js';
import { union } from '../../shared/extents.js';
import { L } from '../leaflet.js';
import { planeOf, sharePlane } from '../crs/map-plane.js';

type Something = LatLngExpression | LatLngBoundsExpression;

/** Bounds that are a rectangle on a plane already. */
interface OnPlane {
  crs: CRS;
  getExtent(): Extent;
}

const isPlace = (given: Something): given is LatLngExpression =>
  'lat' in given || (Array.isArray(given) && typeof given[0] === 'number');

const isOnPlane = (given: object): given is OnPlane => 'getExtent' in given;

export function plainBounds(given: LatLngBoundsExpression): LatLngBounds {
  return given instanceof L.LatLngBounds ? given : new L.LatLngBounds(given);
}

export function degreesOf(bounds: LatLngBounds): Extent {
  return [bounds.getWest(), bounds.getSouth(), bounds.getEast(), bounds.getNorth()];
}

/** The lesser of the overlaps along x and y, once `other` is moved along x: negative when apart, zero when touching. */
export function overlapOf(one: Readonly<Extent>, other: Readonly<Extent>, move = 0): number {
  return Math.min(
    Math.min(one[2], other[2] + move) - Math.max(one[0], other[0] + move),
    Math.min(one[3], other[3]) - Math.max(one[1], other[1]),
  );
}

/** The rectangle on a CRS's plane that holds a place, or all of any bounds. Empty bounds give NaN. */
export function rectangleOf(given: Something, crs: CRS): Extent {
  if (isPlace(given)) {
    const { x, y } = crs.project(Array.isArray(given) ? new L.LatLng(given[0], given[1]) : given);
    return [x, y, x, y];
  }
  if (isOnPlane(given)) {
    return sharePlane(given.crs, crs)
      ? given.getExtent()
      : createTransform(planeOf(given.crs).crs, planeOf(crs).crs).forwardExtent(given.getExtent());
  }
  const bounds = plainBounds(given);
  return bounds.isValid() ? rectangleAround(bounds, crs) : [NaN, NaN, NaN, NaN];
}

/** Whether longitudes run on into another copy of a world that repeats sideways. */
export const isOnRepeat = ([west, , east]: Extent, crs: CRS) => crs.wrapLng && (west < -180 || east > 180);

function rectangleAround(bounds: LatLngBounds, crs: CRS): Extent {
  const plane = planeOf(crs);
  const whole = degreesOf(bounds);
  const [west, south, east, north] = whole;
  const corners = () => union(rectangleOf(bounds.getSouthWest(), crs), rectangleOf(bounds.getNorthEast(), crs));
  if (plane.isStock || isOnRepeat(whole, crs)) return corners();
  // What lies beyond the algorithm bounds may be at infinity, so it is left out unless it is all there is.
  const limit = plane.crs.bounds;
  const [low, high] = [Math.max(limit[1], south), Math.min(limit[3], north)];
  const parts = [-360, 0, 360]
    .map((turn): Extent => [Math.max(limit[0], west + turn), low, Math.min(limit[2], east + turn), high])
    .filter(([from, , to]) => low <= high && (from < to || (from === to && west === east)));
  const rectangle = (parts.length ? parts : [whole]).map((part) => plane.exact.forwardExtent(part)).reduce(union);
  return rectangle.every(Number.isFinite) ? rectangle : corners();
}

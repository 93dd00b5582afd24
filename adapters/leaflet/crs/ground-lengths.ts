// Lengths on the ground, as lengths on a map's plane.
import type { Circle, CRS, LatLng } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { groundScale } from '../../shared/scale.js';
import { planeOf } from './map-plane.js';

/** A place's point in the first copy of a world that repeats. */
function pointOf(place: LatLng, crs: CRS): number[] {
  const { x, y } = crs.project(crs.wrapLng ? crs.wrapLatLng(place) : place);
  return [x, y];
}

/** Metres on the ground per unit of the plane. */
export function groundScaleAt(place: LatLng, crs: CRS): number {
  return groundScale(planeOf(crs).crs, pointOf(place, crs));
}

const SIDES = [
  [-1, 0],
  [0, -1],
  [1, 0],
  [0, 1],
];
/** Of the search for a side, and the share of the radius by which it may still miss. */
const ROUNDS = 6;
const CLOSE_ENOUGH = 0.1;

/** The rectangle around a circle: on each side, the point whose true distance from the centre is the radius. */
export function circleRectangle(circle: Circle, crs: CRS): Extent {
  const plane = planeOf(crs).crs;
  const [x, y] = pointOf(circle.getLatLng(), crs);
  const [centre, radius] = [plane.unproject([x, y]), circle.getRadius()];
  const reaches = SIDES.map(([east, north]) => {
    const distanceAt = (reach: number) =>
      plane.distance(centre, plane.unproject([x + east * reach, y + north * reach]));
    let reach = radius / groundScale(plane, [x, y]);
    for (let round = 0; round < ROUNDS; round++) reach *= radius / distanceAt(reach);
    return Math.abs(distanceAt(reach) / radius - 1) < CLOSE_ENOUGH ? Math.abs(reach) : undefined;
  });
  // A side may run off the map, or round a pole that is drawn as a line. It then takes the shortest of the others.
  const found = reaches.filter((reach) => reach !== undefined);
  const [left, down, right, up] = reaches.map((reach) => reach ?? (found.length ? Math.min(...found) : 0));
  const drawnX = crs.project(circle.getLatLng()).x;
  return [drawnX - left, y - down, drawnX + right, y + up];
}

// The centre of a line or polygon on a flat map, by Leaflet's own definition.
import type { CRS, LatLng, Point } from 'leaflet';
import { L } from '../leaflet.js';

/** Takes a longitude for x and a latitude for y. */
export const FLAT = {
  project: ({ lat, lng }: LatLng) => new L.Point(lng, lat),
  unproject: ({ x, y }: Point) => new L.LatLng(y, x),
} as CRS;

export type CentreFinder = (places: LatLng[], crs: CRS) => LatLng;

export const centreFinder = (isPolygon: boolean): CentreFinder =>
  isPolygon ? L.PolyUtil.polygonCenter : L.LineUtil.polylineCenter;

/**
 * The centroid of a ring, or the point half way along a line. It is found from offsets, since the products of whole
 * map coordinates are rounded by more than the area of a building.
 */
export function centreOf(places: LatLng[], isPolygon: boolean, crs: CRS): LatLng {
  const points = places.map((place) => crs.project(place));
  const offsets = points.map((point) => FLAT.unproject(point.subtract(points[0])));
  return crs.unproject(points[0].add(FLAT.project(centreFinder(isPolygon)(offsets, FLAT))));
}

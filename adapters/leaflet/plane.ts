// The flat map under a Leaflet CRS: x to the east and y to the north, in the CRS's unit.
import type { CRS, LatLng, LatLngLiteral, Point } from 'leaflet';
import { createTransform, parseCrs, type Crs, type Extent, type Transform } from '../../src/index.js';
import { invalidArgument } from '../shared/identity.js';
import { L } from './leaflet.js';

export interface Plane {
  /** Turned north up, if it had westings or southings. */
  crs: Crs;
  isTurned: boolean;
  extent: Extent;
  northingFirst: boolean;
  /** From WGS 84; NaN where a point fails. */
  exact: Transform;
}

export const planes = new WeakMap<CRS, Plane>();

export function planeOf(leafletCrs: CRS): Plane {
  if (!planes.has(leafletCrs)) {
    const code = leafletCrs?.code;
    if (code !== 'EPSG:3857' && code !== 'EPSG:4326') invalidArgument("The map's CRS must come from toLeafletCrs");
    const crs = parseCrs(code);
    const { extent, northingFirst } = crs;
    planes.set(leafletCrs, { crs, isTurned: false, extent, northingFirst, exact: createTransform('CRS:84', crs) });
  }
  return planes.get(leafletCrs)!;
}

/**
 * A place that remembers the point it came from. Leaflet holds its view as a LatLng, so a point in a cone's gap or
 * beside an oval, which is no place at all, must still lead back to itself.
 */
class PointLatLng extends L.LatLng {
  #from: { plane: Plane; x: number; y: number; lat: number; lng: number };

  constructor(lat: number, lng: number, plane: Plane, x: number, y: number) {
    super(lat, lng);
    this.#from = { plane, x, y, lat, lng };
  }

  pointIn(plane: Plane): Point | undefined {
    const from = this.#from;
    return from.plane === plane && from.lat === this.lat && from.lng === this.lng
      ? new L.Point(from.x, from.y)
      : undefined;
  }

  override clone(): LatLng {
    const { plane, x, y } = this.#from;
    const copy = this.pointIn(plane)
      ? new PointLatLng(this.lat, this.lng, plane, x, y)
      : new L.LatLng(this.lat, this.lng);
    return this.alt === undefined ? copy : Object.assign(copy, { alt: this.alt });
  }
}

/** Degrees around 0°N 0°E, and the scale, of the stand-in for that spot. */
const NULL_ISLAND = 1;
const STAND_IN_SCALE = 1e5;

/** Leaflet's projection object. `period` is the width of the world, where the map repeats sideways. */
export function projectionOn(plane: Plane, period: number) {
  const { crs, extent, exact } = plane;
  const clamped = createTransform('CRS:84', crs, { clamp: true });
  const [west, , east] = crs.bounds;
  const middleX = (extent[0] + extent[2]) / 2;
  // Leaflet 1.9 moves a small polygon to 0°N 0°E to find its centre. Where that spot has no image, as in the UTM zones
  // 90° from it, it gets a stand-in far above the map.
  const standInY = Number.isNaN(exact.forward([0, 0])[0]) ? Math.max(1e9, 100 * Math.abs(crs.extent[3])) : NaN;
  return {
    bounds: new L.Bounds([extent[0], extent[1]], [extent[2], extent[3]]),

    project(place: LatLngLiteral): Point {
      const remembered = place instanceof PointLatLng && place.pointIn(plane);
      if (remembered) return remembered;
      const { lat, lng } = place;
      if (standInY && Math.abs(lat) + Math.abs(lng) < NULL_ISLAND)
        return new L.Point(lng * STAND_IN_SCALE, standInY + lat * STAND_IN_SCALE);
      const turns =
        period && Math.abs(lng) > 180 && (lng < west || lng > east) ? Math.round((lng - (west + east) / 2) / 360) : 0;
      const point = clamped.forward([lng - 360 * turns, lat]);
      return new L.Point(point[0] + turns * period || 0, point[1] || 0);
    },

    unproject({ x, y }: { x: number; y: number }): LatLng {
      if (Math.abs(x) + Math.abs(y - standInY) < NULL_ISLAND * STAND_IN_SCALE)
        return new L.LatLng((y - standInY) / STAND_IN_SCALE, x / STAND_IN_SCALE);
      const [lng, lat] = clamped.inverse([x, y]);
      if (Number.isNaN(lng)) return new L.LatLng(0, 0);
      // On a repeat of the world the longitude runs on past ±180, as in Leaflet's own CRSs.
      const isRepeat = period && Math.abs(x - middleX) > period / 2;
      const along = isRepeat ? (west + east) / 2 + (360 * (x - middleX)) / period : lng;
      return new PointLatLng(lat, along, plane, x, y);
    },
  };
}

// Leaflet's projection object for a plane. It never throws, and never gives NaN.
import type { Bounds, CRS, LatLng, LatLngLiteral, Point } from 'leaflet';
import { createTransform } from '../../../src/running.js';
import { L } from '../leaflet.js';
import { placeAt, rememberedPoint } from './remembered-points.js';
import { PLANE, type Plane } from './map-plane.js';
import { scratchSpace } from './scratch-arrays.js';

export interface PlaneProjection {
  [PLANE]: Plane;
  bounds: Bounds;
  project(place: LatLngLiteral): Point;
  unproject(point: { x: number; y: number }): LatLng;
  /**
   * Says which places `project` is about to be asked for, in order, so that they go through the transform as one array.
   * It changes no result: any other place is still projected, alone.
   */
  expect(rings: readonly LatLngLiteral[][]): void;
}

/** Fewer places than this are quicker one at a time. */
const LEAST_BATCH = 8;

/** Longitudes and latitudes, the points that they project to, and the index of the next to be asked for. */
interface Batch {
  places: Float64Array;
  points: Float64Array;
  next: number;
}

const NO_BATCH: Batch = { places: new Float64Array(), points: new Float64Array(), next: 0 };

/** `period` is the width of the world, where the map repeats sideways, and otherwise 0. */
export function projectionOn(plane: Plane, period: number): PlaneProjection {
  const { crs, extent } = plane;
  const clamped = createTransform('CRS:84', crs, { clamp: true });
  const [west, , east] = crs.bounds;
  const [middleLng, middleX] = [(west + east) / 2, (extent[0] + extent[2]) / 2];
  /** Which repeat of the world a longitude is on. */
  const turnsOf = (lng: number) =>
    period && Math.abs(lng) > 180 && (lng < west || lng > east) ? Math.round((lng - middleLng) / 360) : 0;
  const [spaceForPlaces, spaceForPoints] = [scratchSpace(), scratchSpace()];
  let batch = NO_BATCH;

  return {
    [PLANE]: plane,
    bounds: new L.Bounds([extent[0], extent[1]], [extent[2], extent[3]]),

    expect(rings) {
      const count = rings.reduce((sum, ring) => sum + ring.length, 0);
      if (count < LEAST_BATCH) return;
      const all = spaceForPlaces(2 * count);
      let length = 0;
      for (const ring of rings) {
        for (const place of ring) {
          if (rememberedPoint(place, plane) || turnsOf(place.lng)) continue;
          all[length++] = place.lng;
          all[length++] = place.lat;
        }
      }
      const places = all.subarray(0, length);
      batch = { places, points: clamped.forwardArray(places, spaceForPoints(length)), next: 0 };
    },

    project(place) {
      const remembered = rememberedPoint(place, plane);
      if (remembered) return new L.Point(remembered[0], remembered[1]);
      const { lat, lng } = place;
      const { places, points, next } = batch;
      if (next < places.length && places[next] === lng && places[next + 1] === lat) {
        batch.next += 2;
        if (batch.next === places.length) batch = NO_BATCH;
        return new L.Point(points[next] || 0, points[next + 1] || 0);
      }
      const turns = turnsOf(lng);
      const point = clamped.forward([lng - 360 * turns, lat]);
      return new L.Point(point[0] + turns * period || 0, point[1] || 0);
    },

    unproject({ x, y }) {
      const point = [x, y];
      const [lng, lat] = clamped.inverse(point);
      if (Number.isNaN(lng)) return new L.LatLng(0, 0);
      // On a repeat of the world the longitude runs on past ±180, as in Leaflet's own CRSs.
      const isRepeat = period && Math.abs(x - middleX) > period / 2;
      return placeAt(plane, point, isRepeat ? middleLng + (360 * (x - middleX)) / period : lng, lat);
    },
  };
}

/** Readies a CRS for the vertices that Leaflet is about to draw. Leaflet's own CRSs gain nothing from it. */
export function expectVertices(crs: CRS, rings: readonly LatLngLiteral[][]): void {
  (crs as { projection?: Partial<PlaneProjection> }).projection?.expect?.(rings);
}

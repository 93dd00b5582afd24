// What a marker or a shape holds now, which an editor may have changed.
import type { LatLng, Layer } from 'leaflet';
import { closed } from '../../shared/features/trace.js';
import type { Line, Simple } from '../../shared/features/types.js';
import { placeBeforeFanning } from '../internals.js';
import { L, ringsOf, type Vertices } from '../leaflet.js';

export function verticesOfLayer(layer: Layer & { getLatLng?(): LatLng }): Vertices {
  if (layer instanceof L.Polyline) return layer.getLatLngs();
  const place = placeBeforeFanning(layer) ?? layer.getLatLng?.();
  return place ? [place] : [];
}

/** Each line's longitudes, latitudes and altitudes in one array. They are copied, since editors change a `LatLng` in place. */
export function numbersOf(layer: Layer): number[][] {
  return ringsOf(verticesOfLayer(layer)).map((ring) => {
    const numbers: number[] = [];
    for (const { lng, lat, alt } of ring) numbers.push(lng, lat, alt ?? NaN);
    return numbers;
  });
}

export function pathsFrom(shown: number[][]): Line[] {
  return shown.map((numbers) =>
    Array.from({ length: numbers.length / 3 }, (_, k) =>
      numbers.slice(3 * k, 3 * k + (Number.isNaN(numbers[3 * k + 2]) ? 2 : 3)),
    ),
  );
}

const lineOf = (places: LatLng[]): Line =>
  places.map(({ lng, lat, alt }) => (alt === undefined ? [lng, lat] : [lng, lat, alt]));

const depthOf = (vertices: unknown): number => (Array.isArray(vertices) ? 1 + depthOf(vertices[0]) : 0);

/** A layer's geometry in longitude and latitude, unless it still has the numbers that it was given. */
export function editedGeometry(layer: Layer, shown: number[][]): Simple | undefined {
  const now = numbersOf(layer);
  const isSame = (ring: number[], k: number) =>
    ring.length === shown[k].length && ring.every((value, n) => Object.is(value, shown[k][n]));
  if (now.length === shown.length && now.every(isSame)) return undefined;

  const vertices = verticesOfLayer(layer);
  const lines = ringsOf(vertices).map(lineOf);
  if (!(layer instanceof L.Polyline)) return { type: 'Point', coordinates: lines[0][0] };
  if (!(layer instanceof L.Polygon)) {
    return depthOf(vertices) > 1
      ? { type: 'MultiLineString', coordinates: lines }
      : { type: 'LineString', coordinates: lines[0] };
  }
  if (depthOf(vertices) < 3) return { type: 'Polygon', coordinates: lines.map(closed) };
  const coordinates = (vertices as LatLng[][][]).map((rings) => rings.map(lineOf).map(closed));
  return { type: 'MultiPolygon', coordinates };
}

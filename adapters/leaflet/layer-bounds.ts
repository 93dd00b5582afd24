import type { LatLng, LatLngBounds, Layer, Map } from 'leaflet';
import type { Extent } from '../../src/index.js';
import { rectangleOf, union } from './bounds.js';
import { L } from './leaflet.js';
import { circleBounds } from './mend.js';

function* rectanglesOf(
  layer: Layer & { getLatLng?(): LatLng; getBounds?(): LatLngBounds },
  map: Map,
): Generator<Extent> {
  const crs = map.options.crs!;
  if (layer instanceof L.LayerGroup) for (const member of layer.getLayers()) yield* rectanglesOf(member, map);
  else if (layer instanceof L.Polyline)
    for (const place of layer.getLatLngs().flat(2) as LatLng[]) yield rectangleOf(place, crs);
  else if (layer instanceof L.Circle) yield circleBounds(layer, map).getExtent();
  else {
    const where = layer.getLatLng?.() ?? layer.getBounds?.();
    if (where) yield rectangleOf(where, crs);
  }
}

/** The rectangle around what a layer draws, from its vertices. NaN when it draws nothing. */
export function layerRectangle(layer: Layer, map: Map): Extent {
  let whole: Extent | undefined;
  for (const rectangle of rectanglesOf(layer, map)) whole = whole ? union(whole, rectangle) : rectangle;
  return whole ?? [NaN, NaN, NaN, NaN];
}

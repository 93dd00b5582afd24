import type { CRS, LatLng, LatLngBounds, Layer } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { union } from '../../shared/extents.js';
import { circleRectangle } from '../crs/ground-lengths.js';
import { L } from '../leaflet.js';
import { drawnRings } from '../shapes/lines.js';
import { expectVertices } from '../crs/projection.js';
import { rectangleOf } from './rectangles.js';

/** The key of a method by which a layer that is on no map yet gets ready for a CRS. */
export const PREPARE_FOR = Symbol('prepare for');

type AnyLayer = Layer & { getLatLng?(): LatLng; getBounds?(): LatLngBounds; [PREPARE_FOR]?(crs: CRS): void };

function* rectanglesOf(layer: AnyLayer, crs: CRS): Generator<Extent> {
  layer[PREPARE_FOR]?.(crs);
  if (layer instanceof L.LayerGroup) {
    for (const member of layer.getLayers()) yield* rectanglesOf(member, crs);
  } else if (layer instanceof L.Polyline) {
    const rings = drawnRings(layer, crs);
    expectVertices(crs, rings);
    for (const ring of rings) for (const place of ring) yield rectangleOf(place, crs);
  } else if (layer instanceof L.Circle) {
    yield circleRectangle(layer, crs);
  } else {
    const where = layer.getLatLng?.() ?? layer.getBounds?.();
    if (where) yield rectangleOf(where, crs);
  }
}

/** The rectangle around what a layer draws, from its vertices. NaN when it draws nothing. */
export function layerRectangle(layer: Layer, crs: CRS): Extent {
  let whole: Extent | undefined;
  for (const rectangle of rectanglesOf(layer, crs)) whole = whole ? union(whole, rectangle) : rectangle;
  return whole ?? [NaN, NaN, NaN, NaN];
}

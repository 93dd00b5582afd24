// What stock lines and polygons gain: their vertices projected as one array, and a centre that is right in any CRS.
import type { CRS, LatLng, Polyline } from 'leaflet';
import { centreOf } from './centre.js';
import { intercept, interceptLinePixels, mapOf, withVertices } from '../internals.js';
import { L, ringsOf } from '../leaflet.js';
import { isFirstTime } from '../map/object-tags.js';
import { findPlane } from '../crs/map-plane.js';
import { expectVertices } from '../crs/projection.js';

const OUTLINE = Symbol('outline');

/** Gives the rings to draw in a CRS in place of the shape's own, or nothing to draw its own. */
export type Outline = (crs: CRS) => LatLng[][] | undefined;

type Shape = Polyline & { [OUTLINE]?: Outline };

/** The lines or rings that a shape draws in a CRS. */
export function drawnRings(shape: Shape, crs: CRS): LatLng[][] {
  return shape[OUTLINE]?.(crs) ?? ringsOf(shape.getLatLngs());
}

export function mendLine(shape: Shape): void {
  if (!isFirstTime(shape)) return;
  interceptLinePixels(shape, (findPixels) => {
    const crs = mapOf(shape).options.crs!;
    const outline = shape[OUTLINE]?.(crs);
    expectVertices(crs, outline ?? ringsOf(shape.getLatLngs()));
    return outline ? withVertices(shape, outline, findPixels) : findPixels();
  });
  intercept(shape, 'getCenter', (stock: () => LatLng) => {
    const crs = mapOf(shape)?.options.crs;
    const [first] = crs && findPlane(crs) ? drawnRings(shape, crs) : [];
    return first?.length ? centreOf(first, shape instanceof L.Polygon, crs!) : stock();
  });
}

/** Has a shape ask what to draw, each time that it is drawn. */
export function setOutline(shape: Shape, outline: Outline): void {
  shape[OUTLINE] = outline;
  mendLine(shape);
}

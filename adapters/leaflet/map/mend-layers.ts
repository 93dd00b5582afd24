// Mends the stock layers and controls that join a ProjectedMap. Each gets a method of its own; no prototype is touched,
// and on any other map the method falls back to Leaflet's.
import type { Circle, Control, Coords, LatLngBounds, Layer, TileLayer } from 'leaflet';
import { ProjectedBounds } from '../bounds/projected-bounds.js';
import { circleRectangle, groundScaleAt } from '../crs/ground-lengths.js';
import { drawingFrameOf, intercept, interceptCirclePixels, interceptScaleLength, mapOf } from '../internals.js';
import { inEither, L } from '../leaflet.js';
import { isMapLibreLayer, mendMapLibreLayer } from '../maplibre/layer.js';
import { mendLine } from '../shapes/lines.js';
import { isFirstTime, isOnProjectedMap } from './object-tags.js';
import { resolutionAt } from '../crs/map-plane.js';
import { mendTileBounds } from '../tiles/within-bounds.js';
import { StockWmsLayer, withExactBox } from '../tiles/wms-box.js';

const crsUnder = (member: object) => mapOf(member).options.crs!;

function mendWmsLayer(layer: TileLayer.WMS): void {
  intercept(layer, 'getTileUrl', (urlOf: (coords: Coords) => string, coords: Coords) =>
    isOnProjectedMap(layer) ? withExactBox(urlOf(coords), layer, coords) : urlOf(coords),
  );
}

/** Makes the radius metres on the ground. */
function mendCircle(circle: Circle): void {
  const trueBounds = () => new ProjectedBounds(circleRectangle(circle, crsUnder(circle)), crsUnder(circle));
  intercept(circle, 'getBounds', (stock: () => LatLngBounds) => (isOnProjectedMap(circle) ? trueBounds() : stock()));
  interceptCirclePixels(circle, () => {
    if (!isOnProjectedMap(circle)) return undefined;
    const bounds = trueBounds();
    const { zoom, origin } = drawingFrameOf(circle);
    const [min, max] = [bounds.getNorthWest(), bounds.getSouthEast()].map((corner) =>
      mapOf(circle).project(corner, zoom),
    );
    const radii = max.subtract(min).divideBy(2);
    return { centre: min.add(radii).subtract(origin), radii };
  });
}

export function mendLayer(layer: Layer): void {
  if (layer instanceof L.Polyline) {
    mendLine(layer);
  } else if (layer instanceof L.Circle) {
    if (isFirstTime(layer)) mendCircle(layer);
  } else if (layer instanceof L.GridLayer && isFirstTime(layer)) {
    mendTileBounds(layer, () => isOnProjectedMap(layer));
    if (layer instanceof StockWmsLayer) mendWmsLayer(layer);
  } else if (isMapLibreLayer(layer) && isFirstTime(layer)) {
    mendMapLibreLayer(layer);
  }
}

export function isScale(control: unknown): control is Control.Scale {
  return control instanceof inEither('ScaleControl', () => L.Control.Scale);
}

/** Makes a scale bar measure at the centre of the map, where Leaflet measures at its left edge. */
export function mendScale(control: Control.Scale): void {
  if (!isFirstTime(control)) return;
  interceptScaleLength(control, (stockMetres) => {
    if (!isOnProjectedMap(control)) return stockMetres;
    const [map, crs] = [mapOf(control), crsUnder(control)];
    return control.options.maxWidth! * resolutionAt(crs, map.getZoom()) * groundScaleAt(map.getCenter(), crs);
  });
}

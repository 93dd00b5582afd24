// Mends the stock layers and controls that join a ProjectedMap. Each gets a method of its own; no prototype is touched,
// and on any other map the method falls back to Leaflet's.
import type { Circle, Coords, GridLayer, LatLngBounds, Layer, Map, Point, TileLayer } from 'leaflet';
import { groundScale } from '../shared/identity.js';
import { ProjectedBounds } from './bounds.js';
import { inEither, L } from './leaflet.js';
import { planeOf } from './plane.js';
import { mapOf, tileRectangle } from './tile-box.js';
import { StockWmsLayer, withExactBox } from './wms-layer.js';

const StockScale = inEither('ScaleControl', () => L.Control.Scale);
const mended = new WeakSet<object>();
export const projectedMaps = new WeakSet<Map>();

/** Puts `replacement` in front of a method, for as long as the object is on a ProjectedMap. */
export function intercept<Input extends unknown[], Result>(
  target: object,
  name: string,
  replacement: (original: (...input: Input) => Result, ...input: Input) => Result,
): void {
  const original = Reflect.get(target, name).bind(target);
  Reflect.set(target, name, (...input: Input) =>
    projectedMaps.has(mapOf(target)) ? replacement(original, ...input) : original(...input),
  );
}

function mendGridLayer(
  layer: GridLayer & { options: { bounds?: LatLngBounds }; _wrapCoords(coords: Coords): Coords },
): void {
  intercept(layer, '_isValidTile', (isValid: (coords: Coords) => boolean, coords: Coords) => {
    const { bounds } = layer.options;
    if (!bounds) return isValid(coords);
    layer.options.bounds = undefined;
    const isOnMap = isValid(coords);
    layer.options.bounds = bounds;
    return (
      isOnMap &&
      new ProjectedBounds(tileRectangle(layer, layer._wrapCoords(coords)), mapOf(layer).options.crs!).overlaps(bounds)
    );
  });
}

/** The rectangle around a circle: on each side, the point whose true distance from the centre is the radius. */
export function circleBounds(circle: Circle, map: Map): ProjectedBounds {
  const crs = map.options.crs!;
  const plane = planeOf(crs).crs;
  const { x, y } = crs.project(circle.getLatLng());
  const [centre, radius] = [plane.unproject([x, y]), circle.getRadius()];
  const [left, down, right, up] = [
    [-1, 0],
    [0, -1],
    [1, 0],
    [0, 1],
  ].map(([east, north]) => {
    let reach = radius / groundScale(plane, [x, y]);
    for (let round = 0; round < 6; round++)
      reach *= radius / plane.distance(centre, plane.unproject([x + east * reach, y + north * reach])) || 1;
    return Number.isFinite(reach) ? Math.abs(reach) : 0;
  });
  return new ProjectedBounds([x - left, y - down, x + right, y + up], crs);
}

interface CircleInternals {
  _point: Point;
  /** Leaflet 2 draws at the renderer's own zoom and origin. */
  _renderer: { _pathZoom?: number; _pathOrigin?: Point };
  _updateBounds(): void;
}

function mendCircle(circle: Circle & CircleInternals): void {
  intercept(circle, 'getBounds', () => circleBounds(circle, mapOf(circle)));
  intercept(circle, '_project', () => {
    const map = mapOf(circle);
    const bounds = circleBounds(circle, map);
    const { _pathZoom: zoom = map.getZoom(), _pathOrigin: origin = map.getPixelOrigin() } = circle._renderer;
    const [min, max] = [bounds.getNorthWest(), bounds.getSouthEast()].map((corner) => map.project(corner, zoom));
    const { x, y } = max.subtract(min).divideBy(2);
    circle._point = min.add([x, y]).subtract(origin);
    Object.assign(circle, '_mRadius' in circle ? { _radius: x, _radiusY: y } : { _pxRadius: x, _pxRadiusY: y });
    circle._updateBounds();
  });
}

export function mendLayer(layer: Layer): void {
  if (mended.has(layer)) return;
  mended.add(layer);
  if (layer instanceof L.Circle) mendCircle(layer as Circle & CircleInternals);
  if (layer instanceof L.GridLayer) mendGridLayer(layer as Parameters<typeof mendGridLayer>[0]);
  if (layer instanceof StockWmsLayer) {
    intercept(layer, 'getTileUrl', (urlOf: (coords: Coords) => string, coords: Coords) =>
      withExactBox(urlOf(coords), layer as TileLayer.WMS, coords),
    );
  }
}

/** Makes a scale bar measure at the centre of the map, where Leaflet measures at its left edge. */
export function mendIfScale(control: unknown): void {
  if (!(control instanceof StockScale) || mended.has(control)) return;
  mended.add(control);
  intercept(control, '_updateScales', (show: (metres: number) => void) => {
    const map = mapOf(control);
    const crs = map.options.crs!;
    const { x, y } = crs.project(map.getCenter());
    show((control.options.maxWidth! * groundScale(planeOf(crs).crs, [x, y])) / crs.scale(map.getZoom()));
  });
}

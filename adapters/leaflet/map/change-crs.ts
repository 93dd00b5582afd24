// The steps by which a map passes from one CRS to another.
import type { CRS, GridLayer, Layer, Map } from 'leaflet';
import { homeExtentOf } from '../../shared/home.js';
import { ProjectedBounds } from '../bounds/projected-bounds.js';
import { groundScaleAt } from '../crs/ground-lengths.js';
import { halt, hasView, pauseTiles } from '../internals.js';
import { L } from '../leaflet.js';
import { planeOf, resolutionAt, sharePlane, transformationOf, zoomFor, type Plane } from '../crs/map-plane.js';
import { checkServable, StockWmsLayer } from '../tiles/wms-box.js';

export function layersOf(map: Map): Layer[] {
  const layers: Layer[] = [];
  map.eachLayer((layer) => layers.push(layer));
  return layers;
}

/** Refuses a layer that could show nothing in a CRS. */
export function checkLayer(layer: Layer, crs: CRS): void {
  if (layer instanceof StockWmsLayer) checkServable(layer.options.crs ?? crs);
}

/** Whether two CRSs are one, though either may be behind a Proxy. Copies of Leaflet's own may differ in their pixels. */
export function isSameCrs(one: CRS, other: CRS): boolean {
  const probe = (crs: CRS) => transformationOf(crs).transform(new L.Point(1, 1), crs.scale(1));
  return sharePlane(one, other) && one.code === other.code && probe(one).equals(probe(other));
}

export function homeBounds(crs: CRS): ProjectedBounds {
  const plane = planeOf(crs);
  return new ProjectedBounds(homeExtentOf(plane.crs, plane.extent), crs);
}

/** In metres. From a neighbouring country or zone the view is kept, and from further off it would be of no use. */
const FAR_FROM_HOME = 2_000_000;

function isFarFromHome({ crs, extent }: Plane, [x, y]: number[]): boolean {
  const [minX, minY, maxX, maxY] = homeExtentOf(crs, extent);
  const nearest = [Math.min(Math.max(x, minX), maxX), Math.min(Math.max(y, minY), maxY)];
  return crs.distance(crs.unproject([x, y]), crs.unproject(nearest)) > FAR_FROM_HOME;
}

/** The same place at the same scale in another CRS, unless it lies outside that CRS's extent or far from its home. */
function viewIn(map: Map, crs: CRS) {
  const [before, plane] = [map.options.crs!, planeOf(crs)];
  const { lat, lng } = map.wrapLatLng(map.getCenter());
  const [x, y] = plane.exact.forward([lng, lat]);
  const [minX, minY, maxX, maxY] = plane.extent;
  if (!(x >= minX && x <= maxX && y >= minY && y <= maxY) || isFarFromHome(plane, [x, y])) return undefined;
  const centre = new L.LatLng(lat, lng);
  const metresPerPixel = resolutionAt(before, map.getZoom()) * groundScaleAt(map.getCenter(), before);
  return { centre, zoom: zoomFor(crs, metresPerPixel / groundScaleAt(centre, crs)) };
}

/**
 * Starts tile layers afresh, since they read the CRS when they join a map. They do not leave it: a layers control would
 * take that for the user's choice, and fire `baselayerchange`.
 */
function restartTiles(map: Map): void {
  const layers = layersOf(map).filter((layer): layer is GridLayer => layer instanceof L.GridLayer);
  const { minZoom, maxZoom } = map.options;
  // With limits of its own, the map does not zoom to suit each layer that comes and goes.
  Object.assign(map.options, { minZoom: map.getMinZoom(), maxZoom: map.getMaxZoom() });
  const resumers = layers.map(pauseTiles);
  try {
    for (const layer of layers) {
      if (hasView(map)) layer.onRemove(map);
      layer.beforeAdd?.(map);
      if (hasView(map)) layer.onAdd(map);
    }
  } finally {
    for (const resume of resumers) resume();
    Object.assign(map.options, { minZoom, maxZoom });
  }
}

/** Keeps the place and the scale if the place is near the new CRS's home, and otherwise opens on that home. */
export function changeCrs(map: Map, crs: CRS): void {
  if (hasView(map)) halt(map);
  const view = hasView(map) ? viewIn(map, crs) : undefined;
  const [minZoom, maxZoom] = [map.getMinZoom(), map.getMaxZoom()];
  map.options.crs = crs;
  restartTiles(map);
  const atOnce = { reset: true, animate: false };
  if (view) map.setView(view.centre, view.zoom, atOnce);
  else if (hasView(map)) map.fitBounds(homeBounds(crs), atOnce);
  if (minZoom !== map.getMinZoom() || maxZoom !== map.getMaxZoom()) map.fire('zoomlevelschange');
}

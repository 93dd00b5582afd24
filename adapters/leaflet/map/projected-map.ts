import type { Map, MapOptions } from 'leaflet';
import { invalidArgument } from '../../shared/arguments.js';
import { checkLayer, layersOf } from './change-crs.js';
import { hasView, listenersToMoves, refreshScale } from '../internals.js';
import { L } from '../leaflet.js';
import { mendHandlers, withProjectedMethods } from './methods.js';
import { IS_PROJECTED } from './object-tags.js';
import { isScale, mendLayer, mendScale } from './mend-layers.js';
import { planeOf } from '../crs/map-plane.js';
import { reloadTiles } from '../tiles/reload.js';
import { StockWmsLayer } from '../tiles/wms-box.js';

/**
 * A Leaflet map whose bounds are rectangles on the map, so that they are right around a pole and in a cone. Stock
 * circles, WMS layers, tile layers with `bounds` and scale bars are right on it too.
 */
export class ProjectedMap extends withProjectedMethods(L.Map) {
  constructor(element: string | HTMLElement, options?: MapOptions) {
    if (options?.crs) planeOf(options.crs);
    super(element, options);
    mendHandlers(this);
  }
}

function checkIsMap(map: Map): void {
  if (map instanceof L.Map) return;
  invalidArgument(
    typeof (map as Partial<Map>)?.eachLayer === 'function' && 'getPanes' in map
      ? "This map comes from another copy of Leaflet than the one that 'leaflet' names. In vue-leaflet, leave " +
          'use-global-leaflet on; otherwise have the bundler resolve both to one file'
      : "upgradeMap takes Leaflet's own map, such as react-leaflet's useMap() or vue-leaflet's leafletObject",
  );
}

/** Gives a map that something else has made, with its layers and controls, all that a `ProjectedMap` does. */
export function upgradeMap(map: Map): ProjectedMap {
  checkIsMap(map);
  if (IS_PROJECTED in map) return map as Map as ProjectedMap;
  const layers = layersOf(map);
  planeOf(map.options.crs!);
  for (const layer of layers) checkLayer(layer, map.options.crs!);

  // A plugin's subclass keeps its own methods, under ours.
  const Base = map.constructor as typeof L.Map;
  const isStock = Object.getPrototypeOf(map) === L.Map.prototype;
  Object.setPrototypeOf(map, (isStock ? ProjectedMap : withProjectedMethods(Base)).prototype);
  mendHandlers(map);
  for (const layer of layers) {
    mendLayer(layer);
    const hasBounds = layer instanceof L.GridLayer && Reflect.get(layer.options, 'bounds');
    if (layer instanceof L.Circle) layer.redraw();
    else if (layer instanceof StockWmsLayer || hasBounds) reloadTiles(layer);
  }
  for (const control of listenersToMoves(map).filter(isScale)) {
    mendScale(control);
    if (hasView(map)) refreshScale(control);
  }
  if (map.options.maxBounds) map.setMaxBounds(map.options.maxBounds);
  return map as ProjectedMap;
}

import type { GridLayer, GridLayerOptions } from 'leaflet';
import { ProjectedBounds } from '../bounds/projected-bounds.js';
import { interceptTileFilter, mapOf, wrappedCoords } from '../internals.js';
import { findPlane } from '../crs/map-plane.js';
import { tileRectangle } from './tile-box.js';

/** Tests a layer's `bounds` against each tile's true rectangle. Leaflet uses two corners, which fails round a pole. */
export function mendTileBounds(layer: GridLayer, applies = () => true): void {
  interceptTileFilter(layer, (isValid, coords) => {
    const options: GridLayerOptions = layer.options;
    const { bounds } = options;
    const crs = mapOf(layer).options.crs!;
    if (!bounds || !applies() || !findPlane(crs)) return isValid(coords);
    options.bounds = undefined;
    const isOnMap = isValid(coords);
    options.bounds = bounds;
    return isOnMap && new ProjectedBounds(tileRectangle(layer, wrappedCoords(layer, coords)), crs).overlaps(bounds);
  });
}

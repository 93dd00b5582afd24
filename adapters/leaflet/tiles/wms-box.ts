// The box of a WMS request.
import type { Coords, CRS, TileLayer } from 'leaflet';
import { CrsError, type Extent } from '../../../src/running.js';
import { mapOf } from '../internals.js';
import { inEither, L } from '../leaflet.js';
import { findPlane, haveSameCoordinates, planeOf } from '../crs/map-plane.js';
import { tileRectangle } from './tile-box.js';

export const StockWmsLayer: typeof TileLayer.WMS = inEither('WMSTileLayer', () => L.TileLayer.WMS);

/** A GetMap URL with another box, in the axis order that its version and CRS call for. */
export function withBox(url: string, layer: TileLayer.WMS, crs: CRS, [minX, minY, maxX, maxY]: Extent): string {
  const swapped = parseFloat(layer.wmsParams.version ?? '') >= 1.3 && planeOf(crs).northingFirst;
  return url.replace(/([?&]bbox=)[^&]*/i, `$1${swapped ? [minY, minX, maxY, maxX] : [minX, minY, maxX, maxY]}`);
}

/** A GetMap URL with the exact box of a tile of the map. */
export function withExactBox(url: string, layer: TileLayer.WMS, coords: Coords): string {
  const shown = mapOf(layer).options.crs!;
  const requested = layer.options.crs ?? shown;
  if (!findPlane(shown) || !findPlane(requested) || !haveSameCoordinates(shown, requested)) return url;
  return withBox(url, layer, requested, tileRectangle(layer, coords));
}

/** A server would answer in westings or southings, which tiles cannot be turned from. */
export function checkServable(crs: CRS): void {
  if (findPlane(crs)?.isTurned) {
    throw new CrsError(
      'unsupported',
      'Leaflet cannot show a WMS in westings or southings; use the east-north form of the CRS',
    );
  }
}

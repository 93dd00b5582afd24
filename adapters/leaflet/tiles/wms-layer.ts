import type { Coords, CRS, Map, TileLayer } from 'leaflet';
import { CrsError } from '../../../src/running.js';
import { mapOf } from '../internals.js';
import { inEither, L } from '../leaflet.js';
import { findPlane } from '../crs/map-plane.js';
import { tileRectangle } from './tile-box.js';

export const StockWmsLayer: typeof TileLayer.WMS = inEither('WMSTileLayer', () => L.TileLayer.WMS);

/** A GetMap URL with the tile's exact box, in the axis order that its version and CRS call for. */
export function withExactBox(url: string, layer: TileLayer.WMS, coords: Coords): string {
  const { crs } = mapOf(layer).options;
  const [shown, requested] = [findPlane(crs!), findPlane(layer.options.crs ?? crs!)];
  if (!shown || !requested || (shown.id !== requested.id && !shown.crs.equals(requested.crs))) return url;
  const [minX, minY, maxX, maxY] = tileRectangle(layer, coords);
  const swapped = parseFloat(layer.wmsParams.version ?? '') >= 1.3 && requested.northingFirst;
  return url.replace(/([?&]bbox=)[^&]*/i, `$1${swapped ? [minY, minX, maxY, maxX] : [minX, minY, maxX, maxY]}`);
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

/** Leaflet's WMS layer, with exact tile boxes and the right axis order in WMS 1.3.0. */
export class WmsLayer extends StockWmsLayer {
  override addTo(map: Parameters<TileLayer['addTo']>[0]): this {
    if (map instanceof L.Map) checkServable(this.options.crs ?? (map as Map).options.crs!);
    return super.addTo(map);
  }

  override getTileUrl(coords: Coords): string {
    return withExactBox(super.getTileUrl(coords), this, coords);
  }
}

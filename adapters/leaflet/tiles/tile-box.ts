import type { Coords, GridLayer, Map } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { mapOf } from '../internals.js';
import { L } from '../leaflet.js';
import { transformationOf } from '../crs/map-plane.js';

/** A layer whose tiles do not start at the map's origin tells where each one is: left, top, right and bottom. */
type AnyGridLayer = GridLayer & { pixelsOfTile?(coords: Coords): Extent };

/** The rectangle on the plane between two pixel positions at a zoom. */
export function pixelRectangle(map: Map, [left, top, right, bottom]: Extent, zoom: number): Extent {
  const crs = map.options.crs!;
  const [min, max] = [new L.Point(left, bottom), new L.Point(right, top)].map((pixel) =>
    transformationOf(crs).untransform(pixel, crs.scale(zoom)),
  );
  return [min.x, min.y, max.x, max.y];
}

/** A tile's exact rectangle on the plane. */
export function tileRectangle(layer: AnyGridLayer, coords: Coords): Extent {
  const { x, y, z } = coords;
  const size = layer.getTileSize();
  const pixels = layer.pixelsOfTile?.(coords) ?? [x * size.x, y * size.y, (x + 1) * size.x, (y + 1) * size.y];
  return pixelRectangle(mapOf(layer), pixels, z);
}

import type { Coords, GridLayer, Map, Transformation } from 'leaflet';
import type { Extent } from '../../src/index.js';
import { L } from './leaflet.js';

export function mapOf(layer: object): Map {
  return (layer as { _map: Map })._map;
}

/** The rectangle on the plane between two pixel positions at a zoom. */
export function pixelRectangle(map: Map, [left, top, right, bottom]: Extent, zoom: number): Extent {
  const crs = map.options.crs!;
  const { transformation } = crs as unknown as { transformation: Transformation };
  const [min, max] = [new L.Point(left, bottom), new L.Point(right, top)].map((pixel) =>
    transformation.untransform(pixel, crs.scale(zoom)),
  );
  return [min.x, min.y, max.x, max.y];
}

/** A tile's exact rectangle on the plane. */
export function tileRectangle(layer: GridLayer, { x, y, z }: Coords): Extent {
  const size = layer.getTileSize();
  return pixelRectangle(mapOf(layer), [x * size.x, y * size.y, (x + 1) * size.x, (y + 1) * size.y], z);
}

// Paints the tiles of a raster source in the map's grid.
import { asCrs, createTransform, CrsError, type Extent, type TileLevel } from '../../src/running.js';
import { squareOf } from '../../src/vector/grid.js';
import { denser, limitedTo, tiledSource, usableLevels, worldLevels } from '../../src/warp/index.js';
import { paintTile } from '../shared/warp/paint-tile.js';
import { withLoader } from '../shared/warp/supply.js';
import type { Projection } from './projection.js';
import type { GetTile } from './protocol.js';
import { densityOf, type TileSet } from './tile-set.js';

/** Gives a tile's bytes or its picture, or nothing if the source lacks it. */
type LoadTile = (z: number, x: number, y: number, signal: AbortSignal) => Promise<unknown>;

/** The side of the tiles that are made, in pixels of the map. */
export const RASTER_TILE_SIZE = 512;

/** Just past Web Mercator's last latitude. */
const LAST_LATITUDE = 85.06;

function levelsOf({ minzoom, maxzoom, tileSize, bounds }: TileSet): TileLevel[] {
  const all = worldLevels(asCrs('EPSG:3857'), 1, tileSize, maxzoom);
  const [west = 0, south = 0, east = 0, north = 0] = bounds ?? [];
  if (!(west < east && south < north)) return usableLevels(all, minzoom);
  const box: Extent = [
    Math.max(west, -180),
    Math.max(south, -LAST_LATITUDE),
    Math.min(east, 180),
    Math.min(north, LAST_LATITUDE),
  ];
  const extent = createTransform('CRS:84', 'EPSG:3857').forwardExtent(box);
  return usableLevels(
    all.map((level) => limitedTo(extent, level)),
    minzoom,
  );
}

async function toImage(data: unknown, name: string) {
  if (data instanceof ImageBitmap || data instanceof HTMLImageElement) return data;
  const bytes = data as ArrayBuffer | null | undefined;
  if (!bytes?.byteLength) return undefined;
  return createImageBitmap(new Blob([bytes])).catch((cause) => {
    throw new CrsError('load-failed', `The raster tile ${name} is not an image that this browser reads`, { cause });
  });
}

export function rasterTiles(
  set: TileSet,
  projection: Projection,
  load: LoadTile,
  onError: (error: CrsError) => void,
): GetTile {
  const density = densityOf(set);
  const levels = levelsOf(set).map((level) => denser(level, density));
  const side = density * RASTER_TILE_SIZE;
  const source = withLoader(tiledSource(asCrs('EPSG:3857'), levels), async ({ level, column, row }, signal) =>
    toImage(await load(Number(level.id), column, row, signal), `${level.id}/${column}/${row}`),
  );
  return async (z, x, y, signal) => {
    const { left, top, width } = squareOf(projection, z, x, y);
    const extent: Extent = [left, top - width, left + width, top];
    const { canvas, errors } = await paintTile(source, { crs: projection.crs, extent, side, signal });
    for (const error of errors) onError(error as CrsError);
    return createImageBitmap(canvas);
  };
}

// The new grid, and how its zooms compare with a source's.
import { resolve } from '../crs/crs.js';
import { quote, refuse } from '../definition/errors.js';
import type { Crs, TileGrid } from '../running.js';
import { homeScaleOf } from './detail.js';
import { DEEPEST_ZOOM, webMercatorGrid } from './source/levels.js';
import { planeOf, type Plane } from './source/plane.js';
import type { WarpedVectorTiles, WarpVectorOptions } from './types.js';

/** A new tile, on the map. */
export interface Square {
  left: number;
  top: number;
  width: number;
}

/** EPSG's method for EPSG:32600 and 32700, whose map is torn between every two zones. */
const ZONED_GRID = 9824;

type Grid = Pick<WarpedVectorTiles, 'origin' | 'width' | 'zoomShift'>;
type GridOptions = Pick<WarpVectorOptions, 'origin' | 'width' | 'sourceGrid'>;

export function sourceOf({ sourceGrid }: GridOptions): { grid: TileGrid; plane: Plane } {
  if (sourceGrid !== undefined && !(sourceGrid?.levels?.length && sourceGrid.crs))
    refuse('invalid-argument', 'sourceGrid is a TileGrid, such as parseTileMatrixSet gives');
  const grid = sourceGrid ?? webMercatorGrid();
  return { grid, plane: planeOf(resolve(grid.crs.northUp()), grid.extent) };
}

/** What `warpVectorTiles` gives for these options, whatever the source. */
export function gridOf(crs: Crs, options: GridOptions = {}): Grid {
  if (crs.method?.epsgCode === ZONED_GRID)
    refuse('unsupported', 'Vector tiles cannot be cut for all the zones of a grid at once; use the CRS of one zone');
  const map = crs.northUp();
  const [minX, minY, maxX, maxY] = map.extent;
  const { origin = [minX, maxY], width = Math.max(maxX - minX, maxY - minY) } = options;
  if (origin?.length !== 2 || !Number.isFinite(origin[0]) || !Number.isFinite(origin[1]))
    refuse('invalid-argument', 'The origin is an x and a y');
  if (!(Number.isFinite(width) && width > 0)) refuse('invalid-argument', `The width cannot be ${quote(width)}`);
  const { grid, plane } = sourceOf(options);
  const [{ resolution, tileSize }] = grid.levels;
  const shift = Math.log2((resolution * tileSize[0]) / (width * homeScaleOf(map, plane)));
  // Rounded, so that it is 0 where the two grids are one.
  return { origin: [origin[0], origin[1]], width, zoomShift: Math.round(1e6 * shift) / 1e6 || 0 };
}

export function squareOf({ origin, width: whole }: Grid, z: number, x: number, y: number): Square {
  if (![z, x, y].every(Number.isInteger) || z < 0 || z > DEEPEST_ZOOM) {
    const name = quote(`${z}/${x}/${y}`);
    refuse('invalid-argument', `There is no tile ${name}: all three are integers, and z is from 0 to ${DEEPEST_ZOOM}`);
  }
  const width = whole / 2 ** z;
  return { left: origin[0] + x * width, top: origin[1] - y * width, width };
}

// The levels of a source, as grids on its plane.
import { quote, refuse } from '../../definition/errors.js';
import type { Extent } from '../../math/points.js';
import { asCrs, type TileGrid, type TileLevel } from '../../running.js';
import type { Plane } from './plane.js';

export interface Level {
  zoom: number;
  left: number;
  top: number;
  /** Of a tile. */
  width: number;
  height: number;
  columns: number;
  rows: number;
  /** The columns go right round the world. */
  wraps: boolean;
  /** How many rows past the first and the last the poles are, or 0 where the level has no caps. */
  capRows: number;
  bottomUp: boolean;
  limits: TileLevel['limits'];
}

export const DEEPEST_ZOOM = 30;

/** Where OpenMapTiles and Shortbread end. */
const USUAL_MAX_ZOOM = 14;

/** As a share of the world. Capabilities round their scales. */
const SLACK = 1e-6;

export function webMercatorGrid(): TileGrid {
  const half = Math.PI * 6378137;
  const levels = Array.from({ length: DEEPEST_ZOOM + 1 }, (_, z): TileLevel => {
    const resolution = (2 * half) / 512 / 2 ** z;
    const matrixSize: [number, number] = [2 ** z, 2 ** z];
    return { id: String(z), resolution, origin: [-half, half], tileSize: [512, 512], matrixSize, bottomUp: false };
  });
  return {
    id: 'WebMercatorQuad',
    crs: asCrs('EPSG:3857'),
    code: 'EPSG:3857',
    levels,
    extent: [-half, -half, half, half],
  };
}

function levelOf(given: TileLevel, zoom: number, { period, caps }: Plane, isTms: boolean): Level {
  const { origin, resolution, tileSize, matrixSize, limits } = given;
  const [width, height] = tileSize.map((pixels) => pixels * resolution);
  const [columns, rows] = matrixSize;
  const wraps = Math.abs(columns * width - period) < SLACK * period;
  const hasCaps = caps && Math.abs(rows * height - 2 * caps.toEdge) < SLACK * period;
  const capRows = hasCaps ? (caps.toPole - caps.toEdge) / height : 0;
  const bottomUp = isTms || given.bottomUp;
  return { zoom, left: origin[0], top: -origin[1], width, height, columns, rows, wraps, capRows, bottomUp, limits };
}

export interface Range {
  minZoom?: number;
  maxZoom?: number;
  scheme?: string;
}

/** From the coarsest that the source has to the finest. */
export function levelsOf(grid: TileGrid, plane: Plane, range: Range, isWebMercator: boolean): Level[] {
  const { minZoom = 0, scheme = 'xyz' } = range;
  const { maxZoom = isWebMercator ? Math.max(minZoom, USUAL_MAX_ZOOM) : grid.levels.length - 1 } = range;
  if (![minZoom, maxZoom].every(Number.isInteger) || minZoom < 0 || minZoom > Math.min(maxZoom, grid.levels.length - 1))
    refuse('invalid-argument', `The source's zooms cannot run from ${quote(minZoom)} to ${quote(maxZoom)}`);
  if (scheme !== 'xyz' && scheme !== 'tms')
    refuse('invalid-argument', `scheme is 'xyz' or 'tms', not ${quote(scheme)}`);
  return grid.levels.map((level, zoom) => levelOf(level, zoom, plane, scheme === 'tms')).slice(minZoom, maxZoom + 1);
}

/** A box of the plane, counted in tiles. */
export function inTiles({ left, top, width, height }: Level, [minX, minY, maxX, maxY]: Extent): Extent {
  return [(minX - left) / width, (minY - top) / height, (maxX - left) / width, (maxY - top) / height];
}

// Where the tiles of a grid fall on a map in the grid's own CRS, whatever the map's zooms and origin.
import type { Bounds, Coords, CRS, Point } from 'leaflet';
import type { Extent, TileLevel } from '../../../src/running.js';
import { nearestLevel, rangeOf, tileCount } from '../../../src/warp/index.js';
import { L } from '../leaflet.js';
import { planeOf, resolutionAt, transformationOf } from '../crs/map-plane.js';

/** Tiles side by side, in the map's pixels at one zoom. Neither the corner nor the size need be whole. */
export interface Lattice {
  corner: Point;
  tileSize: Point;
}

export interface Layout extends Lattice {
  level: TileLevel;
  /** How many times smaller than their own size the tiles are shown. */
  reduction: number;
  /** The columns after which the world repeats, where it does. */
  period: number | undefined;
}

/** In pixels: how far a level may be from the width of the world, and still be repeated. */
const PERIOD_SLACK = 1;
/** One zoom out, with the rounding to it. The tiles in a view grow as the square of this. */
const MOST_REDUCTION = 2 * Math.SQRT2;
/** So few tiles may all be loaded, however small they are shown. */
const FEW_TILES = 64;

/** `density` is 2 to take a level with twice the pixels each way. */
export function layOut(levels: readonly TileLevel[], crs: CRS, zoom: number, density: number): Layout {
  const resolution = resolutionAt(crs, zoom);
  const level = nearestLevel(levels, resolution / density);
  const corner = transformationOf(crs).transform(new L.Point(...level.origin), crs.scale(zoom));
  const tileSize = new L.Point(...level.tileSize).multiplyBy(level.resolution / resolution);
  const [minX, , maxX] = planeOf(crs).extent;
  const [columns] = level.matrixSize;
  const repeats = crs.wrapLng && Math.abs(columns * tileSize.x - (maxX - minX) / resolution) < PERIOD_SLACK;
  return { level, corner, tileSize, reduction: resolution / level.resolution, period: repeats ? columns : undefined };
}

/** A view far out from a layer's first level would need thousands of its tiles. */
export function isAffordable({ level, reduction }: Layout, density: number): boolean {
  return reduction <= MOST_REDUCTION * density || tileCount(level) <= FEW_TILES;
}

/** Each edge is rounded by itself, so that neighbours meet on a whole pixel and no line shows between them. */
export function tilePixels({ corner, tileSize }: Lattice, column: number, row: number): Extent {
  const x = (edge: number) => Math.round(corner.x + edge * tileSize.x);
  const y = (edge: number) => Math.round(corner.y + edge * tileSize.y);
  return [x(column), y(row), x(column + 1), y(row + 1)];
}

/** The first and last column and row under some pixels. */
export function tilesUnder({ corner, tileSize }: Lattice, { min, max }: Bounds): Bounds {
  // A sliver that the rounding of its edges would leave outside is not worth a request.
  const inTiles = (pixel: Point, inset: number) => pixel.add([inset, inset]).subtract(corner).unscaleBy(tileSize);
  return new L.Bounds(inTiles(min!, 0.25).floor(), inTiles(max!, -0.25).floor());
}

/** A range of tiles, cut down to the level's. One that misses it keeps the nearest tiles, since bounds are never empty. */
export function confined({ min, max }: Bounds, { level, period }: Layout): Bounds {
  const [firstColumn, firstRow, lastColumn, lastRow] = rangeOf(level);
  const confine = ({ x, y }: Point) =>
    new L.Point(period ? x : Math.max(firstColumn, Math.min(lastColumn, x)), Math.max(firstRow, Math.min(lastRow, y)));
  return new L.Bounds(confine(min!), confine(max!));
}

export function wrappedColumn({ period }: Layout, column: number): number {
  return period ? column - period * Math.floor(column / period) : column;
}

export function levelHas(layout: Layout, { x, y }: Coords): boolean {
  const [firstColumn, firstRow, lastColumn, lastRow] = rangeOf(layout.level);
  const column = wrappedColumn(layout, x);
  return column >= firstColumn && column <= lastColumn && y >= firstRow && y <= lastRow;
}

// Makes the levels of a source.
import type { Crs, Extent, TileLevel } from '../running.js';
import type { TileRange } from './levels.js';

/** At this zoom a pixel of Web Mercator is a seventh of a millimetre. */
export const LAST_ZOOM = 30;
/** In tiles: how far rounding may carry an edge past the tile that it ends with. */
const ROUNDING = 1e-5;

/** The usual grid of a whole world, in which each tile becomes four at the next zoom. A level's id is its zoom. */
export function worldLevels(crs: Crs, columns: number, tileSize: number, lastZoom: number): TileLevel[] {
  const [west, , east] = crs.extent;
  const side = (east - west) / columns;
  return Array.from({ length: Math.min(lastZoom, LAST_ZOOM) + 1 }, (_, zoom) => {
    const rows = 2 ** zoom;
    return {
      id: String(zoom),
      resolution: side / rows / tileSize,
      origin: [west, side / 2],
      tileSize: [tileSize, tileSize],
      matrixSize: [columns * rows, rows],
      bottomUp: false,
    };
  });
}

/** The same tiles in more pixels, as `{r}` asks for. */
export function denser<Level extends TileLevel>(level: Level, density: number): Level {
  const [width, height] = level.tileSize;
  return { ...level, resolution: level.resolution / density, tileSize: [width * density, height * density] };
}

type Lattice = Pick<TileLevel, 'origin' | 'resolution' | 'tileSize'>;

/** The tiles that an extent meets, whether or not a level has them. */
export function rangeOver([minX, minY, maxX, maxY]: Extent, { origin, resolution, tileSize }: Lattice): TileRange {
  const column = (x: number) => (x - origin[0]) / resolution / tileSize[0];
  const row = (y: number) => (origin[1] - y) / resolution / tileSize[1];
  const first = (edge: number) => Math.floor(edge + ROUNDING);
  const last = (edge: number) => Math.ceil(edge - ROUNDING) - 1;
  return [first(column(minX)), first(row(maxY)), last(column(maxX)), last(row(minY))];
}

/** A level of a map library's own grid, whose tiles may be counted from anywhere, as those of a TMS are from below. */
export interface LibraryLevel extends TileLevel {
  readonly zoom: number;
  /** The library's column and row for the level's top left tile. */
  readonly first: [column: number, row: number];
}

export function libraryLevel(zoom: number, lattice: Lattice, range: TileRange): LibraryLevel {
  const { origin, resolution, tileSize } = lattice;
  const [firstColumn, firstRow, lastColumn, lastRow] = range;
  return {
    id: String(zoom),
    zoom,
    first: [firstColumn, firstRow],
    resolution,
    origin: [origin[0] + firstColumn * tileSize[0] * resolution, origin[1] - firstRow * tileSize[1] * resolution],
    tileSize,
    matrixSize: [lastColumn - firstColumn + 1, lastRow - firstRow + 1],
    bottomUp: false,
  };
}

/** A level with only the tiles that an extent meets. */
export function limitedTo<Level extends TileLevel>(extent: Extent, level: Level): Level {
  const [left, top, right, bottom] = rangeOver(extent, level);
  const [columns, rows] = level.matrixSize;
  const limits = [Math.max(0, left), Math.max(0, top), Math.min(columns - 1, right), Math.min(rows - 1, bottom)];
  return { ...level, limits: limits[0] <= limits[2] && limits[1] <= limits[3] ? limits : null };
}

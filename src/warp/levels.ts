// Questions about the levels of a tile grid.
import type { Extent, TileLevel } from '../running.js';

/** A tile of a grid, with its row counted from the top. */
export interface SourceTile {
  level: TileLevel;
  column: number;
  row: number;
}

/** First column, first row, last column and last row. */
export type TileRange = NonNullable<TileLevel['limits']>;

/** The tiles that a level has. */
export function rangeOf({ limits, matrixSize: [columns, rows] }: TileLevel): TileRange {
  return limits ?? [0, 0, columns - 1, rows - 1];
}

export function tileCount(level: TileLevel): number {
  const [firstColumn, firstRow, lastColumn, lastRow] = rangeOf(level);
  return (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1);
}

/** The rectangle that the tiles of some levels cover between them. */
export function coverageOf(levels: readonly TileLevel[]): Extent {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const level of levels) {
    const [firstColumn, firstRow, lastColumn, lastRow] = rangeOf(level);
    const [width, height] = level.tileSize.map((pixels) => pixels * level.resolution);
    const [left, top] = level.origin;
    minX = Math.min(minX, left + firstColumn * width);
    maxX = Math.max(maxX, left + (lastColumn + 1) * width);
    minY = Math.min(minY, top - (lastRow + 1) * height);
    maxY = Math.max(maxY, top - firstRow * height);
  }
  return [minX, minY, maxX, maxY];
}

export function tileExtent({ level, column, row }: SourceTile): Extent {
  return coverageOf([{ ...level, limits: [column, row, column, row] }]);
}

/** The levels that have tiles, between two of the grid's own zooms. */
export function usableLevels(levels: readonly TileLevel[], first = 0, last = Infinity): TileLevel[] {
  return levels.filter(({ limits }, zoom) => limits !== null && zoom >= first && zoom <= last);
}

/** How many doublings lie between a level's pixels and those of a resolution. */
export function doublingsFrom(level: TileLevel, resolution: number): number {
  return Math.abs(Math.log2(level.resolution / resolution));
}

export function nearestLevel(levels: readonly TileLevel[], resolution: number): TileLevel {
  return levels.reduce((best, level) =>
    doublingsFrom(level, resolution) < doublingsFrom(best, resolution) ? level : best,
  );
}

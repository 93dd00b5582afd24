// What a cell needs from one level of the source.
import type { Extent, TileLevel } from '../running.js';
import { rangeOf, type SourceTile } from './levels.js';
import type { Cell } from './mesh.js';
import type { Source } from './source.js';
import { CELLS_PER_STEP, type Steps } from './steps.js';

/** A source tile where a cell meets it. */
export interface Piece extends SourceTile {
  /** How many worlds to the east of its own place it is drawn. */
  copy: number;
  /** Set for the strip between the tile's edge and a pole, in place of the tile. */
  cap?: 'top' | 'bottom';
}

/** How many times a picture is halved across, and down. */
export type Halvings = [across: number, down: number];

/** Source pixels to a pixel of the map. Up to here smoothing copes, and the picture stays sharper than a halved one. */
const MOST_SQUEEZE = 1.6;

export const keyOf = ({ column, row }: SourceTile) => `${column} ${row}`;

/** Whether a piece is drawn from its tile, and not with a plain colour. */
export const needsTile = ({ cap }: Piece, { caps }: Source) => !cap || caps!.fill === 'edge';

export function halvingsFor({ ux, uy, vx, vy }: Cell, { resolution, tileSize }: TileLevel): Halvings {
  const along = (squeeze: number, length: number) =>
    Math.min(Math.ceil(Math.log2(length)), Math.max(0, Math.ceil(Math.log2(squeeze / MOST_SQUEEZE))));
  return [along(Math.hypot(ux, uy) / resolution, tileSize[0]), along(Math.hypot(vx, vy) / resolution, tileSize[1])];
}

/** A position on the source's plane in a level's pixels, which count from its top left corner. */
export function pixelIn({ origin, resolution }: TileLevel, u: number, v: number): [number, number] {
  return [(u - origin[0]) / resolution, (origin[1] - v) / resolution];
}

/** Left, top, right and bottom in a level's pixels, with one more halved pixel all round for smoothing to draw on. */
export function footprintOf(cell: Cell, level: TileLevel): Extent {
  const [x, y] = pixelIn(level, cell.u, cell.v);
  const [across, down] = halvingsFor(cell, level);
  const half = cell.isPoint ? 0 : cell.size / 2 / level.resolution;
  const reachX = half * (Math.abs(cell.ux) + Math.abs(cell.uy)) + 2 ** across;
  const reachY = half * (Math.abs(cell.vx) + Math.abs(cell.vy)) + 2 ** down;
  return [x - reachX, y - reachY, x + reachX, y + reachY];
}

/** The source's copy of the world in a level's pixels. */
export function worldIn(level: TileLevel, { west, width }: NonNullable<Source['world']>) {
  return { left: pixelIn(level, west, 0)[0], width: width / level.resolution };
}

/** A footprint's span from left to right, cut where the world ends, with each part moved into the source's copy. */
function spansOf([left, , right]: Extent, level: TileLevel, source: Source) {
  if (!source.world) return [{ left, right, copy: 0 }];
  const world = worldIn(level, source.world);
  const copyAt = (x: number) => Math.floor((x - world.left) / world.width);
  const spans = [];
  for (let copy = Math.max(-1, copyAt(left)); copy <= Math.min(1, copyAt(right)); copy++) {
    // Less half a pixel, so that a span which ends with the world does not reach into a tile beyond it.
    const end = world.left + world.width - 0.5;
    const within = (x: number) => Math.max(world.left + 0.5, Math.min(end, x - copy * world.width));
    spans.push({ left: within(left), right: within(right), copy });
  }
  return spans;
}

/** One at a time, since at a fine level a cell beside a pole meets more than could be listed. */
export function* piecesUnder(footprint: Extent, level: TileLevel, source: Source): Generator<Piece> {
  const [width, height] = level.tileSize;
  const [firstColumn, firstRow, lastColumn, lastRow] = rangeOf(level);
  const [top, bottom] = [Math.floor(footprint[1] / height), Math.floor(footprint[3] / height)];
  const bottomRow = level.matrixSize[1] - 1;
  const hasTopCap = source.caps && top < 0 && firstRow === 0;
  const hasBottomCap = source.caps && bottom > bottomRow && lastRow === bottomRow;
  const [fromRow, toRow] = [Math.max(firstRow, top), Math.min(lastRow, bottom)];
  if (fromRow > toRow && !hasTopCap && !hasBottomCap) return;
  for (const { left, right, copy } of spansOf(footprint, level, source)) {
    const toColumn = Math.min(lastColumn, Math.floor(right / width));
    for (let column = Math.max(firstColumn, Math.floor(left / width)); column <= toColumn; column++) {
      if (hasTopCap) yield { level, column, row: 0, copy, cap: 'top' };
      for (let row = fromRow; row <= toRow; row++) yield { level, column, row, copy };
      if (hasBottomCap) yield { level, column, row: bottomRow, copy, cap: 'bottom' };
    }
  }
}

/** The tiles of a level that some cells are drawn from, by key; undefined as soon as they meet one that is not allowed. */
export function* tilesFor(
  cells: Cell[],
  level: TileLevel,
  source: Source,
  isAllowed: (key: string) => boolean,
): Steps<Map<string, SourceTile> | undefined> {
  const tiles = new Map<string, SourceTile>();
  for (const [k, cell] of cells.entries()) {
    if (k % CELLS_PER_STEP === 0) yield;
    for (const piece of piecesUnder(footprintOf(cell, level), level, source)) {
      const key = keyOf(piece);
      if (!isAllowed(key)) return undefined;
      if (needsTile(piece, source)) tiles.set(key, piece);
    }
  }
  return tiles;
}

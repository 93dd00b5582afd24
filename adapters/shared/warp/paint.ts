// Paints a mesh from the tiles of one level. Those are first joined on sheets, and cells lie on whole pixels, which
// leaves no edge for antialiasing to make a seam of.
import type { Extent, TileLevel } from '../../../src/running.js';
import {
  CELLS_PER_STEP,
  footprintOf,
  halvingsFor,
  keyOf,
  needsTile,
  piecesUnder,
  pixelIn,
  worldIn,
  type Cell,
  type Halvings,
  type Piece,
  type Source,
  type Steps,
} from '../../../src/warp/index.js';
import { union } from '../extents.js';
import { createCanvas, halved, type Picture } from './picture.js';

/** What a tile of the map is painted from. A picture that is missing leaves a gap. */
export interface Materials {
  source: Source;
  level: TileLevel;
  pictures: Map<string, Picture | undefined>;
}

/** Cells that share a sheet. */
interface Group {
  halvings: Halvings;
  cells: Cell[];
}

/** In halved pixels. Cells on the two sides of a cut in a projection lie far apart, and one sheet cannot span them. */
const SHEET_SIDE = 1024;

function groupsOf(cells: Cell[], level: TileLevel): Iterable<Group> {
  const groups = new Map<string, Group>();
  for (const cell of cells) {
    const halvings = halvingsFor(cell, level);
    const block = pixelIn(level, cell.u, cell.v).map((pixel, k) => Math.floor(pixel / 2 ** halvings[k] / SHEET_SIDE));
    const key = `${halvings} ${block}`;
    if (!groups.has(key)) groups.set(key, { halvings, cells: [] });
    groups.get(key)!.cells.push(cell);
  }
  return groups.values();
}

/** The part of a level that a group needs, halved as it needs. Boxes are left, top, right, bottom in halved pixels. */
class Sheet {
  private readonly tileWidth: number;
  private readonly tileHeight: number;
  /** Halved pixels to one of the level's. */
  private readonly scaleX: number;
  private readonly scaleY: number;

  constructor(
    private readonly group: Group,
    private readonly materials: Materials,
  ) {
    const [width, height] = materials.level.tileSize;
    this.tileWidth = halved(width, group.halvings[0]);
    this.tileHeight = halved(height, group.halvings[1]);
    this.scaleX = this.tileWidth / width;
    this.scaleY = this.tileHeight / height;
  }

  *paintCells(context: CanvasRenderingContext2D, sheet: HTMLCanvasElement): Steps {
    const { source, level, pictures } = this.materials;
    const footprints = this.group.cells.map((cell) => footprintOf(cell, level));
    const pieces = new Map<string, Piece>();
    for (const footprint of footprints) {
      for (const piece of piecesUnder(footprint, level, source)) {
        const isAtHand = !needsTile(piece, source) || pictures.get(keyOf(piece));
        if (isAtHand) pieces.set(`${keyOf(piece)} ${piece.copy} ${piece.cap}`, piece);
      }
    }
    if (!pieces.size) return;

    // The sheet ends where the pieces do, so that the edge of an enlarged picture stays sharp.
    const needed = footprints.reduce(union);
    const filled = Array.from(pieces.values(), (piece) => this.boxOf(piece)).reduce(union);
    const left = Math.max(filled[0], Math.floor(needed[0] * this.scaleX));
    const top = Math.max(filled[1], Math.floor(needed[1] * this.scaleY));
    const right = Math.min(filled[2], Math.floor(needed[2] * this.scaleX) + 1);
    const bottom = Math.min(filled[3], Math.floor(needed[3] * this.scaleY) + 1);
    if (left >= right || top >= bottom) return;

    Object.assign(sheet, { width: right - left, height: bottom - top });
    for (const piece of pieces.values()) {
      this.drawPiece(sheet, piece, left, top);
      yield;
    }
    for (const [k, cell] of this.group.cells.entries()) {
      this.drawCell(context, cell, sheet, left, top);
      if (k % CELLS_PER_STEP === 0) yield;
    }
  }

  /** How far a copy of the world lies from the source's own. */
  private shiftOf(copy: number): number {
    const { source, level } = this.materials;
    return source.world ? Math.round(copy * worldIn(level, source.world).width * this.scaleX) : 0;
  }

  private boxOf({ column, row, copy, cap, level }: Piece): Extent {
    const left = column * this.tileWidth + this.shiftOf(copy);
    const [top, right, bottom] = [row * this.tileHeight, left + this.tileWidth, (row + 1) * this.tileHeight];
    if (!cap) return [left, top, right, bottom];
    // A cap is lower than the level is high.
    const capHeight = level.matrixSize[1] * this.tileHeight;
    return cap === 'top' ? [left, top - capHeight, right, top] : [left, bottom, right, bottom + capHeight];
  }

  /** Positions are made relative to the sheet here, since a canvas has too few digits for those of a fine level. */
  private drawPiece(sheet: HTMLCanvasElement, piece: Piece, sheetLeft: number, sheetTop: number): void {
    const { source, level, pictures } = this.materials;
    const context = sheet.getContext('2d')!;
    const box = this.boxOf(piece);
    const [left, top, bottom] = [box[0] - sheetLeft, box[1] - sheetTop, box[3] - sheetTop];
    context.save();
    if (source.world) {
      // What a tile holds beyond the end of the world is margin.
      const worldLeft = Math.round(worldIn(level, source.world).left * this.scaleX) - sheetLeft;
      const from = Math.max(0, worldLeft + this.shiftOf(piece.copy));
      const to = Math.min(sheet.width, worldLeft + this.shiftOf(piece.copy + 1));
      context.beginPath();
      context.rect(from, 0, Math.max(0, to - from), sheet.height);
      context.clip();
    }
    const picture = pictures.get(keyOf(piece));
    const { halvings } = this.group;
    const [capTop, capBottom] = [Math.max(0, top), Math.min(sheet.height, bottom)];
    if (!piece.cap) {
      context.drawImage(picture!.halve(level.tileSize, halvings), left, top, this.tileWidth, this.tileHeight);
    } else if (needsTile(piece, source)) {
      const edge = picture!.edge(level.tileSize, halvings[0], piece.cap);
      context.drawImage(edge, left, capTop, this.tileWidth, capBottom - capTop);
    } else {
      context.fillStyle = source.caps!.fill;
      context.fillRect(left, capTop, this.tileWidth, capBottom - capTop);
    }
    context.restore();
  }

  private drawCell(context: CanvasRenderingContext2D, cell: Cell, sheet: HTMLCanvasElement, left: number, top: number) {
    const { level } = this.materials;
    const { x, y, size } = cell;
    const [levelX, levelY] = pixelIn(level, cell.u, cell.v);
    const [centreX, centreY] = [levelX * this.scaleX - left, levelY * this.scaleY - top];
    if (cell.isPoint) return context.drawImage(sheet, Math.floor(centreX), Math.floor(centreY), 1, 1, x, y, 1, 1);

    // The cell's slopes go from its pixels to the sheet's; the canvas needs their inverse.
    const [perU, perV] = [this.scaleX / level.resolution, -this.scaleY / level.resolution];
    const [ux, uy, vx, vy] = [cell.ux * perU, cell.uy * perU, cell.vx * perV, cell.vy * perV];
    const determinant = ux * vy - uy * vx;
    context.save();
    context.beginPath();
    context.rect(x, y, size, size);
    context.clip();
    context.translate(x + size / 2, y + size / 2);
    context.transform(vy / determinant, -vx / determinant, -uy / determinant, ux / determinant, 0, 0);
    context.drawImage(sheet, -centreX, -centreY);
    context.restore();
  }
}

export function* paint(context: CanvasRenderingContext2D, cells: Cell[], materials: Materials): Steps {
  // One canvas for all the sheets, emptied at the end: collecting hundreds of them would be the page's longest task.
  const sheet = createCanvas(0, 0);
  for (const group of groupsOf(cells, materials.level)) yield* new Sheet(group, materials).paintCells(context, sheet);
  sheet.width = 0;
}

// One layer of several source tiles, put together as if it had never been cut.
import type { Extent } from '../../math/points.js';
import type { Cover } from '../cover.js';
import { clipLine } from '../geometry/clip.js';
import { wrapped, type Path, type Shape } from '../geometry/paths.js';
import { outlineWithin } from '../geometry/stitch.js';
import { LINE, POINT, signatureOf, type Feature } from '../mvt/tile.js';
import type { Work } from '../slices.js';
import { boxOfPart, linesOf, pathOf, ringOf, type Cell } from './cell.js';
import { dissolve, type PolygonPiece } from './dissolve.js';
import { join, type LinePiece } from './join.js';
import { mergeOrders } from './order.js';
import type { Gathered, Piece } from './pieces.js';

const meets = (one: Extent, other: Extent) =>
  one[0] <= other[2] && one[2] >= other[0] && one[1] <= other[3] && one[3] >= other[1];

const isWellWithin = (inner: Extent, outer: Extent) =>
  inner[0] > outer[0] && inner[2] < outer[2] && inner[1] > outer[1] && inner[3] < outer[3];

class Mosaic {
  readonly lines: LinePiece[] = [];
  readonly polygons: PolygonPiece[] = [];
  /** The latest feature with each id, and the cell that last added to it. */
  private readonly byId = new Map<Feature['id'], { owner: Gathered; cell: Cell }>();
  /** For each point on a border, which side of it the point was taken from. */
  private readonly borderPoints = new Map<string, string>();

  constructor(private readonly period: number) {}

  /** A feature with the id and the properties of one in another tile is more of the same. */
  private ownerOf(feature: Feature, cell: Cell): Gathered {
    const known = this.byId.get(feature.id);
    const isSame =
      known &&
      known.cell !== cell &&
      known.owner.feature.type === feature.type &&
      signatureOf(known.owner.feature) === signatureOf(feature);
    const owner = isSame ? known.owner : { feature, paths: [], shapes: [] };
    if (feature.id !== undefined) this.byId.set(feature.id, { owner, cell });
    return owner;
  }

  /** A point on a border is in the tiles on both sides of it, or, if they have no buffer, in either. */
  private isRepeat(feature: Feature, { column, row }: Cell, x: number, y: number): boolean {
    if (!Number.isInteger(x) && !Number.isInteger(y)) return false;
    const key = `${wrapped(x, this.period)} ${y} ${feature.id} ${signatureOf(feature)}`;
    const side = `${x - column} ${y - row}`;
    if (!this.borderPoints.has(key)) this.borderPoints.set(key, side);
    return this.borderPoints.get(key) !== side;
  }

  private addPoints(feature: Feature, cell: Cell, owner: Gathered): void {
    const { box, row } = cell;
    const points: Path = pathOf(cell, feature.parts[0], feature.layer.extent);
    for (let k = 0; k < points.length; k += 2) {
      const [x, y] = [points[k], points[k + 1]];
      const isOwn = y >= row && y <= row + 1 && meets([x, y, x, y], box);
      if (isOwn && !this.isRepeat(feature, cell, x, y)) (owner.paths[0] ??= []).push(x, y);
    }
  }

  private addLines(feature: Feature, cell: Cell, owner: Gathered, pieces: Piece[]): void {
    const { extent } = feature.layer;
    for (const part of feature.parts) {
      const box = boxOfPart(cell, part, extent);
      if (!meets(box, cell.box)) continue;
      if (isWellWithin(box, cell.box)) owner.paths.push(pathOf(cell, part, extent));
      else
        for (const path of linesOf(cell, part, extent).flatMap((line) => clipLine(line, cell.box))) {
          const piece = { feature, owner, box, path };
          this.lines.push(piece);
          pieces.push(piece);
        }
    }
  }

  private addPolygons(feature: Feature, cell: Cell, owner: Gathered, pieces: Piece[]): void {
    const { parts, layer } = feature;
    for (let k = 0; k < parts.length; k++) {
      const box = boxOfPart(cell, parts[k], layer.extent);
      if (parts[k].isHole || !meets(box, cell.box)) continue;
      const shape: Shape = [ringOf(cell, parts[k], layer.extent)];
      while (parts[k + 1]?.isHole)
        if (meets(boxOfPart(cell, parts[++k], layer.extent), cell.box))
          shape.push(ringOf(cell, parts[k], layer.extent));
      if (shape.length === 1 && isWellWithin(box, cell.box)) owner.shapes.push(shape);
      else {
        const piece = { feature, owner, box, outline: outlineWithin(shape, cell.box) };
        this.polygons.push(piece);
        pieces.push(piece);
      }
    }
  }

  /** Adds to `order` what settles the feature's place among the others: its pieces, whose owners may change, and itself. */
  add(feature: Feature, cell: Cell, order: { owner: Gathered }[]): void {
    const isNear = feature.parts.some((part) => meets(boxOfPart(cell, part, feature.layer.extent), cell.box));
    if (!isNear) return;
    const owner = this.ownerOf(feature, cell);
    const pieces: Piece[] = [];
    if (feature.type === POINT) this.addPoints(feature, cell, owner);
    else if (feature.type === LINE) this.addLines(feature, cell, owner, pieces);
    else this.addPolygons(feature, cell, owner, pieces);
    for (const piece of pieces) order.push(piece);
    order.push({ owner });
  }
}

/** The features in the order in which they are drawn. Some may be empty. */
export function* gather(name: string, cells: Cell[], cover: Cover): Work<Gathered[]> {
  const mosaic = new Mosaic(cover.period);
  const orders: { owner: Gathered }[][] = [];
  for (const cell of cells) {
    const order: { owner: Gathered }[] = [];
    for (const layer of cell.tile.layers) {
      if (layer.name !== name) continue;
      for (let k = 0; k < layer.features.length; k++) {
        mosaic.add(layer.features[k], cell, order);
        if (k % 16 === 0) yield;
      }
    }
    orders.push(order);
  }
  join(mosaic.lines, cover);
  yield* dissolve(mosaic.polygons, cover);
  return mergeOrders(orders.map((order) => order.map(({ owner }) => owner)));
}

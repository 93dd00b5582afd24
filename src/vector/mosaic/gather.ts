// One layer of several source tiles, put together as if it had never been cut.

import type { Cover } from '../cover.js';
import { clipLine } from '../geometry/clip.js';
import { wrapped, type Path } from '../geometry/paths.js';
import { outlineWithin } from '../geometry/stitch.js';
import { LINE, POINT, signatureOf, type Feature, type Part } from '../mvt/tile.js';
import type { Work } from '../slices.js';
import { boxOfPart, isNeeded, isUncut, limitsOf, linesOf, pathOf, ringOf, type Cell, type Limits } from './cell.js';
import { dissolve, type PolygonPiece } from './dissolve.js';
import { join, type LinePiece } from './join.js';
import { mergeOrders } from './order.js';
import type { Gathered } from './pieces.js';

/** The order of one source tile's features. Their pieces stand in it too, since those may go to other owners. */
type Order = { owner: Gathered }[];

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
    const owner = isSame ? known.owner : { feature, uncut: [], paths: [], shapes: [] };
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
      const isOwn = x >= box[0] && x <= box[2] && y >= Math.max(row, box[1]) && y <= Math.min(row + 1, box[3]);
      if (isOwn && !this.isRepeat(feature, cell, x, y)) (owner.paths[0] ??= []).push(x, y);
    }
  }

  private addLines(feature: Feature, cell: Cell, limits: Limits, owner: Gathered, order: Order): void {
    const { extent } = feature.layer;
    const uncut: Part[] = [];
    owner.uncut.push({ cell, extent, parts: uncut });
    for (const part of feature.parts) {
      if (!isNeeded(part, limits)) continue;
      if (isUncut(part, limits)) uncut.push(part);
      else {
        const box = boxOfPart(cell, part, extent);
        for (const line of linesOf(cell, part, extent))
          for (const path of clipLine(line, cell.box)) {
            const piece = { feature, owner, box, path };
            this.lines.push(piece);
            order.push(piece);
          }
      }
    }
  }

  private addPolygons(feature: Feature, cell: Cell, limits: Limits, owner: Gathered, order: Order): void {
    const {
      parts,
      layer: { extent },
    } = feature;
    const uncut: Part[] = [];
    owner.uncut.push({ cell, extent, parts: uncut });
    for (let k = 0; k < parts.length; k++) {
      if (parts[k].isHole || !isNeeded(parts[k], limits)) continue;
      const rings = [parts[k]];
      while (k + 1 < parts.length && parts[k + 1].isHole) if (isNeeded(parts[++k], limits)) rings.push(parts[k]);
      if (rings.length === 1 && isUncut(rings[0], limits)) uncut.push(rings[0]);
      else {
        const outline = outlineWithin(
          rings.map((ring) => ringOf(cell, ring, extent)),
          cell.box,
          cell.caps.at(-1)?.bay?.x,
        );
        const piece = { feature, owner, box: boxOfPart(cell, rings[0], extent), outline };
        this.polygons.push(piece);
        order.push(piece);
      }
    }
  }

  add(feature: Feature, cell: Cell, limits: Limits, order: Order): void {
    if (!feature.parts.some((part) => isNeeded(part, limits))) return;
    const owner = this.ownerOf(feature, cell);
    if (feature.type === POINT) this.addPoints(feature, cell, owner);
    else if (feature.type === LINE) this.addLines(feature, cell, limits, owner, order);
    else this.addPolygons(feature, cell, limits, owner, order);
    order.push({ owner });
  }
}

/** The features in the order in which they are drawn. Some may be empty. */
export function* gather(name: string, cells: Cell[], cover: Cover): Work<Gathered[]> {
  const mosaic = new Mosaic(cover.period);
  const orders: Order[] = [];
  for (const cell of cells) {
    const order: Order = [];
    for (const layer of cell.tile.layers) {
      if (layer.name !== name) continue;
      const limits = limitsOf(cell, layer.extent);
      for (let k = 0; k < layer.features.length; k++) {
        mosaic.add(layer.features[k], cell, limits, order);
        if (k % 16 === 0) yield;
      }
    }
    orders.push(order);
  }
  join(mosaic.lines, cover);
  yield* dissolve(mosaic.polygons, cover);
  return mergeOrders(orders.map((order) => order.map(({ owner }) => owner)));
}

// One layer of several source tiles, put together as if it had never been cut.
import type { Cover } from '../cover.js';
import { clipLine } from '../geometry/clip.js';
import { wrapped } from '../geometry/paths.js';
import { outlineWithin } from '../geometry/stitch.js';
import { LINE, POINT, signatureOf, type Feature, type Part } from '../mvt/tile.js';
import { inStints, type Work } from '../slices.js';
import { CellLayer, type Cell } from './cell.js';
import { dissolve, type PolygonPiece } from './dissolve.js';
import { join, type LinePiece } from './join.js';
import { mergeOrders } from './order.js';
import { addPath, type Gathered, type Piece } from './pieces.js';

/** The order of one source tile's features. Their pieces stand in it too, since those may go to other owners. */
type Order = (Gathered | Piece)[];

class Mosaic {
  readonly lines: LinePiece[] = [];
  readonly polygons: PolygonPiece[] = [];
  private readonly byId = new Map<Feature['id'], Gathered>();
  /** For each point on a border, which side of it the point was taken from. */
  private readonly borderPoints = new Map<string, string>();

  constructor(private readonly period: number) {}

  /** A feature with the id and the properties of one in another tile is more of the same. */
  private ownerOf(member: Gathered): Gathered {
    const { feature, from } = member;
    if (feature.id === undefined) return member;
    const known = this.byId.get(feature.id);
    const isSame =
      known &&
      (known.more?.at(-1) ?? known).from.cell !== from.cell &&
      known.feature.type === feature.type &&
      signatureOf(known.feature) === signatureOf(feature);
    if (!isSame) return (this.byId.set(feature.id, member), member);
    (known.more ??= []).push(member);
    known.isShared = true;
    return known;
  }

  /** A point on a border is in the tiles on both sides of it, or, if they have no buffer, in either. */
  private isRepeat(feature: Feature, { column, row }: Cell, x: number, y: number): boolean {
    if (!Number.isInteger(x) && !Number.isInteger(y)) return false;
    const key = `${wrapped(x, this.period)} ${y} ${feature.id} ${signatureOf(feature)}`;
    const side = `${x - column} ${y - row}`;
    if (!this.borderPoints.has(key)) this.borderPoints.set(key, side);
    return this.borderPoints.get(key) !== side;
  }

  private addPoints({ feature, from }: Gathered, owner: Gathered): void {
    const { box, row } = from.cell;
    const points = from.pathOf(feature.parts[0]);
    for (let k = 0; k < points.length; k += 2) {
      const [x, y] = [points[k], points[k + 1]];
      const isOwn = x >= box[0] && x <= box[2] && y >= Math.max(row, box[1]) && y <= Math.min(row + 1, box[3]);
      if (isOwn && !this.isRepeat(feature, from.cell, x, y)) addPath(owner, [x, y]);
    }
  }

  private addLine(part: Part, { feature, from }: Gathered, owner: Gathered, order: Order): void {
    const box = from.boxOf(part);
    for (const line of from.linesOf(part))
      for (const path of clipLine(line, from.cell.box)) {
        const piece = { feature, owner, box, path };
        this.lines.push(piece);
        order.push(piece);
      }
  }

  /** `index` is that of its outer ring. */
  private addPolygon(index: number, { feature, from }: Gathered, owner: Gathered, order: Order): void {
    const { parts } = feature;
    const { box, caps } = from.cell;
    const shape = [from.ringOf(parts[index])];
    for (let k = index + 1; k < parts.length && parts[k].isHole; k++)
      if (from.isNeeded(parts[k])) shape.push(from.ringOf(parts[k]));
    const outline = outlineWithin(shape, box, caps.at(-1)?.bay?.x);
    const piece = { feature, owner, box: from.boxOf(parts[index]), outline };
    this.polygons.push(piece);
    order.push(piece);
  }

  /** Tells how many steps of work it took. */
  add(feature: Feature, from: CellLayer, order: Order): number {
    const { parts, type } = feature;
    let k = 0;
    while (k < parts.length && !from.isNeeded(parts[k])) k++;
    if (k === parts.length) return k;
    // A feature of one simple part, as most are, lends its own list.
    const isOneSimplePart = parts.length === 1 && type !== POINT && from.isSimple(parts, 0);
    const simple = isOneSimplePart ? parts : [];
    const member: Gathered = {
      feature,
      from,
      simple,
      more: undefined,
      paths: undefined,
      shapes: undefined,
      isShared: false,
    };
    const owner = this.ownerOf(member);
    let steps = parts.length;
    if (type === POINT) this.addPoints(member, owner);
    else if (!isOneSimplePart) {
      for (; k < parts.length; k++) {
        const part = parts[k];
        if (part.isHole || !from.isNeeded(part)) continue;
        if (from.isSimple(parts, k)) simple.push(part);
        else if (type === LINE) this.addLine(part, member, owner, order);
        else this.addPolygon(k, member, owner, order);
        steps += part.end - part.start;
      }
    }
    order.push(owner);
    return steps;
  }
}

function ownerIn(entry: Gathered | Piece): Gathered {
  if (!('owner' in entry)) return entry;
  entry.owner.isShared = true;
  return entry.owner;
}

/** The features in the order in which they are drawn. Some may be empty. */
export function* gather(name: string, cells: Cell[], cover: Cover): Work<Gathered[]> {
  const mosaic = new Mosaic(cover.period);
  const orders: Order[] = [];
  for (const cell of cells) {
    const order: Order = [];
    for (const { extent, features } of cell.tile.layers.filter((layer) => layer.name === name)) {
      const from = new CellLayer(cell, extent, cover.mask);
      yield* inStints(features, (feature) => mosaic.add(feature, from, order));
    }
    orders.push(order);
  }
  join(mosaic.lines, cover);
  yield* dissolve(mosaic.polygons, cover);
  return mergeOrders(
    orders.map((order) => order.map(ownerIn)),
    ({ isShared }) => isShared,
  );
}

// A source tile in its place among the others, where positions count in tiles.
import type { Extent } from '../../math/points.js';
import type { Cover } from '../cover.js';
import { overlapOf, type Path } from '../geometry/paths.js';
import type { Part, Tile } from '../mvt/tile.js';
import { capsOf, linesToPole, ringToPole, TOUCH, type Cap } from './caps.js';

export interface Cell {
  tile: Tile;
  column: number;
  row: number;
  /** What is taken from it: its square with its caps, as far as that is in the window. */
  box: Extent;
  /** The same for the window's margin. */
  margin: Extent;
  caps: Cap[];
  /** The x of each of its sides that is the antimeridian. */
  seams: number[];
}

export function cellOf(tile: Tile, column: number, row: number, { level, window, margin }: Cover): Cell {
  const caps = capsOf(level, column, row);
  const seams = [column, column + 1].filter((x) => level.wraps && x % level.columns === 0);
  const square: Extent = [column, row, column + 1, row + 1];
  for (const { sign, pole } of caps) square[sign > 0 ? 1 : 3] = pole;
  return { tile, column, row, box: overlapOf(square, window), margin: overlapOf(square, margin), caps, seams };
}

/** Data that was made for flat maps may stop a hair short of the antimeridian, which a polar map would show as a slit. */
function snapToSeam(ring: Path, seam: number, extent: number): void {
  const isNear = (k: number) => Math.abs(ring[k] - seam) * extent < TOUCH + 0.5;
  for (let k = 2; k < ring.length; k += 2) if (isNear(k - 2) && isNear(k)) ring[k - 2] = ring[k] = seam;
  if (ring[0] === seam || ring.at(-2) === seam) ring[0] = ring[ring.length - 2] = seam;
}

/** One layer of a cell, whose parts count in units of its own. */
export class CellLayer {
  /** A part that is needed meets `outer`, and one that needs no cut is within `inner`. */
  private readonly outer: Extent;
  private readonly inner: Extent;

  constructor(
    readonly cell: Cell,
    readonly extent: number,
    private readonly mask: Cover['mask'],
  ) {
    const { box, margin, column, row, caps, seams } = cell;
    const inUnits = (sides: Extent) => sides.map((side, k) => (side - (k % 2 ? row : column)) * extent) as Extent;
    const [outer, inner] = [inUnits(box), inUnits(margin)];
    for (const { sign, bay } of caps) {
      if (bay) [outer[0], outer[2]] = [0, extent];
      if (sign > 0) [inner[1], outer[3]] = [Math.max(inner[1], TOUCH), Math.max(outer[3], TOUCH)];
      else [inner[3], outer[1]] = [Math.min(inner[3], extent - TOUCH), Math.min(outer[1], extent - TOUCH)];
    }
    for (const seam of seams) {
      if (seam === column) inner[0] = Math.max(inner[0], TOUCH);
      else inner[2] = Math.min(inner[2], extent - TOUCH);
    }
    [this.outer, this.inner] = [outer, inner];
  }

  private touches({ sign }: Cap, { minY, maxY }: Part): boolean {
    return (sign > 0 ? minY : this.extent - maxY) <= TOUCH;
  }

  isNeeded(part: Part): boolean {
    const { outer, extent } = this;
    const { minX, minY, maxX, maxY } = part;
    if (minX > outer[2] || maxX < outer[0] || minY > outer[3] || maxY < outer[1]) return false;
    const { column, row, caps } = this.cell;
    for (const cap of caps) if (this.touches(cap, part)) return true;
    return this.mask.meets(column + minX / extent, row + minY / extent, column + maxX / extent, row + maxY / extent);
  }

  /** Whether one of a feature's parts is a line, or a polygon without holes, that needs no cut. */
  isSimple(parts: Part[], index: number): boolean {
    const { inner } = this;
    const part = parts[index];
    if (part.isHole || (index + 1 < parts.length && parts[index + 1].isHole)) return false;
    return part.minX > inner[0] && part.maxX < inner[2] && part.minY > inner[1] && part.maxY < inner[3];
  }

  boxOf({ minX, minY, maxX, maxY }: Part): Extent {
    const { cell, extent } = this;
    return [
      cell.column + minX / extent,
      cell.row + minY / extent,
      cell.column + maxX / extent,
      cell.row + maxY / extent,
    ];
  }

  pathOf({ start, end }: Part): Path {
    const { extent } = this;
    const { tile, column, row } = this.cell;
    const path: Path = new Array(end - start);
    for (let k = start; k < end; k += 2) {
      path[k - start] = column + tile.ordinates[k] / extent;
      path[k - start + 1] = row + tile.ordinates[k + 1] / extent;
    }
    return path;
  }

  ringOf(part: Part): Path {
    let ring = this.pathOf(part);
    for (const seam of this.cell.seams) snapToSeam(ring, seam, this.extent);
    for (const cap of this.cell.caps) if (this.touches(cap, part)) ring = ringToPole(ring, cap, this.extent);
    return ring;
  }

  linesOf(part: Part): Path[] {
    let lines = [this.pathOf(part)];
    for (const cap of this.cell.caps)
      if (this.touches(cap, part)) lines = lines.flatMap((line) => linesToPole(line, cap, this.extent));
    return lines;
  }
}

// Some boxes as a coarse picture, a bit for each pixel, which tells at once whether another box may meet any of them.
import type { Extent } from '../../math/points.js';

/** The pixels along each side, so that a row is one integer. */
const SIZE = 30;

export class Mask {
  private readonly rows = new Int32Array(SIZE);
  private readonly left: number;
  private readonly top: number;
  private readonly perX: number;
  private readonly perY: number;

  /** `frame` holds all the boxes. */
  constructor(boxes: Extent[], frame: Extent) {
    [this.left, this.top] = frame;
    this.perX = SIZE / (frame[2] - frame[0]);
    this.perY = SIZE / (frame[3] - frame[1]);
    for (const [minX, minY, maxX, maxY] of boxes)
      for (let row = this.rowAt(minY); row <= this.rowAt(maxY); row++) this.rows[row] |= this.bitsBetween(minX, maxX);
  }

  private rowAt(y: number): number {
    return pixelAt((y - this.top) * this.perY);
  }

  private bitsBetween(minX: number, maxX: number): number {
    return (2 << pixelAt((maxX - this.left) * this.perX)) - (1 << pixelAt((minX - this.left) * this.perX));
  }

  meets(minX: number, minY: number, maxX: number, maxY: number): boolean {
    const bits = this.bitsBetween(minX, maxX);
    for (let row = this.rowAt(minY), last = this.rowAt(maxY); row <= last; row++)
      if (this.rows[row] & bits) return true;
    return false;
  }
}

function pixelAt(position: number): number {
  return position <= 0 ? 0 : position >= SIZE ? SIZE - 1 : position | 0;
}

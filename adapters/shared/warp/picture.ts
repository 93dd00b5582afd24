// A source image, and copies of it halved along either side. It never reads a pixel, so it needs no CORS.
import type { Halvings } from '../../../src/warp/index.js';

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width, height });
}

/** The share of a tile's height, 3 pixels of 256, that may hold a frame or a rendering's fringe and not the map. */
const BORDER = 3 / 256;

export const halved = (length: number, times: number) => Math.ceil(length / 2 ** times);

/**
 * A browser shrinks an image by sampling it, which turns fine detail into noise below half its size. Halving averages
 * every pixel. The sides are halved apart because near a pole a source is squeezed along its parallels alone.
 */
export class Picture {
  private readonly copies = new Map<string, CanvasImageSource>();

  constructor(private readonly image: CanvasImageSource) {}

  /** `size` is that of the whole picture in its grid. */
  halve(size: readonly number[], [across, down]: Halvings): CanvasImageSource {
    if (!across && !down) return this.image;
    const key = `${across} ${down}`;
    if (!this.copies.has(key)) {
      const larger = this.halve(size, [across >= down ? across - 1 : across, down >= across ? down - 1 : down]);
      const copy = createCanvas(halved(size[0], across), halved(size[1], down));
      copy.getContext('2d')!.drawImage(larger, 0, 0, copy.width, copy.height);
      this.copies.set(key, copy);
    }
    return this.copies.get(key)!;
  }

  /** A row of pixels just inside the top or the bottom. */
  edge(size: readonly number[], across: number, side: 'top' | 'bottom'): CanvasImageSource {
    const key = `${across} ${side}`;
    if (!this.copies.has(key)) {
      const row = createCanvas(halved(size[0], across), 1);
      const inset = Math.floor(size[1] * BORDER);
      const top = side === 'top' ? -inset : 1 + inset - size[1];
      row.getContext('2d')!.drawImage(this.halve(size, [across, 0]), 0, top, row.width, size[1]);
      this.copies.set(key, row);
    }
    return this.copies.get(key)!;
  }
}

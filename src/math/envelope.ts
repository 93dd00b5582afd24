import { clamp } from './angles.js';
import { SLOTS, type BlockStep, type Extent } from './points.js';

/** The points of a square lattice over a box, edges included. */
export function lattice([minX, minY, maxX, maxY]: Readonly<Extent>, cells: number): Float64Array {
  const points = new Float64Array((cells + 1) * (cells + 1) * SLOTS);
  for (let row = 0, i = 0; row <= cells; row++) {
    for (let column = 0; column <= cells; column++, i += SLOTS) {
      points[i] = minX + (maxX - minX) * (column / cells);
      points[i + 1] = minY + (maxY - minY) * (row / cells);
    }
  }
  return points;
}

/**
 * The smallest box around the image of `box`; NaN if no point has an image. Each side starts from the best point of
 * a lattice and climbs from there in ever smaller steps, so an extreme between two samples, at a seam or at the edge
 * of the domain is found too.
 */
export function envelope(map: BlockStep, box: Readonly<Extent>, cells: number): Extent {
  const [minX, minY, maxX, maxY] = box;
  const starts = lattice(box, cells);
  const images = starts.slice();
  map(images, 0, images.length);
  const p = new Float64Array(SLOTS);

  function extreme(ordinate: number, sign: number): number {
    let [best, x, y] = [-Infinity, NaN, NaN];
    for (let i = 0; i < images.length; i += SLOTS) {
      if (sign * images[i + ordinate] > best) [best, x, y] = [sign * images[i + ordinate], starts[i], starts[i + 1]];
    }
    if (best === -Infinity) return NaN;
    for (let step = 0.5 / cells, rounds = 0; step > 1e-10 && rounds < 300; rounds++) {
      const [before, fromX, fromY] = [best, x, y];
      for (let k = 0; k < 9; k++) {
        const nextX = (p[0] = clamp(fromX + ((k % 3) - 1) * step * (maxX - minX), minX, maxX));
        const nextY = (p[1] = clamp(fromY + (Math.floor(k / 3) - 1) * step * (maxY - minY), minY, maxY));
        if (nextX === fromX && nextY === fromY) continue;
        p[2] = 0;
        map(p, 0, SLOTS);
        // A gain that is only rounding would keep the climb going for nothing.
        if (sign * p[ordinate] > best + 1e-15 * Math.abs(best)) [best, x, y] = [sign * p[ordinate], nextX, nextY];
      }
      if (best === before) step /= 4;
    }
    return sign * best;
  }

  return [extreme(0, -1), extreme(1, -1), extreme(0, 1), extreme(1, 1)];
}

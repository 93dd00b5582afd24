// Stands in for a smooth mapping over a box: a lattice of exact images, with bilinear interpolation between them.
import type { Extent } from '../../math/points.js';
import type { Step } from '../../math/steps.js';
import { imagesOf } from './follow.js';
import type { Path } from './paths.js';

/** A finer lattice would cost more than the exact mapping of a tile's positions. */
const MOST_CELLS = 48;

/** The lattice on which the error is first measured. It falls with the square of a cell's side. */
const FIRST_CELLS = 2;

/** Row by row. */
function nodesOf([minX, minY, maxX, maxY]: Extent, cells: number): Path {
  const nodes: Path = [];
  for (let row = 0; row <= cells; row++)
    for (let column = 0; column <= cells; column++)
      nodes.push(minX + ((maxX - minX) * column) / cells, minY + ((maxY - minY) * row) / cells);
  return nodes;
}

function bilinear(exact: Step, box: Extent, cells: number): Step {
  const images = Float64Array.from(imagesOf(nodesOf(box, cells), exact));
  const [minX, minY, maxX, maxY] = box;
  const [perX, perY] = [cells / (maxX - minX), cells / (maxY - minY)];
  const stride = 2 * (cells + 1);
  return ({ x, y, count }) => {
    for (let i = 0; i < count; i++) {
      const u = (x[i] - minX) * perX;
      const v = (y[i] - minY) * perY;
      const column = Math.min(cells - 1, u | 0);
      const row = Math.min(cells - 1, v | 0);
      const above = row * stride + 2 * column;
      const below = above + stride;
      const right = u - column;
      const down = v - row;
      const left = 1 - right;
      const up = 1 - down;
      x[i] =
        up * (left * images[above] + right * images[above + 2]) +
        down * (left * images[below] + right * images[below + 2]);
      y[i] =
        up * (left * images[above + 1] + right * images[above + 3]) +
        down * (left * images[below + 1] + right * images[below + 3]);
    }
  };
}

/** The mapping itself, where no lattice comes within `tolerance` of it. */
export function interpolated(exact: Step, box: Extent, tolerance: number): Step {
  const probes = nodesOf(box, 2 * FIRST_CELLS);
  const [truth, guess] = [exact, bilinear(exact, box, FIRST_CELLS)].map((step) => imagesOf(probes, step));
  const error = Math.max(...truth.map((value, k) => Math.abs(value - guess[k])));
  // The bend is sharper in places than its mean over a large cell, for which the factor of 2 allows.
  const cells = Math.max(1, Math.ceil(FIRST_CELLS * Math.sqrt((2 * error) / tolerance)));
  return cells <= MOST_CELLS ? bilinear(exact, box, cells) : exact;
}

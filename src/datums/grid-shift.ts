import { TWO_PI } from '../math/angles.js';
import { SLOTS, type PointStep, type Reversible } from '../math/points.js';

/** Angles are in radians, and longitudes count westwards as in the file. */
export interface Subgrid {
  south: number;
  east: number;
  rowStep: number;
  columnStep: number;
  rows: number;
  columns: number;
  /** Northward and westward shift of each node, in the file's unit. */
  shifts: Float32Array;
  unit: number;
  children: Subgrid[];
}

/** In cells: keeps a point on a grid's edge inside it. */
const MARGIN = 1e-7;

/** Adds the finest subgrid's bilinear shift to a point. False, with the point as it was, when no subgrid holds it. */
function addShift(roots: Subgrid[], p: Float64Array, i: number): boolean {
  let found: Subgrid | undefined;
  let column = 0;
  let row = 0;
  for (let candidates = roots, k = 0; k < candidates.length; k++) {
    const grid = candidates[k];
    const westwards = -p[i] - grid.east;
    const u = (westwards - TWO_PI * Math.floor(westwards / TWO_PI + 1e-12)) / grid.columnStep;
    const v = (p[i + 1] - grid.south) / grid.rowStep;
    if (v > -MARGIN && u < grid.columns - 1 + MARGIN && v < grid.rows - 1 + MARGIN) {
      found = grid;
      column = u;
      row = v;
      candidates = grid.children;
      k = -1;
    }
  }
  if (!found) return false;
  const { shifts, columns, unit } = found;
  const cellColumn = Math.min(column | 0, columns - 2);
  const cellRow = Math.min(row | 0, found.rows - 2);
  for (let part = 0; part < 2; part++) {
    const low = 2 * (cellRow * columns + cellColumn) + part;
    const high = low + 2 * columns;
    const below = shifts[low] + (column - cellColumn) * (shifts[low + 2] - shifts[low]);
    const above = shifts[high] + (column - cellColumn) * (shifts[high + 2] - shifts[high]);
    p[i + 1 - part] += (part ? -unit : unit) * (below + (row - cellRow) * (above - below));
  }
  return true;
}

/** To WGS 84 and back: through the grid and then `onward` from its target datum, or by `fallback` outside it. */
export function gridShift(roots: Subgrid[], onward?: Reversible, fallback?: Reversible): Reversible {
  const forward: PointStep = (p, i) => (addShift(roots, p, i) ? onward : fallback)?.forward(p, i);
  const trial = new Float64Array(SLOTS);
  return {
    forward,
    inverse(p, i) {
      for (let k = 0; k < 3; k++) trial[k] = p[i + k];
      onward?.inverse(trial, 0);
      const longitude = trial[0];
      const latitude = trial[1];
      let u = longitude;
      let v = latitude;
      if (!addShift(roots, trial, 0)) {
        // A point near the edge may have been shifted out of the grid; the fallback's answer leads back in.
        fallback?.inverse(p, i);
        u = trial[0] = p[i];
        v = trial[1] = p[i + 1];
        if (!addShift(roots, trial, 0)) return;
      } else p[i + 2] = trial[2];
      for (let round = 0; round < 10; round++) {
        const missU = trial[0] - longitude;
        const missV = trial[1] - latitude;
        trial[0] = u -= missU;
        trial[1] = v -= missV;
        if (Math.abs(missU) + Math.abs(missV) < 1e-11 || !addShift(roots, trial, 0)) break;
      }
      p[i] = u;
      p[i + 1] = v;
    },
  };
}

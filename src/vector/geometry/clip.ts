// Clips lines and rings to a box, one side at a time (Sutherland and Hodgman, 1974).
import type { Extent } from '../../math/points.js';
import { boxOf, type Axis, type Path } from './paths.js';

/** The half of the plane where `sign × (ordinate − limit)` is positive. */
export interface Side {
  axis: Axis;
  limit: number;
  sign: number;
}

/** The sides of a box that a path reaches, or undefined if it lies beyond one of them. */
function sidesReached(path: Path, box: Extent): Side[] | undefined {
  const own = boxOf(path);
  const sides: Side[] = [];
  for (let axis: Axis = 0; axis < 2; axis++) {
    if (own[axis] > box[axis + 2] || own[axis + 2] < box[axis]) return undefined;
    if (own[axis] <= box[axis]) sides.push({ axis: axis as Axis, limit: box[axis], sign: 1 });
    if (own[axis + 2] >= box[axis + 2]) sides.push({ axis: axis as Axis, limit: box[axis + 2], sign: -1 });
  }
  return sides;
}

/** Counted from the end that is beyond, so that an end on the side itself is kept exactly. */
function addCrossing(result: Path, path: Path, within: number, beyond: number, { axis, limit }: Side): void {
  const share = (limit - path[beyond + axis]) / (path[within + axis] - path[beyond + axis]);
  const along = path[beyond + 1 - axis] + share * (path[within + 1 - axis] - path[beyond + 1 - axis]);
  if (axis) result.push(along, limit);
  else result.push(limit, along);
}

/** The runs of a path within a side. What lies on the side itself is left out, unless `keepsBorder`. */
export function runsWithin(path: Path, side: Side, keepsBorder = false): Path[] {
  const { axis, limit, sign } = side;
  const runs: Path[] = [];
  let run: Path | undefined;
  for (let k = 0; k < path.length; k += 2) {
    const depth = sign * (path[k + axis] - limit);
    if (depth > 0 || (keepsBorder && depth === 0)) {
      if (!run) {
        runs.push((run = []));
        if (k && depth) addCrossing(run, path, k, k - 2, side);
      }
      run.push(path[k], path[k + 1]);
    } else if (run) {
      if (path[k - 2 + axis] !== limit) addCrossing(run, path, k - 2, k, side);
      run = undefined;
    }
  }
  return runs.filter((one) => one.length > 2);
}

/** Where a ring was beyond the side it now runs along it, perhaps there and back. */
export function ringWithin(ring: Path, side: Side): Path {
  const runs = runsWithin(ring, side);
  if (!runs.length) return [];
  const result = runs[0];
  for (let k = 1; k < runs.length; k++) for (const ordinate of runs[k]) result.push(ordinate);
  if (result[0] !== result.at(-2) || result[1] !== result.at(-1)) result.push(result[0], result[1]);
  return result;
}

/** The ring itself if it is clear of the sides. */
export function clipRing(ring: Path, box: Extent): Path {
  return sidesReached(ring, box)?.reduce(ringWithin, ring) ?? [];
}

/** A line along the left or the top is kept, and one along the right or the bottom is left to the next box. */
export function clipLine(line: Path, box: Extent): Path[] {
  const sides = sidesReached(line, box);
  let runs = sides ? [line] : [];
  for (const side of sides ?? []) {
    const keepsBorder = side.sign > 0;
    runs =
      runs.length === 1
        ? runsWithin(runs[0], side, keepsBorder)
        : runs.flatMap((run) => runsWithin(run, side, keepsBorder));
  }
  return runs;
}

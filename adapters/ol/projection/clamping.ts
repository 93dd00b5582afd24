// A geometry with one NaN is not drawn at all, so a vertex with no position is put on the map's edge. If that geometry
// is then saved, the vertex has moved, and the program is told.
import type { Transform } from '../../../src/running.js';

/** In metres. Less is a point that rounding had put beside its map, or a position that is only rough. */
const MOVED = 100;

/** Whether the clamped image of a point stands for another place. */
export function hasMoved(clamped: Transform, point: number[]): boolean {
  const { source } = clamped;
  const back = clamped.inverse(clamped.forward(point));
  const onGround = source.distance(source.unproject(point), source.unproject(back));
  return !(onGround < MOVED || Math.hypot(back[0] - point[0], back[1] - point[1]) * source.metresPerUnit < MOVED);
}

type Flat = (input: number[], output: number[], stride: number) => number[];

/** Converts the flat coordinates of a geometry as `clamped` does, and warns of the first vertex that this moves. */
export function clampingAloud(exact: Transform, clamped: Transform, [from, to]: string[]): Flat {
  let hasWarned = false;
  return (input, output, stride) => {
    if (hasWarned) return clamped.forwardArray(input, output, stride);
    const given = input === output ? input.slice() : input;
    exact.forwardArray(given, output, stride);
    let hasFailed = false;
    for (let i = 0; i < given.length && !hasWarned; i += stride) {
      if (!Number.isNaN(output[i])) continue;
      hasFailed = true;
      const [x, y] = [given[i], given[i + 1]];
      hasWarned = Number.isFinite(x + y) && hasMoved(clamped, [x, y]);
      if (!hasWarned) continue;
      console.warn(
        `prjkit: The vertex ${x}, ${y} of ${from} has no position in ${to}, so it was moved to the map's edge. Do not ` +
          'save features from these coordinates; ProjectedVectorSource keeps their own. Others are not reported.',
      );
    }
    return hasFailed ? clamped.forwardArray(given, output, stride) : output;
  };
}

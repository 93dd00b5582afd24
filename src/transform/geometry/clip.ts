// Clips lines and polygons to a box, one side at a time.
import type { Extent } from '../../math/points.js';
import { area, between, encloses, range, type Line, type Position } from './positions.js';

/** In degrees: a position this close to a side is on it, and counts as inside. */
const ON_SIDE = 1e-9;

/** The runs of a line on the inner side of `box[side]`. */
function cut(line: Line, box: Extent, side: number): Line[] {
  const [ordinate, limit] = [side % 2, box[side]];
  const inside = (position: Position) =>
    (side < 2 ? position[ordinate] - limit : limit - position[ordinate]) >= -ON_SIDE;
  if (line.every(inside)) return [line];
  const runs: Line[] = [];
  line.forEach((position, k) => {
    const previous = line[k - 1];
    if (inside(position) && !(previous && inside(previous))) runs.push([]);
    if (previous && inside(previous) !== inside(position)) {
      const [within, beyond] = inside(position) ? [position, previous] : [previous, position];
      const crossing = between(
        within,
        beyond,
        Math.max(0, (limit - within[ordinate]) / (beyond[ordinate] - within[ordinate])),
      );
      crossing[ordinate] = limit;
      runs.at(-1)!.push(crossing);
    }
    if (inside(position)) runs.at(-1)!.push(position);
  });
  return runs;
}

const hasLength = (line: Line) =>
  line.some(([x, y]) => Math.abs(x - line[0][0]) + Math.abs(y - line[0][1]) > 2 * ON_SIDE);

export function clipLine(line: Line, box: Extent): Line[] {
  return [0, 1, 2, 3].reduce((lines, side) => lines.flatMap((one) => cut(one, box, side)), [line]).filter(hasLength);
}

/** Along the side, the polygon's inside lies between the first crossing and the second, the third and the fourth… */
function rejoin(runs: Line[], along: number): Line[] {
  const ends = runs
    .flatMap((run) => [run[0], run.at(-1)!].map((position, isLast) => ({ run, isLast, at: position[along] })))
    .sort((one, other) => one.at - other.at);
  const places = new Map(runs.map((run) => [run, [0, 0]]));
  ends.forEach(({ run, isLast }, k) => (places.get(run)![isLast] = k));
  const rings: Line[] = [];
  for (const [, [start]] of places) {
    const parts: Line[] = [];
    for (let end = ends[start]; places.has(end.run);) {
      parts.push(end.isLast ? [...end.run].reverse() : end.run);
      const leaving = places.get(end.run)![1 - end.isLast];
      places.delete(end.run);
      end = ends[leaving ^ 1];
    }
    rings.push([...parts.flat(), parts[0][0]]);
  }
  return rings;
}

/** Sorts rings into polygons: the largest first, each a hole of the one that encloses it. `outer` ones never are. */
export function nest(rings: Line[], outer = new Set<Line>()): Line[][] {
  const polygons: Line[][] = [];
  const sized = rings.map((ring) => ({ ring, size: area(ring) })).filter(({ size }) => size > 0);
  for (const { ring } of sized.sort((one, other) => other.size - one.size)) {
    // A hole may touch its outer ring at a corner, but not along an edge.
    const sample = between(ring[0], ring[1], 0.5);
    const holder = outer.has(ring) ? undefined : polygons.find(([shell]) => encloses(shell, sample));
    if (holder) holder.push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}

/** The polygons that closed rings, filled by the even-odd rule, make inside a box. */
export function clipRings(given: Line[], box: Extent): Line[][] {
  let rings = given;
  const outer = new Set<Line>();
  for (const side of [0, 1, 2, 3]) {
    const whole: Line[] = [];
    const open: Line[] = [];
    for (const ring of rings) {
      const runs = cut(ring, box, side);
      if (runs[0] === ring) whole.push(ring);
      else {
        if (runs[0]?.[0] === ring[0]) runs[0] = [...runs.pop()!, ...runs[0].slice(1)];
        // A run that only lies along the side is the edge of something outside.
        for (const run of runs)
          if (range(run, side % 2).some((value) => Math.abs(value - box[side]) > ON_SIDE)) open.push(run);
      }
    }
    const joined = rejoin(open, 1 - (side % 2));
    for (const ring of joined) outer.add(ring);
    rings = [...whole, ...joined];
  }
  return nest(rings, outer);
}

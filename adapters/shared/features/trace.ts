// Finds where each vertex on the map came from. A geometry is drawn again with two more ordinates, the numbers of its
// line and of its position, which the drawing keeps for its own vertices and interpolates for those that it adds.
import type { Crs } from '../../../src/running.js';
import { nearestMeridian } from './data-crs.js';
import { linesOf, withLines } from './members.js';
import type { Line, Position, Simple } from './types.js';

/** The way between the data and the map. */
export interface Drawing {
  crs: Crs;
  /** In metres, as for `transformGeoJson`. */
  tolerance?: number;
  /** Draws a geometry of the data just as it was drawn before. */
  draw(geometry: Simple): Simple | null;
  /** NaN where a point has no position in the data's CRS. */
  toData(point: Position): Position;
}

/** A place along one of the data's lines. `at` is whole for a position of the data, and between two for one that was added. */
export interface Origin {
  line: number;
  at: number;
}

export const keyOf = (position: Position) => `${position[0]} ${position[1]}`;

export const hasRings = ({ type }: Simple) => type.endsWith('Polygon');

/** A ring without the position that closes it. */
export const opened = (ring: Line) =>
  ring.length > 1 && keyOf(ring[0]) === keyOf(ring.at(-1)!) ? ring.slice(0, -1) : ring;

export const closed = (ring: Line) => (ring.length ? [...ring, [...ring[0]]] : ring);

/** The lines of a geometry, its rings open. Each point of several is a line by itself, since no edge joins them. */
export function pathsOf(geometry: Simple | null): Line[] {
  if (geometry?.type === 'MultiPoint') return geometry.coordinates.map((point) => [point]);
  return geometry && hasRings(geometry) ? linesOf(geometry).map(opened) : linesOf(geometry);
}

/** The reverse of `pathsOf`: the same type and nesting, with what `convert` makes of each path. */
export function withPaths(geometry: Simple, convert: (path: Line, index: number) => Line): Simple {
  let index = 0;
  return withLines(geometry, (line) => {
    if (geometry.type === 'MultiPoint') return line.flatMap((point) => convert([point], index++));
    return hasRings(geometry) ? closed(convert(opened(line), index++)) : convert(line, index++);
  });
}

function numbered(geometry: Simple): Simple {
  const copy = withPaths(geometry, (path, line) => path.map(([x, y], at) => [x, y, line, at]));
  if (hasRings(copy)) for (const ring of linesOf(copy)) if (ring.length) ring.at(-1)![3] = ring.length - 1;
  return copy;
}

/** In metres, from a position to the edge of the data that an origin lies on, or to its vertex. */
function gapTo(position: Position, path: Line, at: number, crs: Crs): number {
  const [start, end] = [Math.floor(at), Math.ceil(at)].map((k) => path[k % path.length]);
  const [x, y] = [nearestMeridian(crs, position[0], start[0]) - start[0], position[1] - start[1]];
  const [dx, dy] = [nearestMeridian(crs, end[0], start[0]) - start[0], end[1] - start[1]];
  const share = Math.min(1, Math.max(0, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - share * dx, y - share * dy) * crs.metresPerUnit;
}

/** The origin of each vertex of `shown`. One that follows the edge of the map, and no edge of the data, has none. */
export function originsOf(original: Simple, shown: Line[], drawing: Drawing): (Origin | undefined)[][] {
  const { crs, tolerance = 10, toData } = drawing;
  const paths = pathsOf(original);
  const redrawn = pathsOf(drawing.draw(numbered(original)));
  return shown.map((path, k) =>
    path.map((point, n) => {
      const [, , line, at] = (redrawn[k]?.length === path.length && redrawn[k][n]) || [];
      if (!paths[line] || !(at >= 0)) return undefined;
      // Along the edge of the map the numbers are interpolated too, and mean nothing.
      const gap = gapTo(toData(point), paths[line], at, crs);
      return gap <= (Number.isInteger(at) ? 1 : 2 * tolerance) ? { line, at: at % paths[line].length } : undefined;
    }),
  );
}

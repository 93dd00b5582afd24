// Carries what a user did to a shape on the map over to the data. The shape may have vertices that were added to follow
// curves, and may lack what the map cut off.
import { nearestMeridian, refusingNaN } from './data-crs.js';
import { linesOf } from './members.js';
import { spliced } from './splice.js';
import { hasRings, keyOf, originsOf, pathsOf, withPaths, type Drawing, type Origin } from './trace.js';
import type { Line, Position, Simple } from './types.js';
import { SAVED_IN_PART } from './warnings.js';

type Origins = (Origin | undefined)[][];

const isOwn = (origin: Origin | undefined): origin is Origin => Number.isInteger(origin?.at);

/** Converts new vertices. In data whose longitudes run on past 180°, they do so too. */
function converterFor(original: Simple, { crs, toData }: Drawing): (point: Position) => Position {
  const [minX, , maxX] = crs.extent;
  const beyond = linesOf(original)
    .flat()
    .find(([x]) => x < minX || x > maxX);
  const convert = refusingNaN(toData);
  return (point) => {
    const [x, ...rest] = convert(point);
    return [beyond ? nearestMeridian(crs, x, beyond[0]) : x, ...rest];
  };
}

/** The shape as it now is, with the data's own numbers for its untouched vertices, and no added one that is not a corner. */
function asDrawn(data: Line[], shown: Line[], origins: Origins, now: Simple, convert: (point: Position) => Position) {
  const places = new Map(shown.flatMap((path, k) => path.map((point, n) => [keyOf(point), [k, n]] as const)));
  const around = (path: Line, n: number) => {
    const neighbours = hasRings(now) ? [path.at(n - 1), path[(n + 1) % path.length]] : [path[n - 1], path[n + 1]];
    return neighbours.every(Boolean) ? neighbours.map((point) => keyOf(point!)).join() : undefined;
  };
  return withPaths(now, (path, k) => {
    // A shape that was dragged or turned as a whole has its added vertices on its edges still.
    const isMoved = path.length === shown[k]?.length && !path.some((point) => places.has(keyOf(point)));
    if (isMoved && origins[k].every(Boolean))
      return path.filter((_, n) => isOwn(origins[k][n]) || !around(path, n)).map(convert);
    let previous: Position | undefined;
    return path.flatMap((point, n) => {
      const isInPlace = shown[k]?.[n] && keyOf(shown[k][n]) === keyOf(point);
      const [line, at] = isInPlace ? [k, n] : (places.get(keyOf(point)) ?? [-1, -1]);
      const origin = origins[line]?.[at];
      if (isOwn(origin)) {
        const own = data[origin.line][origin.at];
        // A vertex on a seam is drawn more than once.
        if (own === previous) return [];
        previous = own;
        return [[own[0], own[1], ...point.slice(2), ...own.slice(point.length)]];
      }
      const isOnEdge = origin && around(path, n) && around(path, n) === around(shown[line], at);
      if (isOnEdge) return [];
      previous = undefined;
      return [convert(point)];
    });
  });
}

/** Gives a vertex that was drawn without a height or a measure those of the vertex that it replaces, or of a neighbour. */
function withOrdinates(geometry: Simple, data: Line[]): Simple {
  return withPaths(geometry, (path, k) => {
    const own = data[k] ?? data[0] ?? [];
    let previous = own[0] ?? [];
    return path.map((position, n) => {
      const model = own.length === path.length ? own[n] : previous;
      return (previous = [...position, ...model.slice(position.length)]);
    });
  });
}

/** `original` is in the data's CRS. `shown` has its paths as they were put on the map, and `now` is what is there now. */
export function withEdits(
  original: Simple,
  shown: Line[],
  now: Simple,
  drawing: Drawing,
  warn: (message: string) => void,
): Simple {
  const data = pathsOf(original);
  const origins = originsOf(original, shown, drawing);
  const convert = converterFor(original, drawing);
  const ownShown = new Set(
    origins
      .flat()
      .filter(isOwn)
      .map(({ line, at }) => `${line} ${at}`),
  );
  const isAllShown = ownShown.size === data.flat().length;
  const isUncut = isAllShown && shown.length === data.length && origins.flat().every(Boolean);
  const edited = isUncut ? undefined : spliced(original, shown, origins, pathsOf(now), convert);
  if (!edited && !isAllShown) warn(SAVED_IN_PART);
  // In a shape that stays in pieces, an added vertex may be a corner on the cut.
  const known = isUncut ? origins : origins.map((path) => path.map((origin) => (isOwn(origin) ? origin : undefined)));
  return withOrdinates(edited ?? asDrawn(data, shown, known, now, convert), data);
}

// A map that repeats has no edge at its seam, and Leaflet draws a shape on one copy of the world only. So a shape that
// was cut there is put together again, and runs on into the next copy.
import type { Extent } from '../../../src/running.js';
import { linesOf, withLines } from '../../shared/features/members.js';
import { hasRings } from '../../shared/features/trace.js';
import type { Line, Simple } from '../../shared/features/types.js';

type Span = [west: number, east: number];

/** In widths of the world: about 40 cm. */
const SAME_POINT = 1e-8;

export function spanOf(lines: Line[]): Span {
  let [west, east] = [Infinity, -Infinity];
  for (const line of lines) {
    for (const position of line) {
      west = Math.min(west, position[0]);
      east = Math.max(east, position[0]);
    }
  }
  return [west, east];
}

/**
 * Whether things that take up this share of the world's width, when counted across the seam, belong together there.
 * Those that merely lie either side of it must be near, or Tokyo and San Francisco would.
 */
export const isTogether = (share: number, crossesSeam: boolean) => share < (crossesSeam ? 0.9 : 0.25);

const moved = (line: Line, by: number) => (by ? line.map(([x, ...rest]) => [x + by, ...rest]) : line);

/** The pieces of one line as that line again, unless they do not meet. */
function welded(pieces: Line[], width: number): Line | undefined {
  let line = pieces[0];
  for (const piece of pieces.slice(1)) {
    const [[endX, endY], [x, y]] = [line.at(-1)!, piece[0]];
    const by = width * Math.round((endX - x) / width);
    if (Math.hypot(x + by - endX, y - endY) > SAME_POINT * width) return undefined;
    line = line.concat(moved(piece.slice(1), by));
  }
  return line;
}

/** Each line or ring in one piece. Undefined if one goes right round the world, or leaves the map. */
function weldedShape(geometry: Simple, width: number, cut: (some: Simple[]) => (Simple | null)[]): Simple | undefined {
  // The pieces come in no order, so each position carries its number as a last ordinate.
  const numbered = linesOf(geometry).map((line) => line.map((position, k) => [...position, k]));
  const lines = cut(numbered.map((coordinates) => ({ type: 'LineString', coordinates }))).map((drawn) => {
    const pieces = linesOf(drawn).sort((one, other) => one[0].at(-1)! - other[0].at(-1)!);
    return (drawn && welded(pieces, width)?.map((position) => position.slice(0, -1))) ?? [];
  });
  const isWhole = (line: Line) => {
    if (!line.length) return false;
    const [[west, east], [x, y], [endX, endY]] = [spanOf([line]), line[0], line.at(-1)!];
    const isClosed = Math.hypot(x - endX, y - endY) <= SAME_POINT * width;
    return east - west < (1 - SAME_POINT) * width && (isClosed || !hasRings(geometry));
  };
  let index = 0;
  return lines.every(isWhole) ? withLines(geometry, () => lines[index++]) : undefined;
}

/** Moves the lines on the western side of the map to the east of the others, if they then lie together. */
function gathered(shape: Simple, [minX, , maxX]: Extent): Simple | undefined {
  const width = maxX - minX;
  const spans = linesOf(shape).map((line) => spanOf([line]));
  const crosses = spans.some(([west, east]) => west < minX + SAME_POINT * width || east > maxX - SAME_POINT * width);
  const together = withLines(shape, (line) => {
    const [west, east] = spanOf([line]);
    return moved(line, west + east < minX + maxX ? width : 0);
  });
  const [west, east] = spanOf(linesOf(together));
  // A single line is together wherever it is.
  const fits = spans.length === 1 || (west < maxX && east > maxX && isTogether((east - west) / width, crosses));
  return fits ? together : undefined;
}

/** `drawn` is what `cut` made of `geometry` on a map of this extent. */
export function joinedAcrossSeam(
  geometry: Simple,
  drawn: Simple,
  extent: Extent,
  cut: (some: Simple[]) => (Simple | null)[],
): Simple {
  const lines = linesOf(drawn);
  if (lines.length < 2) return drawn;
  const [[west, east], width] = [spanOf(lines), extent[2] - extent[0]];
  if (east - west <= width / 2) return drawn;
  const whole = east - west > (1 - 2 * SAME_POINT) * width ? weldedShape(geometry, width, cut) : undefined;
  return (whole && gathered(whole, extent)) ?? gathered(drawn, extent) ?? drawn;
}

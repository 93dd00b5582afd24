// Which level of the source a new tile is cut from.
import { DEGREE } from '../math/angles.js';
import { evaluate } from '../math/steps.js';
import type { Crs } from '../running.js';
import type { Level } from './source/levels.js';
import type { Plane } from './source/plane.js';

/** How many times larger or smaller than the new tile a source tile may be, before another level is taken. */
const MOST_MISMATCH = 2;

/** A level this coarse is cheap even right round a pole, so it is kept there, for the sake of an even view. */
const FEW_COLUMNS = 8;

/** In degrees. */
const STEP = 1e-3;

/** On the latitude that halves its area, since the middle of a polar map is where Mercator has no scale. */
function middleOfHome({ homeArea: [west, south, east, north] }: Crs): number[] {
  return [(west + east) / 2, Math.asin((Math.sin(south * DEGREE) + Math.sin(north * DEGREE)) / 2) / DEGREE];
}

/** The area of a small square's image, which is negative in a mirror. It lies beside the place, which may be on a seam. */
function areaAt([longitude, latitude]: number[], project: (place: number[]) => number[]): number {
  const cornerAt = (east: number, north: number) => project([longitude + east * STEP, latitude + north * STEP]);
  const [[x, y], right, up] = [cornerAt(1, 1), cornerAt(2, 1), cornerAt(1, 2)];
  return (right[0] - x) * (up[1] - y) - (right[1] - y) * (up[0] - x);
}

export const isMirrorImage = (crs: Crs) => areaAt(middleOfHome(crs), crs.project) < 0;

/** Units of the plane to one of the map, at the map's home. A national source is measured at its own. */
export function homeScaleOf(crs: Crs, plane: Plane): number {
  const place = middleOfHome(plane.period ? crs : plane.crs);
  const onPlane = areaAt(place, ([longitude, latitude]) =>
    evaluate(plane.forward, longitude * DEGREE, latitude * DEGREE),
  );
  const scale = Math.sqrt(Math.abs(onPlane / areaAt(place, crs.project)));
  return scale > 0 && scale < Infinity ? scale : crs.metresPerUnit / plane.crs.metresPerUnit;
}

/**
 * The levels to try, from the best to the coarsest. Each level has its own features, so a view looks even only if its
 * tiles share one: that which suits the home, as far as it will do. The widths are the new tile's, on the plane.
 */
export function levelsFor(levels: Level[], widthAtHome: number, widthHere: number): Level[] {
  const mismatches = levels.map(({ width }) => Math.abs(Math.log(width / widthAtHome)));
  let k = mismatches.indexOf(Math.min(...mismatches));
  const isCheap = ({ wraps, columns }: Level) => wraps && columns <= FEW_COLUMNS;
  while (k < levels.length - 1 && levels[k].width > widthHere * MOST_MISMATCH) k++;
  while (k > 0 && levels[k].width < widthHere / MOST_MISMATCH && !isCheap(levels[k])) k--;
  return levels.slice(0, k + 1).reverse();
}

// Whether a box of degrees reaches into a rectangle on the map, from a few of its points. That spares the search along
// the edges of both, for which a plugin that asks about every cluster at each move has no time.
import type { Extent, Transform } from '../../../src/running.js';
import { union } from '../../shared/extents.js';
import { overlapOf } from './rectangles.js';

/** Degrees. A box up to this size bends so little between nine of its points that they tell where it lies. */
const SMALL_BOX = 20;
/** The share of its size by which such a box is taken to bulge beyond those points. */
const BULGE = 0.25;
/** How many boxes are looked at before the question is left open. */
const MOST_BOXES = 64;

const samples = new Float64Array(18);

const holds = ([minX, minY, maxX, maxY]: Extent, x: number, y: number) => x > minX && x < maxX && y > minY && y < maxY;

/** From a box's corners, the middles of its sides and its centre. */
function judge([west, south, east, north]: Extent, rectangle: Extent, toPlane: Transform): boolean | undefined {
  for (let k = 0; k < 9; k++) {
    samples[2 * k] = west + ((k % 3) / 2) * (east - west);
    samples[2 * k + 1] = south + (Math.floor(k / 3) / 2) * (north - south);
  }
  toPlane.forwardArray(samples);
  let around: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = 0; k < 9; k++) {
    const x = samples[2 * k];
    const y = samples[2 * k + 1];
    if (holds(rectangle, x, y)) return true;
    around = union(around, [x, y, x, y]);
  }
  const isSmall = east - west <= SMALL_BOX && north - south <= SMALL_BOX;
  const bulge = BULGE * Math.max(around[2] - around[0], around[3] - around[1]);
  return isSmall && overlapOf(rectangle, around) < -bulge ? false : undefined;
}

function quartersOf([west, south, east, north]: Extent): Extent[] {
  const [lng, lat] = [(west + east) / 2, (south + north) / 2];
  return [
    [west, south, lng, lat],
    [lng, south, east, lat],
    [west, lat, lng, north],
    [lng, lat, east, north],
  ];
}

/** A box in doubt is quartered. There is no answer where the two only touch, or part of the box is off the map. */
export function plainlyMeets(box: Extent, rectangle: Extent, toPlane: Transform): boolean | undefined {
  const boxes = [box];
  for (const one of boxes) {
    const verdict = judge(one, rectangle, toPlane);
    if (verdict) return true;
    if (verdict === false) continue;
    if (one === box) {
      const [lng, lat] = toPlane.inverse([(rectangle[0] + rectangle[2]) / 2, (rectangle[1] + rectangle[3]) / 2]);
      if (holds(box, lng, lat)) return true;
    }
    if (boxes.push(...quartersOf(one)) > MOST_BOXES) return undefined;
  }
  return false;
}

// The extent of a view in the user projection, by which OpenLayers picks the features to load and to draw.
import type { Extent, Transform } from '../../../src/running.js';
import { boxAround, union } from '../../shared/extents.js';

/** In sides of the box. Corners that miss by less are left alone, since a renderer looks well beyond the view anyway. */
const NOTICEABLE = 0.01;

/** Gives a function that spreads the converted corners of a box, where they do not span all that the box holds. */
export function boxMender(exact: Transform): (box: Extent, corners: number[]) => void {
  // Each vector layer asks for the same box.
  let [lastKey, around]: [string?, Extent?] = [];
  return (box, corners) => {
    if (box.join() !== lastKey) [lastKey, around] = [box.join(), boxAround(box, exact)];
    const points = [0, 2, 4, 6].map((k): Extent => [corners[k], corners[k + 1], corners[k], corners[k + 1]]);
    const spanned = points.reduce(union);
    if (!around) return;
    const [minX, minY, maxX, maxY] = union(around, spanned);
    const [width, height] = [spanned[2] - spanned[0], spanned[3] - spanned[1]];
    if (maxX - minX <= (1 + NOTICEABLE) * width && maxY - minY <= (1 + NOTICEABLE) * height) return;
    corners.splice(0, 8, minX, minY, maxX, minY, maxX, maxY, minX, maxY);
  };
}

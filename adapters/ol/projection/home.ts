import { fromUserExtent, get, getUserProjection, toUserCoordinate } from 'ol/proj.js';
import type { Projection, ProjectionLike } from 'ol/proj.js';
import type { Extent } from '../../../src/running.js';
import { homeExtentOf } from '../../shared/home.js';
import { crsOf } from '../registry/crs-of.js';

/** From the middle of an extent, in halves of its sides: to the corners, and to the sides, which an oval map touches. */
const OPPOSITES = [
  [1, 1],
  [1, -1],
  [0.999, 0],
  [0, 0.999],
];

/**
 * Under a user projection, `view.fit` transforms only the four corners of a box. The true envelope of a polar cap has
 * two of them on the pole and two on one meridian, so it is of no use. This tries the boxes between opposite points of
 * the extent's outline, and takes the one that comes back nearest to the extent.
 */
function inUserCoordinates(extent: Extent, projection: Projection): Extent {
  const [minX, minY, maxX, maxY] = extent;
  const [middleX, middleY] = [(minX + maxX) / 2, (minY + maxY) / 2];
  const boxThrough = ([towardsX, towardsY]: number[]): Extent => {
    const [one, other] = [-1, 1].map((side) =>
      toUserCoordinate(
        [middleX + side * towardsX * (maxX - middleX), middleY + side * towardsY * (maxY - middleY)],
        projection,
      ),
    );
    const sides = (pick: typeof Math.min) => [pick(one[0], other[0]), pick(one[1], other[1])];
    return [...sides(Math.min), ...sides(Math.max)] as Extent;
  };
  // The longer side counts for more, since it is the one that sets the zoom.
  const weights = [maxX - minX, maxY - minY].map((length) => length ** 2);
  const misfit = (box: Extent) =>
    fromUserExtent(box, projection).reduce((sum, side, k) => sum + weights[k % 2] * Math.abs(side - extent[k]), 0);
  return OPPOSITES.map(boxThrough).reduce((best, box) => (misfit(box) < misfit(best) ? box : best));
}

/** What to show first, for `view.fit`: where the CRS is meant to be used. After `useGeographic()` it is in degrees. */
export function homeExtent(like: ProjectionLike): Extent {
  const crs = crsOf(like);
  const projection = get(like)!;
  const home = homeExtentOf(crs, (projection.getExtent() as Extent | null) ?? crs.extent);
  return getUserProjection() ? inUserCoordinates(home, projection) : home;
}

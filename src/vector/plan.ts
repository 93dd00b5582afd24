// For each tile of the new grid, the source tiles that it is cut from.
import { refuse } from '../definition/errors.js';
import type { Extent } from '../math/points.js';
import { createTransform, type TileGrid } from '../running.js';
import { coverOf, type Cover } from './cover.js';
import { homeScaleOf, levelsFor } from './detail.js';

import { footprints } from './footprint.js';
import { grown, hasArea, overlapOf } from './geometry/paths.js';
import type { Square } from './grid.js';
import { EXTENT } from './mvt/write.js';
import { BUFFER } from './recut.js';
import type { Level } from './source/levels.js';
import type { Plane } from './source/plane.js';
import type { Target } from './target.js';

/** Bounds that cross the antimeridian get an east of over 180. */
export function checkedBounds(given: readonly number[]): Extent {
  const isValid = given?.length === 4 && given.every(Number.isFinite) && given[1] <= given[3];
  if (!isValid) refuse('invalid-argument', "The source's bounds are not west, south, east and north in degrees");
  const [west, south, east, north] = given;
  return [west, Math.max(-90, south), east < west ? east + 360 : east, Math.min(90, north)];
}

/** Undefined where they set no limit that can be told. */
function boundsOnPlane([west, south, east, north]: Extent, plane: Plane): Extent | undefined {
  const { crs, period } = plane;
  if (!period) {
    const [minX, minY, maxX, maxY] = createTransform('CRS:84', crs).forwardExtent([west, south, east, north]);
    return minX <= maxX ? [minX, -maxY, maxX, -minY] : undefined;
  }
  const toPlane = createTransform('CRS:84', crs, { clamp: true });
  const [[minX, minY], [, maxY]] = [south, north].map((latitude) => toPlane.forward([west, latitude]));
  // Bounds around one point still have a tile.
  return grown(
    [minX, -maxY, minX + (period * (east - west)) / 360, -minY],
    east > west && north > south ? 0 : 1e-9 * period,
  );
}

/** A national grid may be smaller than a cell of a footprint's lattice, so only its part of the map is sampled. */
function reachOf(grid: TileGrid, { crs, plane, reach }: Target): Extent {
  if (plane.period) return reach;
  const box = createTransform(plane.crs, crs).forwardExtent(grid.extent);
  if (!hasArea(box)) return reach;
  const crossesSeam = box[0] < reach[0] || box[2] > reach[2];
  return overlapOf(reach, grown(box, crossesSeam ? Infinity : (box[2] - box[0]) / 100, (box[3] - box[1]) / 100));
}

export function planner(grid: TileGrid, levels: Level[], bounds: Extent | undefined, target: Target) {
  const { plane } = target;
  const homeScale = homeScaleOf(target.crs, plane);
  const footprintOf = footprints(target);
  const reach = reachOf(grid, target);
  const limit = bounds && boundsOnPlane(bounds, plane);

  /** Undefined where there is nothing to show, or where even the coarsest level would take too many tiles. */
  function plan({ left, top, width }: Square): Cover | undefined {
    const box = overlapOf(grown([left, top - width, left + width, top], (width * BUFFER) / EXTENT), reach);
    if (!hasArea(box)) return undefined;
    const { boxes, scale } = footprintOf(box);
    if (!boxes.length) return undefined;
    for (const level of levelsFor(levels, width * homeScale, width * scale)) {
      const cover = coverOf(level, boxes, limit, plane.period);
      if (cover) return cover.tiles.length ? cover : undefined;
    }
    return undefined;
  }
  return { homeScale, plan };
}

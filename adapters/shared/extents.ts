// How far a map in a CRS reaches.
import { createTransform, type Crs, type Extent, type Transform } from '../../src/running.js';
import { checkedExtent, invalidArgument } from './arguments.js';
import type { MapCrsOptions } from './options.js';

/** An area in degrees, as far as it lies within the bounds, in the CRS's coordinates. */
export function extentOfArea(crs: Crs, area: Readonly<Extent>): Extent | undefined {
  const { bounds } = crs;
  const turn = 360 * Math.round((bounds[0] + bounds[2] - area[0] - area[2]) / 720);
  const allRound = bounds[2] - bounds[0] > 359.999;
  const [west, east] = allRound
    ? [area[0], area[2]]
    : [Math.max(area[0] + turn, bounds[0]), Math.min(area[2] + turn, bounds[2])];
  const box: Extent = [west, Math.max(area[1], bounds[1]), east, Math.min(area[3], bounds[3])];
  return box[0] < box[2] && box[1] < box[3] ? createTransform('CRS:84', crs).forwardExtent(box) : undefined;
}

export function extentFor(crs: Crs, { extent }: MapCrsOptions): Extent {
  if (extent === undefined) return crs.extent;
  if (extent === 'areaOfUse') {
    return (
      (crs.areaOfUse && extentOfArea(crs, crs.areaOfUse)) ??
      invalidArgument("This CRS's text has no area of use; lookup() from 'prjkit/epsg' gives one")
    );
  }
  const box = checkedExtent(extent);
  return box[0] < box[2] && box[1] < box[3] ? box : invalidArgument('The extent has no area');
}

/** An extent of a grid of westings or southings, in the same grid turned north up. */
export function northUpExtent({ directions }: Crs, extent: Readonly<Extent>): Extent {
  const result: Extent = [...extent];
  directions.forEach((direction, k) => {
    const at = direction === 'east' || direction === 'west' ? 0 : 1;
    const flipped = direction === 'west' || direction === 'south';
    [result[at], result[at + 2]] = flipped ? [-extent[k + 2], -extent[k]] : [extent[k], extent[k + 2]];
  });
  return result;
}

/** Whether the map repeats sideways with exactly this extent's width. */
export function wrapsAround(crs: Crs, extent: Readonly<Extent>): boolean {
  if (crs.kind === 'projected' && !crs.method?.cylindrical) return false;
  const [minX, , maxX] = crs.extent;
  return crs.directions[0] === 'east' && Math.abs(extent[0] - minX) + Math.abs(extent[2] - maxX) < 1e-8 * (maxX - minX);
}

/**
 * A box that holds all that a box of the transform's source holds, for a search by the target's coordinates. Across the
 * antimeridian it has every longitude. Undefined if the box is off the map.
 */
export function boxAround(box: Readonly<Extent>, { target, forwardExtent }: Transform): Extent | undefined {
  const [[minX, minY, maxX, maxY], [west, , east]] = [forwardExtent(box), target.extent];
  if (Number.isNaN(minX + minY)) return undefined;
  return target.kind === 'geographic' && (minX < west || maxX > east)
    ? [west, minY, east, maxY]
    : [minX, minY, maxX, maxY];
}

export function union(one: Extent, other: Extent): Extent {
  return [
    Math.min(one[0], other[0]),
    Math.min(one[1], other[1]),
    Math.max(one[2], other[2]),
    Math.max(one[3], other[3]),
  ];
}

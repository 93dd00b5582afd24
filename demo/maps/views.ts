// Views and the extents that they show.
import { createTransform, type Crs, type Extent } from 'prjkit';
import { middleOf } from '../files/contents.js';
import type { View } from './types.js';

export type Size = [width: number, height: number];

/** The share of the map that a fitted extent takes. */
const FILL = 0.86;
/** A lone point has no size, and gets a view of its surroundings. */
const METRES_A_PIXEL_AT_A_POINT = 100;

export function viewOf(extent: Extent, [width, height]: Size, crs: Crs): View {
  const resolution = Math.max((extent[2] - extent[0]) / width, (extent[3] - extent[1]) / height) / FILL;
  return { centre: middleOf(extent), resolution: resolution || METRES_A_PIXEL_AT_A_POINT / crs.metresPerUnit };
}

export function extentOfView({ centre: [x, y], resolution }: View, [width, height]: Size, times = 1): Extent {
  const [halfWidth, halfHeight] = [width, height].map((side) => (side * resolution * times) / 2);
  return [x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight];
}

export function isSameView(one: View, other: View): boolean {
  const pixels = Math.hypot(one.centre[0] - other.centre[0], one.centre[1] - other.centre[1]) / one.resolution;
  return pixels < 1 && Math.abs(one.resolution / other.resolution - 1) < 1e-6;
}

const combine = (extents: Extent[], low: typeof Math.min, high: typeof Math.max) =>
  [0, 1, 2, 3].map((side) => (side < 2 ? low : high)(...extents.map((extent) => extent[side]))) as Extent;

export const union = (extents: Extent[]) => combine(extents, Math.min, Math.max);

export const isEmpty = ([minX, minY, maxX, maxY]: Extent) => !(minX <= maxX && minY <= maxY);

export const holds = (outer: Extent, inner: Extent) => union([outer, inner]).every((side, k) => side === outer[k]);

/** Where a map opens. A home that is only a guess may reach past what the map shows. */
export function homeOf(crs: Crs): Extent {
  const plane = crs.northUp();
  const home = createTransform('CRS:84', plane).forwardExtent(crs.homeArea);
  if (isEmpty(home)) return [...plane.extent];
  return crs.areaOfUse || crs.kind === 'geographic' ? home : combine([home, [...plane.extent]], Math.max, Math.min);
}

/** The part of an extent in one CRS that a map in another shows. */
export function extentOnMap(extent: Extent, from: Crs, mapCrs: Crs): Extent {
  const plane = mapCrs.northUp();
  const [minX, minY, maxX, maxY] = createTransform(from, plane).forwardExtent(extent);
  if (plane.method) return combine([[minX, minY, maxX, maxY], plane.extent], Math.max, Math.min);
  // Longitudes may be counted up to 360°, and a map of them goes on past its edge.
  const [west, , east] = plane.extent;
  const turn = minX >= east ? east - west : 0;
  return [minX - turn, minY, maxX - turn, maxY];
}

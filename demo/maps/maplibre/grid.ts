import type { Crs } from 'prjkit';

/** MapLibre's tile 0 is this many pixels wide at zoom 0. */
export const TILE_PIXELS = 512;

/** The tile 0 of `warpStyle`: a square that holds the CRS's extent, from its top left. */
export function firstTileOf(crs: Crs) {
  const [left, bottom, right, top] = crs.northUp().extent;
  return { left, top, width: Math.max(right - left, top - bottom) };
}

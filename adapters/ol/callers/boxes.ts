// OpenLayers converts a box by handing its corners to the function that converts geometry, and takes the envelope of
// what comes back. The corners say little of a view that is larger than its map, or holds a pole or the antimeridian.
// Under a user projection that envelope decides which features are drawn. `applyTransform` in ol/extent.js can be told
// by what it passes:
//
//   - the corners anticlockwise from the lower left, or with `stops`, fours of points that start with those corners;
//   - the same array for the output, a dimension of 2, and no stride, which in 10.11 a geometry does pass.
//     In 9.2.4 a line of just those four corners is taken for a box.
//
// Every supported version, from 9.2.4 to 10.11, needs this. test/adapters/ol/callers.test.ts fails if one does otherwise.
import type { Extent } from '../../../src/running.js';

/** The box that a call converts, if it is one. */
export function boxIn(input: number[], output: number[] | undefined, stride: number | undefined): Extent | undefined {
  if (input !== output || stride !== undefined || input.length % 8) return undefined;
  const [minX, minY, maxX, , , maxY] = input;
  const corners = [minX, minY, maxX, minY, maxX, maxY, minX, maxY];
  const isBox = minX <= maxX && minY <= maxY && corners.every((value, k) => value === input[k]);
  return isBox ? [minX, minY, maxX, maxY] : undefined;
}

let lastView: { code: string; corners: number[] } | undefined;

/** Notes the points that a box of a projection has become in the user projection. */
export function noteUserBox(code: string, corners: number[]): void {
  lastView = { code, corners };
}

/** The code of the view that a vector renderer has just converted to this extent, since it tells its source only that. */
export function viewBehind(userExtent: number[]): string | undefined {
  const isSide = (side: number, k: number) => lastView?.corners.some((value, n) => n % 2 === k % 2 && value === side);
  return userExtent.every(isSide) ? lastView!.code : undefined;
}

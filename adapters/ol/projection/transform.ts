// OpenLayers keeps one function for a pair of projections, and its callers want different things of a place that has
// no image, such as the hidden side of a globe. They can be told apart by their arguments:
//
//   (point)                          a raster's mesh     not finite, which leaves the place unpainted
//   (point, undefined, dimension)    `transform`         finite, and off the map
//   (flat, output, dimension, …)     a geometry or box   clamped to the map's edge, since a NaN erases a whole line
import { getUserProjection, type TransformFunction } from 'ol/proj.js';
import { createTransform, type Crs, type Extent, type Transform } from '../../../src/running.js';
import type { Family } from '../registry/family.js';
import { clampingAloud, hasMoved } from './clamping.js';
import { boxMender } from './user-box.js';
import { boxIn, noteUserBox } from '../callers/boxes.js';
import { repeatsOf, type Repeats } from './repeats.js';
import { noteTransformedPoint } from '../callers/reprojection.js';

/** How far out a single place with no image is put, in diagonals of the map's extent. */
const FAR_OFF = 10;

const hasFailed = ([x, y]: number[]) => Number.isNaN(x + y);

/**
 * Moves a point that was clamped onto the map away from it. A marker there would seem to be at a place that it is not,
 * and a GeoTIFF with a transformation matrix, whose mesh goes through `transform`, would be smeared over the place.
 */
function offTheMap({ extent: [minX, minY, maxX, maxY] }: Crs, point: number[]): number[] {
  const [middleX, middleY] = [(minX + maxX) / 2, (minY + maxY) / 2];
  const [x, y, ...further] = point;
  const factor = (FAR_OFF * Math.hypot(maxX - minX, maxY - minY)) / Math.hypot(x - middleX, y - middleY);
  if (!(factor > 1 && factor < Infinity)) return point;
  return [middleX + factor * (x - middleX), middleY + factor * (y - middleY), ...further];
}

/** For a point that the exact transform fails on, which may be only because rounding put it beside its own map. */
function finiteImage(clamped: Transform, point: number[]): number[] {
  const { source, target } = clamped;
  const image = clamped.forward(point);
  if (target.kind === 'geographic') return image;
  const [longitude, latitude] = source.unproject(point);
  const isHidden = Math.abs(latitude) < 90 && hasFailed(target.project([longitude, latitude]));
  return isHidden && hasMoved(clamped, point) ? offTheMap(target, image) : image;
}

function transformFlat(
  convert: (input: number[], output: number[], stride: number) => unknown,
  repeats: Repeats | undefined,
  input: number[],
  output: number[],
  stride: number,
): number[] {
  // Noted first, because the output is often the input.
  const beyond: [index: number, x: number][] = [];
  if (repeats)
    for (let i = 0; i < input.length; i += stride) if (repeats.isBeyond(input[i])) beyond.push([i, input[i]]);
  convert(input, output, stride);
  for (const [i, x] of beyond) output[i] = repeats!.continued(x, output[i]);
  return output;
}

export function transformFunction(from: Family, to: Family): TransformFunction {
  const exact = createTransform(from.crs, to.crs);
  const clamped = createTransform(from.crs, to.crs, { clamp: true });
  const repeats = repeatsOf(clamped, to.extent);
  const convertGeometry = clampingAloud(exact, clamped, [from.code, to.code]);
  const mendBox = boxMender(exact);

  function transformBox(box: Extent, corners: number[]): number[] {
    transformFlat(clamped.forwardArray, repeats, corners, corners, 2);
    if (corners.length > 8 || !to.projections.has(getUserProjection()?.getCode() ?? '')) return corners;
    if (!repeats) mendBox(box, corners);
    noteUserBox(from.code, corners);
    return corners;
  }

  return (input, output, dimension, givenStride) => {
    const box = boxIn(input, output, givenStride);
    if (box) return transformBox(box, input);
    // OpenLayers hands a single coordinate of three ordinates over with the default stride.
    const stride = input.length === 3 ? 3 : (givenStride ?? dimension ?? 2);
    if (output || input.length !== stride) return transformFlat(convertGeometry, repeats, input, output ?? [], stride);
    let point = exact.forward(input);
    if (dimension !== undefined) {
      if (hasFailed(point)) point = finiteImage(clamped, input);
      noteTransformedPoint(input, point);
    } else if (hasFailed(point) && hasFailed(from.crs.unproject(input))) {
      // The mesh is divided where the middle of a cell is far from its estimate, which Infinity is and NaN is not. So a
      // gap that is narrower than a cell, as in an interrupted map, is not painted over.
      return [Infinity, Infinity];
    } else if (hasFailed(point) && Math.abs(from.crs.unproject(input)[1]) === 90) {
      // Likewise for a pole that Mercator has at infinity. The corners of a polar map's first tile share one latitude, so
      // undivided it has no height in the source, and asks for nothing. Its x is taken modulo the world, so must be finite.
      return [clamped.forward(input)[0], Infinity];
    }
    if (repeats?.isBeyond(input[0])) point[0] = repeats.continued(input[0], point[0]);
    return point;
  };
}

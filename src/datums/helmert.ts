// The Helmert shift in geocentric coordinates, position-vector convention, as TOWGS84 holds it
// (IOGP Guidance Note 7-2). The way back to latitude is Bowring's: under 0.01 mm within 10 km of the surface.
import { ellipsoidGap, shapeOfEllipsoid, WGS84, type Ellipsoid } from '../definition/definition.js';
import { ARC_SECOND } from '../math/angles.js';
import type { PointStep } from '../math/points.js';
import type { Shape } from '../math/shape.js';
import { arcTan, sinCos } from '../math/trig.js';

/** Three rows of a 3 × 4 matrix whose last column is the translation. */
type Affine = number[];

/** An ellipsoid and where it lies in WGS 84. */
export interface Frame {
  shape: Shape;
  toWgs84: readonly number[];
}

export const NO_SHIFT: readonly number[] = [0, 0, 0, 0, 0, 0, 0];

/** WGS 84, which every route passes through. */
export const HUB: Frame = { shape: shapeOfEllipsoid(WGS84.ellipsoid), toWgs84: NO_SHIFT };

/** A datum with no shift shares its longitudes and latitudes with WGS 84, as does one that coincides with it. */
export function frameOf(ellipsoid: Ellipsoid, toWgs84: readonly number[] | undefined): Frame {
  const coincides = !toWgs84 || (!toWgs84.some(Boolean) && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < 0.001);
  return coincides ? HUB : { shape: shapeOfEllipsoid(ellipsoid), toWgs84 };
}

export function padShift(values: readonly number[]): number[] {
  return NO_SHIFT.map((zero, k) => values[k] || zero);
}

/** No datum on the Earth is ten kilometres, a degree or a part in a thousand from WGS 84. */
export function isPlausibleShift(values: readonly number[]): boolean {
  const isInRange = (value: number, k: number) =>
    Number.isFinite(value) && Math.abs(value) < [1e4, 3600, 1000][(k / 3) | 0];
  return values.length >= 1 && values.length <= 7 && values.every(isInRange);
}

/** An upper limit on how far apart two shifts put a point, in metres. */
export function shiftGap(one: readonly number[], other: readonly number[]): number {
  const [x, y, z, rx, ry, rz, ppm] = one.map((value, k) => value - other[k]);
  return Math.hypot(x, y, z) + 6.4e6 * (Math.hypot(rx, ry, rz) * ARC_SECOND + Math.abs(ppm) * 1e-6);
}

function affine([x, y, z, ...rest]: readonly number[]): Affine {
  const s = 1 + rest[3] * 1e-6;
  const [rx, ry, rz] = rest.map((seconds) => s * seconds * ARC_SECOND);
  return [s, -rz, ry, x, rz, s, -rx, y, -ry, rx, s, z];
}

/** The exact inverse. Negating the parameters instead would miss by metres where the rotations are large. */
function inverted(m: Affine): Affine {
  const at = (row: number, column: number) => m[(row % 3) * 4 + (column % 3)];
  const cofactor = (r: number, c: number) => at(r + 1, c + 1) * at(r + 2, c + 2) - at(r + 1, c + 2) * at(r + 2, c + 1);
  const determinant = m[0] * cofactor(0, 0) + m[1] * cofactor(0, 1) + m[2] * cofactor(0, 2);
  const result = [];
  for (let row = 0; row < 3; row++) {
    const [x, y, z] = [0, 1, 2].map((column) => cofactor(column, row) / determinant);
    result.push(x, y, z, -(x * m[3] + y * m[7] + z * m[11]));
  }
  return result;
}

function product(after: Affine, before: Affine): Affine {
  return after.map((own, k) => {
    const [row, column] = [k & 12, k & 3];
    const sum = after[row] * before[column] + after[row + 1] * before[column + 4] + after[row + 2] * before[column + 8];
    return column === 3 ? sum + own : sum;
  });
}

/** Moves longitude, latitude and height from one frame to another, for every point up to `end`. */
export function helmert(from: Frame, to: Frame): PointStep {
  const matrix = new Float64Array(product(inverted(affine(to.toWgs84)), affine(from.toWgs84)));
  return (p, start, end = start + 1) => {
    const m = matrix;
    const { a: fromA, e2: fromE2 } = from.shape;
    const { a, e2, f } = to.shape;
    const squash = 1 - f;
    const polarLean = (e2 * a) / squash;
    // To geocentric x, y and z in the other frame.
    for (let i = start; i < end; i += 4) sinCos(p, i + 1, i + 3);
    for (let i = start; i < end; i += 4) {
      const normal = fromA / Math.sqrt(1 - fromE2 * p[i + 1] * p[i + 1]);
      const parallel = (normal + p[i + 2]) * p[i + 3];
      const z = (normal * (1 - fromE2) + p[i + 2]) * p[i + 1];
      sinCos(p, i, i + 3);
      const x = parallel * p[i + 3];
      const y = parallel * p[i];
      p[i + 3] = m[0] * x + m[1] * y + m[2] * z + m[3];
      p[i] = m[4] * x + m[5] * y + m[6] * z + m[7];
      p[i + 2] = m[8] * x + m[9] * y + m[10] * z + m[11];
    }
    // To longitude and distance from the axis.
    for (let i = start; i < end; i += 4) {
      p[i + 1] = Math.sqrt(p[i] * p[i] + p[i + 3] * p[i + 3]);
      arcTan(p, i, i + 3);
    }
    // To the slope of the normal, and the height.
    for (let i = start; i < end; i += 4) {
      const across = p[i + 1];
      const z = p[i + 2];
      const reduced = squash * across;
      const norm2 = z * z + reduced * reduced;
      const perCube = 1 / (norm2 * Math.sqrt(norm2));
      const rise = (p[i + 1] = z + polarLean * z * z * z * perCube);
      const run = (p[i + 3] = across - e2 * a * reduced * reduced * reduced * perCube);
      p[i + 2] =
        (across * run + z * rise - a * Math.sqrt(run * run + (1 - e2) * rise * rise)) /
        Math.sqrt(run * run + rise * rise);
    }
    for (let i = start; i < end; i += 4) arcTan(p, i + 1, i + 3);
  };
}

// Robinson's table (1974), on a sphere. He gave no rule between its rows. This follows the cubics of PROJ's robin, whose
// figures proj4 has too, so that data made with either lands in its place.
import type { Method } from '../definition/method.js';
import { DEGREE } from '../math/angles.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

// A row every 5° from the equator: Robinson's value, then the coefficients of the degrees past the row, to the third power.
const WIDTHS = [
  [1, 0, -7.15515e-5, 3.1103e-6],
  [0.9986, -0.000482243, -2.4897e-5, -1.3309e-6],
  [0.9954, -0.00083103, -4.48605e-5, -9.86701e-7],
  [0.99, -0.00135364, -5.9661e-5, 3.6777e-6],
  [0.9822, -0.00167442, -4.49547e-6, -5.72411e-6],
  [0.973, -0.00214868, -9.03571e-5, 1.8736e-8],
  [0.96, -0.00305085, -9.00761e-5, 1.64917e-6],
  [0.9427, -0.00382792, -6.53386e-5, -2.6154e-6],
  [0.9216, -0.00467746, -0.00010457, 4.81243e-6],
  [0.8962, -0.00536223, -3.23831e-5, -5.43432e-6],
  [0.8679, -0.00609363, -0.000113898, 3.32484e-6],
  [0.835, -0.00698325, -6.40253e-5, 9.34959e-7],
  [0.7986, -0.00755338, -5.00009e-5, 9.35324e-7],
  [0.7597, -0.00798324, -3.5971e-5, -2.27626e-6],
  [0.7186, -0.00851367, -7.01149e-5, -8.6303e-6],
  [0.6732, -0.00986209, -0.000199569, 1.91974e-5],
  [0.6213, -0.010418, 8.83923e-5, 6.24051e-6],
  [0.5722, -0.00906601, 0.000182, 6.24051e-6],
  [0.5322],
];
const HEIGHTS = [
  [0, 0.0124, 0, -8.45284e-11],
  [0.062, 0.0124, -1.26793e-9, 4.22642e-10],
  [0.124, 0.0124, 5.07171e-9, -1.60604e-9],
  [0.186, 0.0123999, -1.90189e-8, 6.00152e-9],
  [0.248, 0.0124002, 7.10039e-8, -2.24e-8],
  [0.31, 0.0123992, -2.64997e-7, 8.35986e-8],
  [0.372, 0.0124029, 9.88983e-7, -3.11994e-7],
  [0.434, 0.0123893, -3.69093e-6, -4.35621e-7],
  [0.4958, 0.0123198, -1.02252e-5, -3.45523e-7],
  [0.5571, 0.0121916, -1.54081e-5, -5.82288e-7],
  [0.6176, 0.0119938, -2.41424e-5, -5.25327e-7],
  [0.6769, 0.011713, -3.20223e-5, -5.16405e-7],
  [0.7346, 0.0113541, -3.97684e-5, -6.09052e-7],
  [0.7903, 0.0109107, -4.89042e-5, -1.04739e-6],
  [0.8435, 0.0103431, -6.4615e-5, -1.40374e-9],
  [0.8936, 0.00969686, -6.4636e-5, -8.547e-6],
  [0.9394, 0.00840947, -0.000192841, -4.2106e-6],
  [0.9761, 0.00616527, -0.000256, -4.2106e-6],
  [1],
];

const SPACING = 5;
const LAST_CUBIC = 17;

/**
 * The cubics are rounded, so each misses the next row by up to 2.5 m, and some overlap it. Over this many degrees before
 * a row, which is 11 m, the miss is taken up, so that every point of the map is one place and the pole is its top.
 */
const JOINT = 1e-4;

// PROJ keeps the figures in single precision, which moves a point by up to half a metre.
const single = Math.fround;

function cubic(row: number[], t: number): number {
  return single(row[0]) + t * (single(row[1]) + t * (single(row[2]) + t * single(row[3])));
}

function interpolate(table: number[][], latitude: number): number {
  const degrees = latitude / DEGREE;
  const row = Math.min(LAST_CUBIC, Math.floor(degrees / SPACING));
  if (Number.isNaN(row)) return NaN;
  const t = degrees - SPACING * row;
  const intoJoint = (t - (SPACING - JOINT)) / JOINT;
  if (intoJoint <= 0) return cubic(table[row], t);
  const miss = single(table[row + 1][0]) - cubic(table[row], SPACING);
  return cubic(table[row], t) + intoJoint * miss;
}

export const robinson: Method = {
  name: 'Robinson',
  projId: 'robin',
  sphere: 'semi-major',
  parameters: WORLD,
  kernel: () =>
    pseudocylinder({
      width: (latitude) => 0.8487 * interpolate(WIDTHS, latitude),
      height: (latitude) => 1.3523 * interpolate(HEIGHTS, latitude),
    }),
};

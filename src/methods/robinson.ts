// Robinson's table (1974), on a sphere. He gave no rule between its rows: this takes the Catmull-Rom cubic, and other
// software differs from it by up to about 2 km.
import type { Method } from '../definition/method.js';
import { DEGREE } from '../math/angles.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

// A row every 5° from 5°S to the pole.
const WIDTHS = [
  0.9986, 1, 0.9986, 0.9954, 0.99, 0.9822, 0.973, 0.96, 0.9427, 0.9216, 0.8962, 0.8679, 0.835, 0.7986, 0.7597, 0.7186,
  0.6732, 0.6213, 0.5722, 0.5322,
];
const HEIGHTS = [
  -0.062, 0, 0.062, 0.124, 0.186, 0.248, 0.31, 0.372, 0.434, 0.4958, 0.5571, 0.6176, 0.6769, 0.7346, 0.7903, 0.8435,
  0.8936, 0.9394, 0.9761, 1,
];

function interpolate(table: number[], latitude: number): number {
  const position = latitude / (5 * DEGREE);
  const row = Math.min(17, Math.floor(position));
  const t = position - row;
  const a = table[row];
  const b = table[row + 1];
  const c = table[row + 2];
  const d = row < 17 ? table[row + 3] : a + 3 * (c - b);
  return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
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

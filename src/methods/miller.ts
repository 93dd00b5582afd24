// Snyder (1987), chapter 11, on the authalic sphere as PROJ reads it from WKT. Bounds: the whole world.
import type { Method } from '../definition/method.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { WORLD } from './shared/parameters.js';

export const miller: Method = {
  name: 'Miller Cylindrical',
  projId: 'mill',
  sphere: 'authalic',
  cylindrical: true,
  parameters: WORLD,
  kernel: () => ({
    bounds: WHOLE_WORLD,
    forward(p, i) {
      p[i + 1] = 1.25 * Math.asinh(Math.tan(0.8 * p[i + 1]));
    },
    inverse(p, i) {
      p[i + 1] = 1.25 * Math.atan(Math.sinh(0.8 * p[i + 1]));
    },
  }),
};

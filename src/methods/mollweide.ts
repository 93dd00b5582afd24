// Snyder (1987), chapter 31, on a sphere.
import type { Method } from '../definition/method.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

export const mollweide: Method = {
  name: 'Mollweide',
  projId: 'moll',
  sphere: 'semi-major',
  parameters: WORLD,
  kernel: () =>
    pseudocylinder({
      sinLatitude: (theta) => (2 * theta + Math.sin(2 * theta)) / Math.PI,
      width: (theta) => ((2 * Math.SQRT2) / Math.PI) * Math.cos(theta),
      height: (theta) => Math.SQRT2 * Math.sin(theta),
    }),
};

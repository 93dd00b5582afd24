// Eckert IV and VI: Snyder (1987), chapter 32, on a sphere.
import type { Method } from '../definition/method.js';
import { HALF_PI } from '../math/angles.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

export const eckertIV: Method = {
  name: 'Eckert IV',
  projId: 'eck4',
  sphere: 'semi-major',
  parameters: WORLD,
  kernel: () =>
    pseudocylinder({
      sinLatitude: (theta) => (theta + Math.sin(theta) * (Math.cos(theta) + 2)) / (2 + HALF_PI),
      width: (theta) => (2 * (1 + Math.cos(theta))) / Math.sqrt(Math.PI * (4 + Math.PI)),
      height: (theta) => 2 * Math.sqrt(Math.PI / (4 + Math.PI)) * Math.sin(theta),
    }),
};

export const eckertVI: Method = {
  ...eckertIV,
  name: 'Eckert VI',
  projId: 'eck6',
  kernel: () =>
    pseudocylinder({
      sinLatitude: (theta) => (theta + Math.sin(theta)) / (1 + HALF_PI),
      width: (theta) => (1 + Math.cos(theta)) / Math.sqrt(2 + Math.PI),
      height: (theta) => (2 * theta) / Math.sqrt(2 + Math.PI),
    }),
};

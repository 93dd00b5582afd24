// Šavrič, Jenny, Patterson, Petrovič and Hurni, "A polynomial equation for the Natural Earth projection" (2011).
import type { Method } from '../definition/method.js';
import { polynomial } from '../math/series.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

const WIDTH = [0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529];
const HEIGHT = [1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916];

export const naturalEarth: Method = {
  name: 'Natural Earth',
  projId: 'natearth',
  sphere: 'semi-major',
  parameters: WORLD,
  kernel: () =>
    pseudocylinder({
      width: (latitude) => polynomial(WIDTH, latitude * latitude),
      height: (latitude) => latitude * polynomial(HEIGHT, latitude * latitude),
    }),
};

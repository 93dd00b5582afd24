// IOGP Guidance Note 7-2, Equal Earth (Šavrič, Patterson and Jenny, 2018), on the authalic sphere.
import type { Method } from '../definition/method.js';
import { authalic } from '../math/latitudes.js';
import { chain } from '../math/points.js';
import { polynomial } from '../math/series.js';
import { authalicRadius } from '../math/shape.js';
import { WORLD } from './shared/parameters.js';
import { pseudocylinder } from './shared/pseudocylinder.js';

const HEIGHT = [1.340264, -0.081106, 0, 0.000893, 0.003796];
const SLOPE = HEIGHT.map((coefficient, k) => coefficient * (2 * k + 1));
const SIN_60 = Math.sqrt(3) / 2;

export const equalEarth: Method = {
  name: 'Equal Earth',
  epsgCode: 1078,
  projId: 'eqearth',
  parameters: WORLD,
  kernel(_, shape) {
    const radius = authalicRadius(shape);
    // The paper's angle reaches 60° at the pole: two thirds of the helper's.
    const kernel = pseudocylinder({
      sinLatitude: (theta) => Math.sin(theta / 1.5) / SIN_60,
      width: (theta) => (radius * Math.cos(theta / 1.5)) / (SIN_60 * polynomial(SLOPE, (theta / 1.5) ** 2)),
      height: (theta) => radius * (theta / 1.5) * polynomial(HEIGHT, (theta / 1.5) ** 2),
    });
    return { ...kernel, ...chain(authalic(shape), kernel) };
  },
};

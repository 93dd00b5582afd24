// IOGP Guidance Note 7-2, Lambert Cylindrical Equal Area, through the authalic latitude. Closed form.
// Bounds: the whole world, which it is made to show.
import type { Method } from '../definition/method.js';
import { asin } from '../math/angles.js';
import { authalic } from '../math/latitudes.js';
import { chain } from '../math/points.js';
import { authalicRadius, parallelRadius } from '../math/shape.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { ONE_PARALLEL } from './shared/parameters.js';

export const cylindricalEqualArea: Method = {
  name: 'Lambert Cylindrical Equal Area',
  epsgCode: 9835,
  projId: 'cea',
  cylindrical: true,
  parameters: ONE_PARALLEL,
  kernel({ standardParallel1 }, shape) {
    const width = parallelRadius(shape, standardParallel1);
    const height = authalicRadius(shape) ** 2 / width;
    const steps = chain(authalic(shape), {
      forward(p, i) {
        p[i] *= width;
        p[i + 1] = height * Math.sin(p[i + 1]);
      },
      inverse(p, i) {
        p[i] /= width;
        p[i + 1] = asin(p[i + 1] / height);
      },
    });
    return { bounds: WHOLE_WORLD, ...steps };
  },
};

export const cylindricalEqualAreaSpherical: Method = {
  ...cylindricalEqualArea,
  name: 'Lambert Cylindrical Equal Area (Spherical)',
  epsgCode: 9834,
  sphere: 'authalic',
};

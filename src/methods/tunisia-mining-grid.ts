// IOGP Guidance Note 7-2, Tunisia Mining Grid: fixed numbers of grads to the kilometre, one north of the origin and
// another south of it. Bounds: 10° around the origin, as the numbers suit Tunisia alone.
import type { Method } from '../definition/method.js';
import { around } from './shared/bounds.js';
import { FALSE_ORIGIN, FALSE_ORIGIN_OFFSETS } from './shared/parameters.js';

export const tunisiaMiningGrid: Method = {
  name: 'Tunisia Mining Grid',
  epsgCode: 9816,
  parameters: [...FALSE_ORIGIN, ...FALSE_ORIGIN_OFFSETS],
  kernel({ latitudeOfOrigin }, { a }) {
    const [east, north, south] = [0.012185, 0.010015, 0.01002].map((grads) => grads * (Math.PI / 200) * (a / 1000));
    return {
      bounds: around(latitudeOfOrigin, 10, 10),
      forward(p, i) {
        p[i] /= east;
        p[i + 1] = (p[i + 1] - latitudeOfOrigin) / (p[i + 1] > latitudeOfOrigin ? north : south);
      },
      inverse(p, i) {
        p[i] *= east;
        p[i + 1] = latitudeOfOrigin + p[i + 1] * (p[i + 1] > 0 ? north : south);
      },
    };
  },
};

// IOGP Guidance Note 7-2, Guam Projection, inverted by Newton's method.
// Bounds: 10° around the origin; it is a second-order formula meant for one island.
import type { Method } from '../definition/method.js';
import { meridianArc } from '../math/latitudes.js';
import { parallelRadius } from '../math/shape.js';
import { localGrid } from './shared/local.js';
import { NATURAL_ORIGIN } from './shared/parameters.js';

export const guam: Method = {
  name: 'Guam Projection',
  epsgCode: 9831,
  projId: 'aeqd',
  parameters: NATURAL_ORIGIN,
  kernel({ latitudeOfOrigin }, shape) {
    const arc = meridianArc(shape);
    const originArc = arc.at(latitudeOfOrigin);
    return localGrid(latitudeOfOrigin, 10, (p, i) => {
      const turn = p[i] * Math.sin(p[i + 1]);
      p[i] *= parallelRadius(shape, p[i + 1]);
      arc.forward(p, i);
      p[i + 1] += (p[i] * turn) / 2 - originArc;
    });
  },
};

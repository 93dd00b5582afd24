// IOGP Guidance Note 7-2, Colombia Urban: a plane at the height of a city, inverted by Newton's method.
// Bounds: 5° around the origin; it is a second-order formula meant for one city.
import type { Method } from '../definition/method.js';
import { meridianRadius, normalRadius, parallelRadius } from '../math/shape.js';
import { localGrid } from './shared/local.js';
import { length, NATURAL_ORIGIN } from './shared/parameters.js';

export const colombiaUrban: Method = {
  name: 'Colombia Urban',
  epsgCode: 1052,
  projId: 'col_urban',
  parameters: [...NATURAL_ORIGIN, { ...length('height', 1039), range: [-1e4, 1e4] }],
  kernel({ latitudeOfOrigin: origin, height }, shape) {
    const meridian = meridianRadius(shape, origin);
    const normal = normalRadius(shape, origin);
    const bend = Math.tan(origin) / (2 * meridian * normal);
    return localGrid(origin, 5, (p, i) => {
      const along = p[i] * parallelRadius(shape, p[i + 1]);
      const lift = 1 + height / meridianRadius(shape, (origin + p[i + 1]) / 2);
      p[i] = (1 + height / normal) * along;
      p[i + 1] = lift * meridian * (p[i + 1] - origin + bend * along * along);
    });
  },
};

// New Zealand Map Grid: Reilly's complex polynomial, with the coefficients that Land Information New Zealand publishes,
// inverted by Newton's method. Bounds: 9° around the origin, which holds the main islands; the polynomial was fitted
// to them and soon diverges.
import type { Method } from '../definition/method.js';
import { ARC_SECOND } from '../math/angles.js';
import { complexPolynomial, polynomial } from '../math/series.js';
import { localGrid } from './shared/local.js';
import * as declare from './shared/parameters.js';

const ISOMETRIC = [
  0, 0.6399175073, -0.1358797613, 0.063294409, -0.02526853, 0.0117879, -0.0055161, 0.0026906, -0.001333, 0.00067,
  -0.00034,
];
const CONFORMAL = [
  0, 0, 0.7557853228, 0, 0.249204646, 0.003371507, -0.001541739, 0.04105856, -0.10162907, 0.01727609, -0.26623489,
  -0.36249218, -0.6870983, -1.1651967,
];

export const newZealandMapGrid: Method = {
  name: 'New Zealand Map Grid',
  epsgCode: 9811,
  projId: 'nzmg',
  parameters: [
    { ...declare.ORIGIN_LATITUDE, default: -41, range: [-41, -41] },
    { ...declare.MERIDIAN, default: 173 },
    ...declare.OFFSETS,
  ],
  kernel: ({ latitudeOfOrigin }) =>
    localGrid(latitudeOfOrigin, 9, (p, i) => {
      const longitude = p[i];
      p[i] = polynomial(ISOMETRIC, (p[i + 1] - latitudeOfOrigin) / (1e5 * ARC_SECOND));
      p[i + 1] = longitude;
      complexPolynomial(CONFORMAL, p, i);
      const north = p[i];
      p[i] = p[i + 1];
      p[i + 1] = north;
    }),
};

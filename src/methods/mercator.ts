// IOGP Guidance Note 7-2, Mercator. Closed form; the poles are at infinity.
// Bounds: all longitudes, and the latitudes at which the map is square, as tile grids expect.
import type { Kernel, Method } from '../definition/method.js';
import { DEGREE } from '../math/angles.js';
import { conformal } from '../math/conformal.js';
import { chain, evaluate } from '../math/points.js';
import { parallelRadius, type Shape } from '../math/shape.js';
import * as declare from './shared/parameters.js';

function mercator(shape: Shape, trueScaleLatitude: number, origin: number): Kernel {
  const toT = conformal(shape);
  const scale = parallelRadius(shape, trueScaleLatitude);
  const originY = origin && -Math.log(toT.at(origin));
  const limit = evaluate(toT.inverse, 0, Math.exp(-Math.PI))[1] / DEGREE;
  const steps = chain(toT, {
    loops: true,
    forward(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const t = p[i + 1];
        p[i] *= scale;
        p[i + 1] = -scale * (Math.log(t) + originY);
        if (t < 1e-14 || t > 1e14) p[i + 1] = NaN;
      }
    },
    inverse(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        p[i] /= scale;
        p[i + 1] = Math.exp(Math.min(200, -p[i + 1] / scale - originY));
      }
    },
  });
  return { bounds: [-180, -limit, 180, limit], ...steps };
}

const EQUATOR = { ...declare.ORIGIN_LATITUDE, range: [0, 0] as const };

export const mercatorA: Method = {
  name: 'Mercator (variant A)',
  epsgCode: 9804,
  projId: 'merc',
  cylindrical: true,
  parameters: [EQUATOR, declare.MERIDIAN, declare.scale(8805), ...declare.OFFSETS],
  kernel: (_, shape) => mercator(shape, 0, 0),
};

export const mercatorB: Method = {
  ...mercatorA,
  name: 'Mercator (variant B)',
  epsgCode: 9805,
  parameters: declare.ONE_PARALLEL,
  kernel: (v, shape) => mercator(shape, v.standardParallel1, 0),
};

export const mercatorC: Method = {
  name: 'Mercator (variant C)',
  epsgCode: 1044,
  cylindrical: true,
  parameters: [
    declare.ONE_PARALLEL[0],
    declare.MERIDIAN,
    { ...declare.FALSE_ORIGIN[0], range: [-89.99, 89.99] },
    ...declare.FALSE_ORIGIN_OFFSETS,
  ],
  kernel: (v, shape) => mercator(shape, v.standardParallel1, v.latitudeOfOrigin),
};

export const pseudoMercator: Method = {
  ...mercatorA,
  name: 'Popular Visualisation Pseudo Mercator',
  epsgCode: 1024,
  projId: 'webmerc',
  sphere: 'semi-major',
  parameters: [EQUATOR, ...declare.WORLD],
};

export const mercatorSpherical: Method = {
  ...pseudoMercator,
  name: 'Mercator (Spherical)',
  epsgCode: 1026,
  projId: 'merc',
  sphere: 'conformal',
};

// IOGP Guidance Note 7-2, Polar Stereographic. Closed form; the opposite pole is at infinity.
// Bounds: the pole's own hemisphere. The scale has doubled at the equator.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method } from '../definition/method.js';
import { HALF_PI } from '../math/angles.js';
import { conformal } from '../math/conformal.js';
import { chain, type Reversible } from '../math/points.js';
import { parallelRadius, type Shape } from '../math/shape.js';
import { around, isPole } from './shared/bounds.js';
import { cone } from './shared/cone.js';
import * as declare from './shared/parameters.js';

function polar(shape: Shape, trueScaleLatitude: number, originOnParallel: boolean): Kernel {
  const toT = conformal(shape);
  const { e } = shape;
  const sign = trueScaleLatitude < 0 ? -1 : 1;
  const parallel = Math.abs(trueScaleLatitude);
  const equatorRadius = isPole(parallel)
    ? (sign * 2) / Math.sqrt((1 + e) ** (1 + e) * (1 - e) ** (1 - e))
    : (sign * parallelRadius(shape, parallel)) / toT.at(parallel);
  const layout = cone(sign, originOnParallel ? sign * parallelRadius(shape, parallel) : 0);
  // Seen from the south, t is its own reciprocal.
  const toRadius: Reversible = {
    loops: true,
    forward(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const t = sign > 0 ? p[i + 1] : 1 / p[i + 1];
        p[i + 1] = equatorRadius * t;
        if (t > 1e14) p[i + 1] = NaN;
      }
    },
    inverse(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        p[i + 1] = Math.min(1e100, sign > 0 ? p[i + 1] / equatorRadius : equatorRadius / p[i + 1]);
      }
    },
  };
  return { bounds: around(sign * HALF_PI, 90, 180), ...chain(toT, toRadius, layout) };
}

export const polarA: Method = {
  name: 'Polar Stereographic (variant A)',
  epsgCode: 9810,
  projId: 'stere',
  parameters: declare.SCALED_ORIGIN,
  kernel({ latitudeOfOrigin }, shape) {
    if (!isPole(latitudeOfOrigin)) refuse('invalid-value', 'The latitude of origin is not a pole');
    return polar(shape, latitudeOfOrigin, false);
  },
};

const PARALLEL_AND_MERIDIAN = [declare.latitude('standardParallel1', 8832), declare.angle('centralMeridian', 8833, 0)];

export const polarB: Method = {
  name: 'Polar Stereographic (variant B)',
  epsgCode: 9829,
  projId: 'stere',
  parameters: [...PARALLEL_AND_MERIDIAN, ...declare.OFFSETS],
  kernel: (v, shape) => polar(shape, v.standardParallel1, false),
};

export const polarC: Method = {
  name: 'Polar Stereographic (variant C)',
  epsgCode: 9830,
  parameters: [...PARALLEL_AND_MERIDIAN, ...declare.FALSE_ORIGIN_OFFSETS],
  kernel: (v, shape) => polar(shape, v.standardParallel1, true),
};

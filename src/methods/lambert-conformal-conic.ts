// IOGP Guidance Note 7-2, Lambert Conic Conformal. Closed form; the pole away from the apex is at infinity.
// Bounds: 60° either side of the mean parallel and 85° either side of the meridian, short of the poles, beyond which
// the scale runs away and the cone's gap comes into view.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method } from '../definition/method.js';
import { ARC_SECOND } from '../math/angles.js';
import { conformal } from '../math/conformal.js';
import { chain, type Reversible } from '../math/points.js';
import { parallelRadius, type Shape } from '../math/shape.js';
import { around, isPole } from './shared/bounds.js';
import { cone, coneConstant } from './shared/cone.js';
import * as declare from './shared/parameters.js';

function lambert(shape: Shape, first: number, second: number, origin: number, turn = 0): Kernel {
  if (isPole(first) || isPole(second)) refuse('invalid-value', 'The standard parallel of a cone is a pole');
  const toT = conformal(shape);
  const t = toT.at;
  const n = coneConstant(
    first,
    second,
    Math.log(parallelRadius(shape, first) / parallelRadius(shape, second)) / Math.log(t(first) / t(second)),
  );
  if (isPole(origin) && origin * n < 0) refuse('invalid-value', 'The latitude of origin is the wrong pole');
  const equatorRadius = parallelRadius(shape, first) / (n * t(first) ** n);
  const layout = cone(n, isPole(origin) ? 0 : equatorRadius * t(origin) ** n);
  const meridianOffset = turn / n;
  const toRadius: Reversible = {
    loops: true,
    forward(p, start, end = start + 1) {
      for (let i = start; i < end; i += 4) p[i + 1] = Math.log(p[i + 1]);
      for (let i = start; i < end; i += 4) {
        const logT = p[i + 1];
        p[i] -= meridianOffset;
        p[i + 1] = equatorRadius * Math.exp(n * logT);
        // At a pole, t is within rounding of zero or infinity, and a small power of it is far from either.
        if (Math.abs(logT) > 32) p[i + 1] = logT * n < 0 ? 0 : NaN;
      }
    },
    inverse(p, start, end = start + 1) {
      for (let i = start; i < end; i += 4) p[i + 1] = Math.log(p[i + 1] / equatorRadius);
      for (let i = start; i < end; i += 4) {
        p[i] += meridianOffset;
        p[i + 1] = Math.exp(Math.min(200, p[i + 1] / n));
      }
    },
  };
  return { bounds: around((first + second) / 2, 60, 85, 89), ...chain(toT, toRadius, layout) };
}

export const lambert1SP: Method = {
  name: 'Lambert Conic Conformal (1SP)',
  epsgCode: 9801,
  projId: 'lcc',
  parameters: declare.SCALED_ORIGIN,
  kernel: ({ latitudeOfOrigin: origin }, shape) => lambert(shape, origin, origin, origin),
};

export const lambertWestOrientated: Method = {
  ...lambert1SP,
  name: 'Lambert Conic Conformal (West Orientated)',
  epsgCode: 9826,
  directions: ['west', 'north'],
};

export const lambert1SPVariantB: Method = {
  name: 'Lambert Conic Conformal (1SP variant B)',
  epsgCode: 1102,
  projId: 'lcc',
  parameters: [
    declare.ORIGIN_LATITUDE,
    declare.scale(8805),
    declare.latitude('latitudeOfFalseOrigin', 8821),
    declare.angle('centralMeridian', 8822, 0),
    ...declare.FALSE_ORIGIN_OFFSETS,
  ],
  kernel: (v, shape) => lambert(shape, v.latitudeOfOrigin, v.latitudeOfOrigin, v.latitudeOfFalseOrigin),
};

export const lambert2SP: Method = {
  name: 'Lambert Conic Conformal (2SP)',
  epsgCode: 9802,
  projId: 'lcc',
  parameters: declare.TWO_PARALLELS,
  kernel: (v, shape) => lambert(shape, v.standardParallel1, v.standardParallel2, v.latitudeOfOrigin),
};

export const lambertMichigan: Method = {
  ...lambert2SP,
  name: 'Lambert Conic Conformal (2SP Michigan)',
  epsgCode: 1051,
  parameters: [...declare.TWO_PARALLELS, declare.scale(1038)],
};

export const lambertBelgium: Method = {
  name: 'Lambert Conic Conformal (2SP Belgium)',
  epsgCode: 9803,
  parameters: declare.TWO_PARALLELS,
  kernel: (v, shape) =>
    lambert(shape, v.standardParallel1, v.standardParallel2, v.latitudeOfOrigin, 29.2985 * ARC_SECOND),
};

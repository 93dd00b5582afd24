// IOGP Guidance Note 7-2, Orthographic and Local Orthographic. The inverse meets the line of sight with the ellipsoid,
// in closed form; the far side gives NaN. Bounds: a box within 85° of the centre, as the scale is zero on the horizon.
import type { Kernel, Method } from '../definition/method.js';
import { chain, fail } from '../math/points.js';
import { normalRadius, type Shape } from '../math/shape.js';
import { withinHorizon } from './shared/bounds.js';
import * as declare from './shared/parameters.js';
import { rotation } from './shared/plane.js';
import { seenFrom } from './shared/sphere.js';

function seenFromAfar(shape: Shape, origin: number): Kernel {
  const { e2 } = shape;
  const sin0 = Math.sin(origin);
  const cos0 = Math.cos(origin);
  const centred = seenFrom(origin);
  const originY = -e2 * normalRadius(shape, origin) * sin0 * cos0;
  const polarWeight = e2 / (1 - e2);
  return {
    bounds: withinHorizon(origin, 85),
    forward(p, i) {
      const normal = normalRadius(shape, p[i + 1]);
      const sine = Math.sin(p[i + 1]);
      centred.forward(p, i);
      if (p[i + 3] < -1e-12) return fail(p, i);
      p[i] *= normal;
      p[i + 1] = normal * (p[i + 1] - e2 * sine * cos0) - originY;
    },
    inverse(p, i) {
      const x = p[i];
      const y = p[i + 1] + originY;
      // The surface is x² + y² + up² + polarWeight z² = 1, with z = y cos φ₀ + up sin φ₀.
      const a = 1 + polarWeight * sin0 * sin0;
      const b = polarWeight * y * cos0 * sin0;
      const discriminant = b * b - a * (x * x + y * y * (1 + polarWeight * cos0 * cos0) - 1);
      const up = (Math.sqrt(discriminant + 1e-15) - b) / a;
      const lean = polarWeight * (y * cos0 + up * sin0);
      p[i + 1] = y + lean * cos0;
      p[i + 3] = up + lean * sin0;
      centred.inverse(p, i);
    },
  };
}

export const orthographic: Method = {
  name: 'Orthographic',
  epsgCode: 9840,
  projId: 'ortho',
  parameters: declare.NATURAL_ORIGIN,
  kernel: (v, shape) => seenFromAfar(shape, v.latitudeOfOrigin),
};

export const orthographicSpherical: Method = {
  ...orthographic,
  name: 'Orthographic (Spherical)',
  epsgCode: undefined,
  sphere: 'semi-major',
};

export const localOrthographic: Method = {
  name: 'Local Orthographic',
  epsgCode: 1130,
  projId: 'ortho',
  parameters: [...declare.CENTRE, declare.angle('azimuth', 8813, 0), declare.scale(8815), ...declare.CENTRE_OFFSETS],
  kernel(v, shape) {
    const kernel = seenFromAfar(shape, v.latitudeOfOrigin);
    return { ...kernel, ...chain(kernel, rotation(v.azimuth)) };
  },
};

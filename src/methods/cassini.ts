// IOGP Guidance Note 7-2, Cassini-Soldner: a series in the longitude on an ellipsoid, closed form on a sphere. The
// series defines the grids, so the inverse is Newton's method on it rather than the Note's approximate one.
// Bounds: 30° either side of the meridian, where the series is a few kilometres from the true projection. The
// hyperbolic variant's cubic turns back 81° from its origin, so it stops at 30° of latitude.
import type { Method } from '../definition/method.js';
import { HALF_PI, SLACK } from '../math/angles.js';
import { meridianArc } from '../math/latitudes.js';
import { fail, type PointStep, type Reversible } from '../math/points.js';
import { meridianRadius, normalRadius, rectifyingRadius, type Shape } from '../math/shape.js';
import { invert } from '../math/solve.js';
import { around } from './shared/bounds.js';
import { nearOrigin } from './shared/local.js';
import { NATURAL_ORIGIN } from './shared/parameters.js';

function onSphere(origin: number, radius = 1): Reversible {
  return {
    forward(p, i) {
      const longitude = p[i];
      p[i] = Math.asin(Math.cos(p[i + 1]) * Math.sin(longitude));
      p[i + 1] = Math.atan2(Math.sin(p[i + 1]), Math.cos(p[i + 1]) * Math.cos(longitude)) - origin;
    },
    inverse(p, i) {
      const along = (p[i + 1] + origin) / radius;
      if (Math.abs(p[i]) > HALF_PI + SLACK || Math.abs(along) > Math.PI + SLACK) return fail(p, i);
      const east = Math.sin(p[i]);
      const outward = Math.cos(p[i]) * Math.cos(along);
      p[i + 1] = Math.atan2(Math.cos(p[i]) * Math.sin(along), Math.sqrt(east * east + outward * outward));
      p[i] = Math.atan2(east, outward);
    },
  };
}

function bySeries(shape: Shape, origin: number, hyperbolic: boolean): Reversible {
  const arc = meridianArc(shape);
  const originArc = arc.at(origin);
  const forward: PointStep = (p, i) => {
    const latitude = p[i + 1];
    const sine = Math.sin(latitude);
    const cosine = Math.cos(latitude);
    const normal = normalRadius(shape, latitude);
    // The Note's A², T A² and C, in a form that is finite at the poles.
    const a2 = (p[i] * cosine) ** 2;
    const ta2 = (p[i] * sine) ** 2;
    const c = (shape.e2 * cosine * cosine) / (1 - shape.e2);
    arc.forward(p, i);
    const y = p[i + 1] - originArc + normal * sine * cosine * p[i] * p[i] * (1 / 2 + ((5 + 6 * c) * a2 - ta2) / 24);
    p[i] *= normal * cosine * (1 - ta2 * (1 / 6 + (8 * (1 + c) * a2 - ta2) / 120));
    p[i + 1] = hyperbolic ? y - (y * y * y) / (6 * meridianRadius(shape, latitude) * normal) : y;
  };
  return { forward, inverse: invert(forward, onSphere(originArc, rectifyingRadius(shape)).inverse) };
}

export const cassini: Method = {
  name: 'Cassini-Soldner',
  epsgCode: 9806,
  projId: 'cass',
  parameters: NATURAL_ORIGIN,
  kernel: ({ latitudeOfOrigin }, shape) => ({
    bounds: [-30, -90, 30, 90],
    ...(shape.e ? bySeries(shape, latitudeOfOrigin, false) : onSphere(latitudeOfOrigin)),
  }),
};

export const hyperbolicCassini: Method = {
  ...cassini,
  name: 'Hyperbolic Cassini-Soldner',
  epsgCode: 9833,
  kernel: (v, shape) => nearOrigin(around(v.latitudeOfOrigin, 30, 30, 80), bySeries(shape, v.latitudeOfOrigin, true)),
};

// Two projections that differ in the sphere they go through: EPSG's Oblique Stereographic (IOGP Guidance Note 7-2)
// takes Gauss's, and Snyder's (1987, chapter 21) that of the conformal latitude. Closed form; the antipode is at
// infinity. Bounds: 60° of latitude and longitude around the centre, where the scale is still under 2.
import type { Kernel, Method } from '../definition/method.js';
import { chain, evaluate, fail } from '../math/points.js';
import { parallelRadius } from '../math/shape.js';
import { polarA } from './polar-stereographic.js';
import { around, isPole } from './shared/bounds.js';
import { SCALED_ORIGIN } from './shared/parameters.js';
import { conformalMap, gaussSphere, seenFrom, type ConformalSphere } from './shared/sphere.js';

function throughSphere(sphere: ConformalSphere, latitude: number): Kernel {
  const diameter = 2 * sphere.radius;
  const steps = chain(sphere, seenFrom(sphere.origin), {
    forward(p, i) {
      if (p[i + 3] < 1e-12 - 1) return fail(p, i);
      const k = diameter / (1 + p[i + 3]);
      p[i] *= k;
      p[i + 1] *= k;
    },
    inverse(p, i) {
      p[i + 3] = (diameter - (p[i] * p[i] + p[i + 1] * p[i + 1]) / diameter) / 2;
    },
  });
  return { bounds: around(latitude, 60, 60), ...steps };
}

export const obliqueStereographic: Method = {
  name: 'Oblique Stereographic',
  epsgCode: 9809,
  projId: 'sterea',
  parameters: SCALED_ORIGIN,
  kernel(v, shape) {
    if (isPole(v.latitudeOfOrigin)) return polarA.kernel(v, shape);
    return throughSphere(gaussSphere(shape, v.latitudeOfOrigin), v.latitudeOfOrigin);
  },
};

export const stereographic: Method = {
  name: 'Stereographic',
  projId: 'stere',
  parameters: SCALED_ORIGIN,
  kernel(v, shape) {
    if (isPole(v.latitudeOfOrigin)) return polarA.kernel(v, shape);
    const toSphere = conformalMap(shape, 1, 1);
    const origin = evaluate(toSphere.forward, 0, v.latitudeOfOrigin)[1];
    const radius = parallelRadius(shape, v.latitudeOfOrigin) / Math.cos(origin);
    return throughSphere({ ...toSphere, origin, radius }, v.latitudeOfOrigin);
  },
};

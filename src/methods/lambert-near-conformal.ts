// IOGP Guidance Note 7-2, Lambert Conic Near-Conformal: Lambert's radius cut to a cubic in the meridian distance.
// Bounds: 30° of latitude either side of the origin, over which the cubic stays close to conformal, and Lambert's
// longitudes.
import type { Method } from '../definition/method.js';
import { meridianArc } from '../math/latitudes.js';
import { fail } from '../math/points.js';
import { meridianRadius, normalRadius } from '../math/shape.js';
import { around } from './shared/bounds.js';
import { cone, coneConstant } from './shared/cone.js';
import { SCALED_ORIGIN } from './shared/parameters.js';

export const lambertNearConformal: Method = {
  name: 'Lambert Conic Near-Conformal',
  epsgCode: 9817,
  projId: 'lcca',
  parameters: SCALED_ORIGIN,
  kernel({ latitudeOfOrigin: origin }, shape) {
    const arc = meridianArc(shape);
    const originArc = arc.at(origin);
    const originRadius = normalRadius(shape, origin) / Math.tan(origin);
    const layout = cone(coneConstant(origin), originRadius);
    const cubic = 1 / (6 * meridianRadius(shape, origin) * normalRadius(shape, origin));
    const root = Math.sqrt(3 * cubic);
    return {
      bounds: around(origin, 30, 85, 85),
      forward(p, i) {
        arc.forward(p, i);
        const m = p[i + 1] - originArc;
        p[i + 1] = originRadius - m - cubic * m * m * m;
        if (p[i + 1] * origin < 0) return fail(p, i);
        layout.forward(p, i);
      },
      inverse(p, i) {
        layout.inverse(p, i);
        // The cubic's one real root, in hyperbolic form.
        p[i + 1] = originArc + (2 / root) * Math.sinh(Math.asinh(1.5 * root * (originRadius - p[i + 1])) / 3);
        arc.inverse(p, i);
      },
    };
  },
};

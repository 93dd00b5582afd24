// Laborde Oblique Mercator: a transverse Mercator on Gauss's sphere, bent by a complex cubic (IOGP Guidance Note 7-2).
// The transverse step is the series to λ⁵ that PROJ uses. The Note's closed form is up to 2 cm from it in Madagascar.
// Bounds: 15° of latitude and 10° of longitude around the centre, as the series and the cubic only hold nearby.
import type { Method } from '../definition/method.js';
import { chain, type PointStep } from '../math/points.js';
import { complexPolynomial } from '../math/series.js';
import { invert } from '../math/solve.js';
import { around } from './shared/bounds.js';
import { nearOrigin } from './shared/local.js';
import * as declare from './shared/parameters.js';
import { stretch } from './shared/plane.js';
import { gaussSphere, seenFrom } from './shared/sphere.js';

export const laborde: Method = {
  name: 'Laborde Oblique Mercator',
  epsgCode: 9813,
  projId: 'labrd',
  parameters: [
    { ...declare.CENTRE[0], range: [-60, 60] },
    declare.CENTRE[1],
    declare.angle('azimuth', 8813),
    declare.scale(8815),
    ...declare.OFFSETS,
  ],
  kernel({ latitudeOfOrigin, azimuth }, shape) {
    const sphere = gaussSphere(shape, latitudeOfOrigin);
    // In x + iy, where the Note has y + ix.
    const cubic = [0, 0, 1, 0, 0, 0, (Math.cos(2 * azimuth) - 1) / 12, Math.sin(2 * azimuth) / 12];
    const forward: PointStep = (p, i) => {
      const sine = Math.sin(p[i + 1]);
      const cosine = Math.cos(p[i + 1]);
      const l2 = p[i] * p[i];
      const s2 = sine * sine;
      const c2 = cosine * cosine;
      p[i] *= cosine * (1 + l2 * ((c2 - s2) / 6 + (l2 * (5 * c2 * c2 + s2 * (s2 - 18 * c2))) / 120));
      p[i + 1] += l2 * sine * cosine * (1 / 2 + (l2 * (5 * c2 - s2)) / 24) - sphere.origin;
      complexPolynomial(cubic, p, i);
    };
    const centred = seenFrom(sphere.origin);
    const inverse = invert(forward, (p, i) => {
      p[i + 3] = 1;
      centred.inverse(p, i);
    });
    const steps = chain(sphere, { forward, inverse }, stretch(sphere.radius, sphere.radius));
    return nearOrigin(around(latitudeOfOrigin, 15, 10), steps);
  },
};

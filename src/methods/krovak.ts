// IOGP Guidance Note 7-2, Krovak: a conformal cone, set obliquely on Gauss's sphere. Closed form.
// Bounds: 30° either side of the meridian, and from 20° south of the centre to just short of the cone's apex, which
// lies near Helsinki and has the cone's gap behind it.
import type { Kernel, Method } from '../definition/method.js';
import { DEGREE, HALF_PI, SLACK } from '../math/angles.js';
import { chain, fail, type PointStep, type Reversible } from '../math/points.js';
import { complexPolynomial } from '../math/series.js';
import { invert } from '../math/solve.js';
import { cone } from './shared/cone.js';
import { nearOrigin } from './shared/local.js';
import * as declare from './shared/parameters.js';
import { gaussSphere, seenFrom } from './shared/sphere.js';

const kernel: Method['kernel'] = ({ latitudeOfOrigin, azimuth, pseudoStandardParallel1: parallel }, shape) => {
  const sphere = gaussSphere(shape, latitudeOfOrigin);
  const n = Math.sin(parallel);
  const equatorRadius = (sphere.radius / Math.tan(parallel)) * Math.tan(Math.PI / 4 + parallel / 2) ** n;
  const aroundApex: Reversible = {
    forward(p, i) {
      const t = Math.sqrt(p[i] * p[i] + p[i + 1] * p[i + 1]) / (1 + p[i + 3]);
      p[i] = Math.atan2(p[i], -p[i + 1]);
      p[i + 1] = equatorRadius * t ** n;
    },
    inverse(p, i) {
      if (Math.abs(p[i]) > Math.PI + SLACK) return fail(p, i);
      const t = (p[i + 1] / equatorRadius) ** (1 / n);
      p[i + 1] = -2 * t * Math.cos(p[i]);
      p[i] = 2 * t * Math.sin(p[i]);
      p[i + 3] = 1 - t * t;
    },
  };
  const north = Math.floor(90 - azimuth / DEGREE);
  return {
    bounds: [-30, Math.max(-89, Math.min(latitudeOfOrigin / DEGREE, north) - 20), 30, north],
    ...chain(sphere, seenFrom(HALF_PI - azimuth), aroundApex, cone(n, 0)),
  };
};

/** The evaluation point (southing, westing), then C1 to C10: the only values that Krovak Modified is published with. */
export const MODIFIED_CONSTANTS = [
  1089000, 654000, 2.946529277e-2, 2.515965696e-2, 1.193845912e-7, -4.668270147e-7, 9.233980362e-12, 1.523735715e-12,
  1.696780024e-18, 4.408314235e-18, -8.331083518e-24, -3.689471323e-24,
];

/** Krovak Modified's correction, in metres: a complex cubic, and a fourth power of the conjugate. */
function corrected(plain: Kernel, metres: number): Kernel {
  const [southing0, westing0, ...c] = MODIFIED_CONSTANTS;
  const cubic = c.slice(0, 8);
  const quartic = [0, 0, 0, 0, 0, 0, 0, 0, c[9], c[8]];
  const forward: PointStep = (p, i) => {
    const x = p[i];
    const y = p[i + 1];
    const southing = (p[i] = -y * metres - southing0);
    const westing = (p[i + 1] = -x * metres - westing0);
    complexPolynomial(cubic, p, i);
    const south = p[i];
    const west = p[i + 1];
    p[i] = southing;
    p[i + 1] = -westing;
    complexPolynomial(quartic, p, i);
    const correctedY = y + (south + p[i]) / metres;
    p[i] = x + (west + p[i + 1]) / metres;
    p[i + 1] = correctedY;
  };
  return nearOrigin(plain.bounds, chain(plain, { forward, inverse: invert(forward, () => {}) }));
}

// The north-orientated variants negate the result after the false origin, so all four count that origin alike.
export const krovak: Method = {
  name: 'Krovak',
  epsgCode: 9819,
  projId: 'krovak',
  directions: ['south', 'west'],
  parameters: [
    { ...declare.latitude('latitudeOfOrigin', 8811, 49.5), range: [-89.99, 89.99] },
    declare.angle('centralMeridian', 8833, 24 + 50 / 60),
    { ...declare.angle('azimuth', 1036, 30.28813975277778), range: [1, 90] },
    { ...declare.latitude('pseudoStandardParallel1', 8818, 78.5), range: [1, 89] },
    { ...declare.scale(8819), default: 0.9999 },
    ...declare.OFFSETS,
  ],
  kernel,
};

export const krovakNorth: Method = { ...krovak, name: 'Krovak (North Orientated)', epsgCode: 1041 };

export const krovakModified: Method = {
  ...krovak,
  name: 'Krovak Modified',
  epsgCode: 1042,
  projId: 'mod_krovak',
  kernel: (v, shape) => corrected(kernel(v, shape), shape.a * v.scaleFactor),
};

export const krovakModifiedNorth: Method = {
  ...krovakModified,
  name: 'Krovak Modified (North Orientated)',
  epsgCode: 1043,
};

// IOGP Guidance Note 7-2, Krovak: a conformal cone, set obliquely on Gauss's sphere. Closed form.
// Bounds: 30° either side of the meridian, and from 20° south of the centre to just short of the cone's apex, which
// lies near Helsinki and has the cone's gap behind it.
import type { Kernel, Method } from '../definition/method.js';
import { DEGREE, HALF_PI, SLACK } from '../math/angles.js';
import { invert } from '../math/solve.js';
import { chain, type Formula } from '../math/steps.js';
import { cone } from './shared/cone.js';
import { pointByPoint } from './shared/formulas.js';
import { nearOrigin } from './shared/local.js';
import { MODIFIED_CONSTANTS } from './shared/krovak-constants.js';
import * as declare from './shared/parameters.js';
import { gaussSphere } from './shared/sphere.js';
import { nowhere, seenFrom } from './shared/view.js';

const kernel: Method['kernel'] = ({ latitudeOfOrigin, azimuth: alphaC, pseudoStandardParallel1: phiP }, shape) => {
  const sphere = gaussSphere(shape, latitudeOfOrigin);
  const n = Math.sin(phiP);
  const r0 = sphere.radius / Math.tan(phiP);
  const rAtEquator = r0 * Math.tan(Math.PI / 4 + phiP / 2) ** n;
  // The Note's T and D are the latitude and longitude about the apex. Here t = tan(π/4 − T/2).
  const aroundApex = seenFrom(HALF_PI - alphaC, {
    forward({ east, north, up }, point) {
      const t = Math.sqrt(east * east + north * north) / (1 + up);
      const D = Math.atan2(east, -north);
      const r = rAtEquator * t ** n;
      point.x = D;
      point.y = r;
    },
    inverse({ x: D, y: r }, place) {
      if (Math.abs(D) > Math.PI + SLACK) return nowhere(place);
      const t = (r / rAtEquator) ** (1 / n);
      place.east = 2 * t * Math.sin(D);
      place.north = -2 * t * Math.cos(D);
      place.up = 1 - t * t;
    },
  });
  const north = Math.floor(90 - alphaC / DEGREE);
  const south = Math.max(-89, Math.min(latitudeOfOrigin / DEGREE, north) - 20);
  return { bounds: [-30, south, 30, north], ...chain(sphere, aroundApex, cone(n, 0)) };
};

/** Krovak Modified's correction. It is given in metres, of which the plane's unit has `metres`. */
function corrected(plain: Kernel, metres: number): Kernel {
  const [X0, Y0, C1, C2, C3, C4, C5, C6, C7, C8, C9, C10] = MODIFIED_CONSTANTS;
  const forward: Formula = (point) => {
    // X is a southing and Y a westing.
    const Xr = -point.y * metres - X0;
    const Yr = -point.x * metres - Y0;
    // The real and imaginary parts of (Xr + i Yr)², ³ and ⁴, which the Note writes out.
    const real2 = Xr * Xr - Yr * Yr;
    const imaginary2 = 2 * Xr * Yr;
    const real3 = Xr * (Xr * Xr - 3 * Yr * Yr);
    const imaginary3 = Yr * (3 * Xr * Xr - Yr * Yr);
    const real4 = real2 * real2 - imaginary2 * imaginary2;
    const imaginary4 = 2 * real2 * imaginary2;
    const dX =
      C1 +
      C3 * Xr -
      C4 * Yr +
      C5 * real2 -
      C6 * imaginary2 +
      C7 * real3 -
      C8 * imaginary3 +
      C9 * imaginary4 +
      C10 * real4;
    const dY =
      C2 +
      C3 * Yr +
      C4 * Xr +
      C5 * imaginary2 +
      C6 * real2 +
      C7 * imaginary3 +
      C8 * real3 +
      C9 * real4 -
      C10 * imaginary4;
    point.x += dY / metres;
    point.y += dX / metres;
  };
  // The correction is small, so the corrected point is a good first guess.
  const inverse = invert(forward, () => {});
  return nearOrigin(plain.bounds, chain(plain, pointByPoint({ forward, inverse })));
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

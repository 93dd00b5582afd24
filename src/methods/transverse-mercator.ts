// Krüger's series to n⁶, as in Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011). The error
// is 5 nm at 3,900 km from the meridian and about a centimetre at 71° along the equator, past which it gives NaN.
// Bounds: pole to pole and 40° either side of the meridian, where the scale reaches 1.3.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method } from '../definition/method.js';
import { SLACK } from '../math/angles.js';
import { conformal } from '../math/conformal.js';
import { chain, evaluate, type PointStep, type Reversible } from '../math/points.js';
import { seriesCoefficients } from '../math/series.js';
import { rectifyingRadius, type Shape } from '../math/shape.js';
import { arcTan, sinCos } from '../math/trig.js';
import { SCALED_ORIGIN } from './shared/parameters.js';

const ALPHA = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];
const MINUS_BETA = [
  [-1 / 2, 2 / 3, -37 / 96, 1 / 360, 81 / 512, -96199 / 604800],
  [-1 / 48, -1 / 15, 437 / 1440, -46 / 105, 1118711 / 3870720],
  [-17 / 480, 37 / 840, 209 / 4480, -5569 / 90720],
  [-4397 / 161280, 11 / 504, 830251 / 7257600],
  [-4583 / 161280, 108847 / 3991680],
  [-20648693 / 638668800],
];

/** Adds a sine series in ξ + iη to η in x and ξ in y. It takes exp 2η in the spare slot. */
function kruger(coefficients: readonly number[]): PointStep {
  return (p, i, end = i + 1) => {
    const c = coefficients;
    for (; i < end; i += 4) {
      const growth = p[i + 3];
      const xi = p[i + 1];
      p[i + 1] *= 2;
      sinCos(p, i + 1, i + 3);
      const sin2 = p[i + 1];
      const cos2 = p[i + 3];
      const twiceSinh = growth - 1 / growth;
      const twiceCosh = 2 * growth - twiceSinh;
      // The polynomial at u + iv, by way of its remainder on division by the real quadratic with that root.
      const u = cos2 * twiceCosh;
      const v = -sin2 * twiceSinh;
      const norm = u * u + v * v;
      const b4 = c[4] + 2 * u * c[5];
      const b3 = c[3] - norm * c[5] + 2 * u * b4;
      const b2 = c[2] - norm * b4 + 2 * u * b3;
      const b1 = c[1] - norm * b3 + 2 * u * b2;
      const real = c[0] - norm * b2 + u * b1;
      p[i] += 0.5 * (sin2 * twiceCosh * v * b1 + cos2 * twiceSinh * real);
      p[i + 1] = xi + 0.5 * (sin2 * twiceCosh * real - cos2 * twiceSinh * v * b1);
    }
  };
}

/** Between (longitude, t) and (η, ξ): the transverse Mercator of the conformal sphere, as far as |η| = `limit`. */
function onSphere(limit: number): Reversible {
  return {
    loops: true,
    forward(p, start, end = start + 1) {
      for (let i = start; i < end; i += 4) sinCos(p, i, i + 3);
      for (let i = start; i < end; i += 4) {
        const t = p[i + 1];
        // The point on the sphere, times 1 + t².
        const east = 2 * t * p[i];
        p[i + 3] *= 2 * t;
        p[i + 1] = 1 - t * t;
        arcTan(p, i + 1, i + 3);
        p[i] = p[i + 3] = (1 + t * t + east) / (1 + t * t - east);
      }
      for (let i = start; i < end; i += 4) {
        p[i] = 0.5 * Math.log(p[i]);
        if (Math.abs(p[i]) > limit) p[i] = NaN;
      }
    },
    inverse(p, start, end = start + 1) {
      for (let i = start; i < end; i += 4) p[i] = Math.exp(p[i]);
      for (let i = start; i < end; i += 4) sinCos(p, i + 1, i + 3);
      for (let i = start; i < end; i += 4) {
        const expEta = p[i];
        const sinh = (p[i] = 0.5 * (expEta - 1 / expEta));
        const cosh = expEta - sinh;
        const across = Math.sqrt(sinh * sinh + p[i + 3] * p[i + 3]);
        p[i + 1] = p[i + 1] > 0 ? across / (cosh + p[i + 1]) : (cosh - p[i + 1]) / (across + 1e-100);
        arcTan(p, i, i + 3);
      }
    },
  };
}

export function transverseMercatorKernel(shape: Shape, origin: number): Kernel {
  if (shape.f > 0.02) refuse('unsupported', 'Transverse Mercator is not supported on a body flatter than 1/50');
  const radius = rectifyingRadius(shape);
  // The series' terms fall off as powers of n exp 2|η|.
  const limit = Math.min(Math.log(0.06 / shape.n), 28) / 2;
  const series = {
    loops: true,
    forward: kruger(seriesCoefficients(ALPHA, shape.n)),
    inverse: kruger(seriesCoefficients(MINUS_BETA, shape.n)),
  };
  const toEllipsoid = chain(conformal(shape), onSphere(limit), series);
  const originXi = origin && evaluate(toEllipsoid.forward, 0, origin)[1];
  const steps = chain(toEllipsoid, {
    loops: true,
    forward(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        p[i] *= radius;
        p[i + 1] = radius * (p[i + 1] - originXi);
      }
    },
    inverse(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const eta = (p[i] /= radius);
        const xi = (p[i + 1] = p[i + 1] / radius + originXi);
        p[i + 3] = Math.exp(2 * eta);
        if (Math.abs(eta) > limit + 0.05 || Math.abs(xi) > Math.PI + SLACK) p[i + 3] = NaN;
      }
    },
  });
  return { bounds: [-40, -90, 40, 90], ...steps };
}

export const transverseMercator: Method = {
  name: 'Transverse Mercator',
  epsgCode: 9807,
  projId: 'tmerc',
  parameters: SCALED_ORIGIN,
  kernel: (v, shape) => transverseMercatorKernel(shape, v.latitudeOfOrigin),
};

export const transverseMercatorSouth: Method = {
  ...transverseMercator,
  name: 'Transverse Mercator (South Orientated)',
  epsgCode: 9808,
  directions: ['west', 'south'],
};

export const transverseMercator3D: Method = { ...transverseMercator, name: 'Transverse Mercator 3D', epsgCode: 1111 };

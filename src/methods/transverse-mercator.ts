// Krüger's series to n⁶, as in Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011). The error
// is 5 nm at 3,900 km from the meridian and about a centimetre at 71° along the equator, past which it gives NaN.
// Bounds: pole to pole and 40° either side of the meridian, where the scale reaches 1.3.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method } from '../definition/method.js';
import { SLACK } from '../math/angles.js';
import { conformal } from '../math/conformal.js';
import { evaluate, fail, type PointStep } from '../math/points.js';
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

/**
 * Σ cₖ sin 2k(ξ + iη) by Clenshaw's recurrence. It takes exp 2η in x, sin ξ in y and cos ξ in the spare slot, and
 * leaves the sum's η part in x and its ξ part in y.
 */
function kruger(c: readonly number[]): PointStep {
  return (p, i) => {
    const sin2 = 2 * p[i + 1] * p[i + 3];
    const cos2 = (p[i + 3] - p[i + 1]) * (p[i + 3] + p[i + 1]);
    const shrink = 1 / p[i];
    const twiceSinh = p[i] - shrink;
    const twiceCosh = p[i] + shrink;
    const stepReal = cos2 * twiceCosh;
    const stepImaginary = -sin2 * twiceSinh;
    let real = c[5];
    let imaginary = 0;
    let lastReal = 0;
    let lastImaginary = 0;
    for (let k = 4; k >= 0; k--) {
      const nextReal = c[k] - lastReal + stepReal * real - stepImaginary * imaginary;
      const nextImaginary = stepReal * imaginary + stepImaginary * real - lastImaginary;
      lastReal = real;
      lastImaginary = imaginary;
      real = nextReal;
      imaginary = nextImaginary;
    }
    p[i] = 0.5 * (sin2 * twiceCosh * imaginary + cos2 * twiceSinh * real);
    p[i + 1] = 0.5 * (sin2 * twiceCosh * real - cos2 * twiceSinh * imaginary);
  };
}

export function transverseMercatorKernel(shape: Shape, origin: number): Kernel {
  if (shape.f > 0.02) refuse('unsupported', 'Transverse Mercator is not accurate on a body flatter than 1/50');
  const { forward: toT, inverse: fromT } = conformal(shape);
  const toEllipsoid = kruger(seriesCoefficients(ALPHA, shape.n));
  const toSphere = kruger(seriesCoefficients(MINUS_BETA, shape.n));
  const radius = rectifyingRadius(shape);
  // The series' terms fall off as powers of n exp 2|η|.
  const mostGrowth = Math.min(0.06 / shape.n, 1e12);
  const leastGrowth = 1 / mostGrowth;
  let originXi = 0;

  const forward: PointStep = (p, i) => {
    toT(p, i);
    const t = p[i + 1];
    sinCos(p, i, i + 3);
    // The point on the conformal sphere, times 1 + t².
    const east = 2 * t * p[i];
    const outward = (p[i + 3] *= 2 * t);
    const north = (p[i + 1] = 1 - t * t);
    const growth = (1 + t * t + east) / (1 + t * t - east);
    if (!(growth < mostGrowth && growth > leastGrowth)) return fail(p, i);
    const unit = 1 / Math.sqrt(north * north + outward * outward);
    arcTan(p, i + 1, i + 3);
    const xi = p[i + 1];
    p[i] = growth;
    p[i + 1] = north * unit;
    p[i + 3] = outward * unit;
    toEllipsoid(p, i);
    p[i] = radius * (0.5 * Math.log(growth) + p[i]);
    p[i + 1] = radius * (xi + p[i + 1] - originXi);
  };
  if (origin) originXi = evaluate(forward, 0, origin)[1] / radius;

  return {
    bounds: [-40, -90, 40, 90],
    forward,
    inverse(p, i) {
      const eta = p[i] / radius;
      const xi = (p[i + 1] = p[i + 1] / radius + originXi);
      const growth = (p[i] = Math.exp(2 * eta));
      if (!(growth < 1.1 * mostGrowth && 1.1 * growth > leastGrowth && Math.abs(xi) < Math.PI + SLACK))
        return fail(p, i);
      sinCos(p, i + 1, i + 3);
      toSphere(p, i);
      const expEta = Math.exp(eta + p[i]);
      p[i + 1] += xi;
      sinCos(p, i + 1, i + 3);
      const sinh = (p[i] = 0.5 * (expEta - 1 / expEta));
      const cosh = expEta - sinh;
      const across = Math.sqrt(sinh * sinh + p[i + 3] * p[i + 3]);
      p[i + 1] = p[i + 1] > 0 ? across / (cosh + p[i + 1]) : (cosh - p[i + 1]) / across;
      arcTan(p, i, i + 3);
      fromT(p, i);
    },
  };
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

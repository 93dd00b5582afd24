// IOGP Guidance Note 7-2, Transverse Mercator, the JHS formulas. They are Krüger's series, which the Note takes to n⁴
// and this to n⁶, with the terms of Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011). The
// error is 5 nm at 3,900 km from the meridian and about a centimetre at 71° along the equator, past which it gives NaN.
// Bounds: pole to pole and 40° either side of the meridian, where the scale reaches 1.3.
import { refuse } from '../definition/errors.js';
import type { Kernel, Method } from '../definition/method.js';
import { chiToLatitude, conformalOf, latitudeToT, type Conformal } from '../math/conformal.js';
import { REACH } from '../math/edge.js';
import { log, sinhCosh } from '../math/exponential.js';
import { meridianArc } from '../math/latitudes.js';
import { column, type Points } from '../math/points.js';
import { sineSeries, sumOf, type SineSeries } from '../math/series.js';
import { rectifyingRadius, type Shape } from '../math/shape.js';
import { smallAsin, smallAtan, smallCos, smallCosh, smallSin, smallSinh } from '../math/small-angles.js';
import { sequence, type Reversible } from '../math/steps.js';
import { arcTan, sinCos } from '../math/trigonometry.js';
import { SCALED_ORIGIN } from './shared/parameters.js';

/** h₁ to h₆, each as the coefficients of nᵏ, nᵏ⁺¹ and so on. */
const H = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];

/** h₁′ to h₆′, of the reverse formulas. */
const H_PRIME = [
  [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
  [1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
  [17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
  [4397 / 161280, -11 / 504, -830251 / 7257600],
  [4583 / 161280, -108847 / 3991680],
  [20648693 / 638668800],
];

interface Constants {
  conformal: Conformal;
  B: number;
  h: SineSeries;
  hPrime: SineSeries;
  M0: number;
  /** Beyond this |η₀| the series no longer holds. */
  mostEta0: number;
  /** What the series adds to η₀ there, with room to spare. */
  mostEtaSum: number;
}

// The series, for ξ₀ and η₀ forward, and for ξ′ and η′ in reverse.
const sin2Xi = column();
const cos2Xi = column();
const sinh2Eta = column();
const cosh2Eta = column();
const xiSum = column();
const etaSum = column();

/**
 * `xiSum` = Σ hₖ sin 2kξ cosh 2kη and `etaSum` = Σ hₖ cos 2kξ sinh 2kη. They are the real and imaginary parts of
 * Σ hₖ sin 2kζ, with ζ = ξ + iη, which is sin 2ζ times a polynomial in 2 cos 2ζ.
 */
function sumSeries({ p0, p1, p2, p3, p4, p5 }: SineSeries, count: number): void {
  for (let i = 0; i < count; i++) {
    // w = 2 cos 2ζ, and the polynomial is p₀ + p₁ w + p₂ w² + w³ (p₃ + p₄ w + p₅ w²).
    const realW = 2 * cos2Xi[i] * cosh2Eta[i];
    const imaginaryW = -2 * sin2Xi[i] * sinh2Eta[i];
    const realW2 = realW * realW - imaginaryW * imaginaryW;
    const imaginaryW2 = 2 * realW * imaginaryW;
    const realW3 = realW2 * realW - imaginaryW2 * imaginaryW;
    const imaginaryW3 = realW2 * imaginaryW + imaginaryW2 * realW;
    const realUpper = p3 + p4 * realW + p5 * realW2;
    const imaginaryUpper = p4 * imaginaryW + p5 * imaginaryW2;
    const real = p0 + p1 * realW + p2 * realW2 + (realW3 * realUpper - imaginaryW3 * imaginaryUpper);
    const imaginary = p1 * imaginaryW + p2 * imaginaryW2 + (realW3 * imaginaryUpper + imaginaryW3 * realUpper);
    const realSine = sin2Xi[i] * cosh2Eta[i];
    const imaginarySine = cos2Xi[i] * sinh2Eta[i];
    xiSum[i] = realSine * real - imaginarySine * imaginary;
    etaSum[i] = realSine * imaginary + imaginarySine * real;
  }
}

/** exp(−Q), which is tan(π/4 − β/2). */
const t = column();
const sinLambda = column();
const cosLambda = column();
const sinBeta = column();
const cosBetaCosLambda = column();
const exp2Eta0 = column();
const twoEta0 = column();
const xi0 = column();

function forward({ conformal, B, h, M0, mostEta0 }: Constants, { x, y, count }: Points): void {
  // Q = asinh(tan φ) − e atanh(e sin φ)
  latitudeToT(conformal, y, t, count);
  sinCos(x, sinLambda, cosLambda, count);
  for (let i = 0; i < count; i++) {
    // β = atan(sinh Q)
    const scale = 1 / (1 + t[i] * t[i]);
    const cosBeta = 2 * t[i] * scale;
    sinBeta[i] = (1 - t[i] * t[i]) * scale;
    cosBetaCosLambda[i] = cosBeta * cosLambda[i];
    // η₀ = atanh(cos β sin λ)
    const tanhEta0 = cosBeta * sinLambda[i];
    const coshSquared = 1 / ((1 - tanhEta0) * (1 + tanhEta0));
    exp2Eta0[i] = (1 + tanhEta0) * (1 + tanhEta0) * coshSquared;
    sinh2Eta[i] = 2 * tanhEta0 * coshSquared;
    cosh2Eta[i] = 2 * coshSquared - 1;
    // ξ₀ = asin(sin β cosh η₀), and its cosine is cos β cos λ cosh η₀.
    sin2Xi[i] = 2 * sinBeta[i] * cosBetaCosLambda[i] * coshSquared;
    cos2Xi[i] = 1 - 2 * sinBeta[i] * sinBeta[i] * coshSquared;
  }
  log(exp2Eta0, twoEta0, count);
  arcTan(sinBeta, cosBetaCosLambda, xi0, count);
  sumSeries(h, count);
  for (let i = 0; i < count; i++) {
    const eta0 = 0.5 * twoEta0[i];
    const eta = eta0 + etaSum[i];
    const xi = xi0[i] + xiSum[i];
    x[i] = B * eta;
    y[i] = B * xi - M0;
    if (Math.abs(eta0) > mostEta0) x[i] = y[i] = NaN;
  }
}

// The Note primes every name of the reverse formulas. Here they go without.
const eta = column();
const xi = column();
const sinhEta = column();
const coshEta = column();
const sinXi = column();
const cosXi = column();
const sinhEta0 = column();
const cosXi0 = column();
const cosBeta = column();
const lambda = column();
const phi = column();

/** The first half of the reverse formulas: ξ, η and the series' sums. */
function toSums({ B, hPrime, M0, mostEta0, mostEtaSum }: Constants, { x, y, count }: Points): void {
  const perB = 1 / B;
  const mostEta = mostEta0 + mostEtaSum;
  // The map's top and bottom are both the far half of the equator, and rounding may carry a point past them.
  const mostXi = Math.PI + REACH;
  for (let i = 0; i < count; i++) {
    eta[i] = x[i] * perB;
    xi[i] = (y[i] + M0) * perB;
    if (Math.abs(eta[i]) > mostEta || Math.abs(xi[i]) > mostXi) eta[i] = NaN;
  }
  sinhCosh(eta, sinhEta, coshEta, count);
  sinCos(xi, sinXi, cosXi, count);
  for (let i = 0; i < count; i++) {
    sinh2Eta[i] = 2 * sinhEta[i] * coshEta[i];
    cosh2Eta[i] = 1 + 2 * sinhEta[i] * sinhEta[i];
    sin2Xi[i] = 2 * sinXi[i] * cosXi[i];
    cos2Xi[i] = 1 - 2 * sinXi[i] * sinXi[i];
  }
  sumSeries(hPrime, count);
}

/** Whether a point is within 4° of the meridian, as nearly all that a grid is used for are. */
const isInZone = (sinhEta0: number, cosXi0: number) => 14 * Math.abs(sinhEta0) < cosXi0;

/** The second half: takes the sums off ξ and η, and finds β, and from that the longitude and the latitude. */
function fromSums({ conformal }: Constants, points: Points): void {
  const { x, y, count } = points;
  let areAllInZone = true;
  for (let i = 0; i < count; i++) {
    // ξ₀ = ξ − xiSum and η₀ = η − etaSum, by the difference formulas.
    const sinSum = smallSin(xiSum[i]);
    const cosSum = smallCos(xiSum[i]);
    const sinXi0 = sinXi[i] * cosSum - cosXi[i] * sinSum;
    cosXi0[i] = cosXi[i] * cosSum + sinXi[i] * sinSum;
    const sinhSum = smallSinh(etaSum[i]);
    const coshSum = smallCosh(etaSum[i]);
    const coshEta0 = coshEta[i] * coshSum - sinhEta[i] * sinhSum;
    sinhEta0[i] = sinhEta[i] * coshSum - coshEta[i] * sinhSum;
    // β = asin(sin ξ₀ / cosh η₀)
    const sechEta0 = 1 / coshEta0;
    sinBeta[i] = sinXi0 * sechEta0;
    cosBeta[i] = Math.sqrt(sinhEta0[i] * sinhEta0[i] + cosXi0[i] * cosXi0[i]) * sechEta0;
    if (isInZone(sinhEta0[i], cosXi0[i])) {
      // The formulas of `finishOutsideZone`. Here λ and ξ − β are small, and Taylor's series save a quarter of the time.
      const beta = xi[i] - smallAsin(sinXi[i] * cosBeta[i] - cosXi[i] * sinBeta[i]);
      x[i] = smallAtan(sinhEta0[i] / cosXi0[i]);
      y[i] = beta + sumOf(conformal.toLatitude, sinBeta[i], cosBeta[i]);
    } else areAllInZone = false;
  }
  if (!areAllInZone) finishOutsideZone(conformal, points);
}

function finishOutsideZone(conformal: Conformal, { x, y, count }: Points): void {
  // λ = asin(tanh η₀ / cos β), as an arc tangent, which goes on over the pole.
  arcTan(sinhEta0, cosXi0, lambda, count);
  // Q′ = asinh(tan β), Q″ = Q′ + e atanh(e tanh Q″) and φ = atan(sinh Q″)
  chiToLatitude(conformal, sinBeta, cosBeta, phi, count);
  for (let i = 0; i < count; i++) {
    if (isInZone(sinhEta0[i], cosXi0[i])) continue;
    x[i] = lambda[i];
    y[i] = phi[i];
  }
}

export function transverseMercatorKernel(shape: Shape, origin: number): Kernel {
  if (shape.f > 0.02) refuse('unsupported', 'Transverse Mercator is not supported on a body flatter than 1/50');
  const { n } = shape;
  const series = {
    conformal: conformalOf(shape),
    B: rectifyingRadius(shape),
    h: sineSeries(H, n),
    hPrime: sineSeries(H_PRIME, n),
    M0: origin === 0 ? 0 : meridianArc(shape).at(origin),
  };
  /** The series' terms fall off as powers of n exp 2|η₀|, and this stops where that is `ratio`. */
  function upTo(ratio: number, mostEtaSum: number): Reversible {
    const constants: Constants = { ...series, mostEta0: Math.min(Math.log(ratio / n), 28) / 2, mostEtaSum };
    return {
      forward: (points) => forward(constants, points),
      // As one function this is too long for an engine to inline its small series reliably.
      inverse: sequence([(points) => toSums(constants, points), (points) => fromSums(constants, points)]),
    };
  }
  // The rough formulas reach 79° along the equator.
  return { bounds: [-40, -90, 40, 90], skipsEdgeSearch: true, ...upTo(0.06, 0.05), rough: upTo(0.2, 0.13) };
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

// The conformal latitude χ, held as t = tan(45° − χ/2) = exp(−ψ), where ψ is the isometric latitude.
// The series back to the latitude is from Karney, "On auxiliary latitudes" (2024), to n⁶.
import { evaluate, type Reversible } from './points.js';
import { seriesCoefficients, sineSeries } from './series.js';
import type { Shape } from './shape.js';
import { arcTan, sinCos } from './trig.js';

const TO_LATITUDE = [
  [2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675],
  [7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945],
  [56 / 15, -136 / 35, -1262 / 105, 73814 / 2835],
  [4279 / 630, -332 / 35, -399572 / 14175],
  [4174 / 315, -144838 / 6237],
  [601676 / 22275],
];

/** Up to this e², which takes in Mars, the series are exact to rounding. */
const SERIES_LIMIT = 0.012;

export interface Conformal extends Reversible {
  /** t at a latitude, for setting up. */
  at(latitude: number): number;
}

/** Turns a point's latitude into t and back. The longitude is left alone. */
export function conformal(shape: Shape): Conformal {
  const steps = shape.e2 > SERIES_LIMIT ? byIteration(shape) : bySeries(shape);
  return { ...steps, at: (latitude) => evaluate(steps.forward, 0, latitude)[1] };
}

function bySeries(shape: Shape): Reversible {
  const series = seriesCoefficients(TO_LATITUDE, shape.n);
  return {
    loops: true,
    forward(p, start, end = start + 1) {
      const { e2 } = shape;
      for (let i = start; i < end; i += 4) sinCos(p, i + 1, i + 3);
      for (let i = start; i < end; i += 4) {
        const sine = p[i + 1];
        const cosine = Math.abs(p[i + 3]);
        // Taylor series of u = e atanh(e sin φ), then of exp(u).
        const q = e2 * sine * sine;
        const u = e2 * sine * (1 + q * (1 / 3 + q * (1 / 5)) + q * q * q * (1 / 7 + q * (1 / 9 + q * (1 / 11))));
        const stretch = 1 + u * (1 + u * (1 / 2)) + u * u * u * (1 / 6 + u * (1 / 24 + u * (1 / 120 + u * (1 / 720))));
        p[i + 1] = stretch * (sine > 0 ? cosine / (1 + sine) : (1 - sine) / cosine);
      }
    },
    inverse(p, i, end = i + 1) {
      const toLatitude = series;
      for (; i < end; i += 4) {
        const t = p[i + 1];
        const scale = 2 / (1 + t * t);
        const correction = sineSeries(toLatitude, scale - 1, scale * t);
        p[i + 1] = 1 - t * t;
        p[i + 3] = 2 * t;
        arcTan(p, i + 1, i + 3);
        p[i + 1] += correction;
      }
    },
  };
}

function byIteration({ e }: Shape): Reversible {
  const stretch = (latitude: number) => Math.exp(e * Math.atanh(e * Math.sin(latitude)));
  return {
    forward(p, i) {
      p[i + 1] = Math.abs(Math.tan(Math.PI / 4 - p[i + 1] / 2)) * stretch(p[i + 1]);
    },
    inverse(p, i) {
      // Each round gains a factor of e², which is at most 0.19.
      let latitude = 0;
      for (let round = 0; round < 24; round++) latitude = Math.PI / 2 - 2 * Math.atan(p[i + 1] / stretch(latitude));
      p[i + 1] = latitude;
    },
  };
}

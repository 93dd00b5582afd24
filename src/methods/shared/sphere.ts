// Steps that take the ellipsoid to a sphere and turn that sphere, for the oblique methods.
import { conformal } from '../../math/conformal.js';
import { fail, type Reversible } from '../../math/points.js';
import type { Shape } from '../../math/shape.js';
import { arcTan, sinCos } from '../../math/trig.js';

/** (Longitude, latitude) to the unit vector seen from a centre: east in x, north in y and up in the spare slot. */
export function seenFrom(centreLatitude: number): Reversible {
  const sin0 = Math.sin(centreLatitude);
  const cos0 = Math.cos(centreLatitude);
  return {
    forward(p, i) {
      sinCos(p, i + 1, i + 3);
      const sine = p[i + 1];
      const cosine = p[i + 3];
      sinCos(p, i, i + 3);
      const outward = cosine * p[i + 3];
      p[i] *= cosine;
      p[i + 1] = cos0 * sine - sin0 * outward;
      p[i + 3] = sin0 * sine + cos0 * outward;
    },
    inverse(p, i) {
      const outward = cos0 * p[i + 3] - sin0 * p[i + 1];
      p[i + 1] = sin0 * p[i + 3] + cos0 * p[i + 1];
      p[i + 3] = Math.sqrt(p[i] * p[i] + outward * outward);
      arcTan(p, i + 1, i + 3);
      p[i + 3] = outward;
      arcTan(p, i, i + 3);
    },
  };
}

export interface ConformalSphere extends Reversible {
  radius: number;
  /** Where the latitude of origin lands on the sphere. */
  origin: number;
}

/** The conformal map to a sphere that multiplies longitudes by `n` and t = exp(−ψ)ⁿ by `factor`. */
export function conformalMap(shape: Shape, n: number, factor: number): Reversible {
  const { forward, inverse } = conformal(shape);
  return {
    forward(p, i) {
      forward(p, i);
      p[i] *= n;
      const t = factor * Math.exp(n * Math.log(p[i + 1]));
      p[i + 1] = Math.PI / 2 - 2 * Math.atan(t);
      // With n > 1 a sliver at the seam would lie on top of the other side.
      if (Math.abs(p[i]) > Math.PI + 1e-11) fail(p, i);
    },
    inverse(p, i) {
      p[i] /= n;
      p[i + 1] = Math.exp(Math.log(Math.abs(Math.tan(Math.PI / 4 - p[i + 1] / 2)) / factor) / n);
      inverse(p, i);
    },
  };
}

/** Gauss's sphere, which fits the ellipsoid best at one latitude (IOGP Guidance Note 7-2, Oblique Stereographic). */
export function gaussSphere(shape: Shape, latitude: number): ConformalSphere {
  const { e2 } = shape;
  const n = Math.sqrt(1 + (e2 * Math.cos(latitude) ** 4) / (1 - e2));
  const origin = Math.asin(Math.sin(latitude) / n);
  const factor = Math.tan(Math.PI / 4 - origin / 2) / conformal(shape).at(latitude) ** n;
  return { ...conformalMap(shape, n, factor), origin, radius: Math.sqrt(1 - e2) / (1 - e2 * Math.sin(latitude) ** 2) };
}

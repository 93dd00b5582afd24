import { refuse } from '../../definition/errors.js';
import type { Reversible } from '../../math/points.js';
import { arcTan, sinCos } from '../../math/trig.js';

/**
 * The cone constant from the ratio of two differences between the standard parallels. For parallels that nearly
 * coincide the ratio is all rounding, and the tangent cone between them is the better value.
 */
export function coneConstant(first: number, second = first, ratio = NaN): number {
  const n = Math.abs(first - second) < 1e-5 ? Math.sin((first + second) / 2) : ratio;
  // Under this the apex is so far away that rounding passes a millimetre.
  if (Math.abs(n) >= 2e-6) return n;
  refuse('invalid-value', 'The standard parallels make no cone: they are symmetric about the equator');
}

/** Lays out a cone: (longitude, distance from the apex) to (x, y). Distances have the sign of `n`. */
export function cone(n: number, originRadius: number): Reversible {
  const sign = Math.sign(n);
  const perTurn = 1 / n;
  return {
    loops: true,
    forward(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const radius = p[i + 1];
        p[i] *= n;
        sinCos(p, i, i + 1);
        p[i] *= radius;
        p[i + 1] = originRadius - radius * p[i + 1];
      }
    },
    inverse(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const x = (p[i] *= sign);
        const y = (p[i + 1] = sign * (originRadius - p[i + 1]));
        const radius = Math.sqrt(x * x + y * y);
        arcTan(p, i, i + 1);
        // At the apex the angle is only rounding.
        p[i] = radius < 1e-14 ? 0 : p[i] * perTurn;
        p[i + 1] = sign * radius;
      }
    },
  };
}

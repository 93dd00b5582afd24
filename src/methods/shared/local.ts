import { refuse } from '../../definition/errors.js';
import type { Kernel } from '../../definition/method.js';
import { DEGREE } from '../../math/angles.js';
import { fail, type Extent, type PointStep, type Reversible } from '../../math/points.js';
import { invert } from '../../math/solve.js';
import { around } from './bounds.js';

/**
 * For formulas that fold the world onto itself far from their origin: NaN beyond half as far again as the bounds, so
 * that no distant place is drawn on top of the map.
 */
export function nearOrigin(bounds: Extent, { forward, inverse }: Reversible): Kernel {
  const middle = ((bounds[1] + bounds[3]) / 2) * DEGREE;
  const latitudeReach = 0.75 * (bounds[3] - bounds[1]) * DEGREE;
  const longitudeReach = 1.5 * bounds[2] * DEGREE;
  const isFar = (p: Float64Array, i: number) =>
    Math.abs(p[i]) > longitudeReach || Math.abs(p[i + 1] - middle) > latitudeReach;
  return {
    bounds,
    forward: (p, i) => (isFar(p, i) ? fail(p, i) : forward(p, i)),
    inverse(p, i) {
      inverse(p, i);
      if (isFar(p, i)) fail(p, i);
    },
  };
}

/** A small grid that has only a forward formula, with bounds of `span` degrees around its origin. */
export function localGrid(origin: number, span: number, forward: PointStep): Kernel {
  if (Math.abs(origin) > 75 * DEGREE) refuse('invalid-value', 'The latitude of origin is too near a pole');
  const inverse = invert(forward, (p, i) => {
    p[i + 1] += origin;
    p[i] /= Math.cos(p[i + 1]);
  });
  return nearOrigin(around(origin, span, span), { forward, inverse });
}

// IOGP Guidance Note 7-2, Bonne, and its limit at the equator, the Sinusoidal (Snyder 1987, chapter 30). Closed form.
// Bounds: the whole world, which both show without overlap.
import type { Kernel, Method } from '../definition/method.js';
import { meridianArc } from '../math/latitudes.js';
import { chain } from '../math/points.js';
import { parallelRadius, type Shape } from '../math/shape.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { cone } from './shared/cone.js';
import { NATURAL_ORIGIN, WORLD } from './shared/parameters.js';

/** x is the distance along the parallel, and y along the meridian. */
function trueLengths(shape: Shape): Kernel {
  const arc = meridianArc(shape);
  return {
    bounds: WHOLE_WORLD,
    forward(p, i) {
      p[i] *= parallelRadius(shape, p[i + 1]);
      arc.forward(p, i);
    },
    inverse(p, i) {
      arc.inverse(p, i);
      p[i] = Math.abs(p[i]) < 1e-13 ? 0 : p[i] / parallelRadius(shape, p[i + 1]);
    },
  };
}

export const sinusoidal: Method = {
  name: 'Sinusoidal',
  projId: 'sinu',
  parameters: WORLD,
  kernel: (_, shape) => trueLengths(shape),
};

export const bonne: Method = {
  name: 'Bonne',
  epsgCode: 9827,
  projId: 'bonne',
  parameters: NATURAL_ORIGIN,
  kernel({ latitudeOfOrigin: origin }, shape) {
    if (!origin) return trueLengths(shape);
    const originRadius = parallelRadius(shape, origin) / Math.sin(origin);
    const equatorRadius = originRadius + meridianArc(shape).at(origin);
    const sign = Math.sign(origin);
    const layout = cone(sign, originRadius);
    const steps = chain(trueLengths(shape), {
      forward(p, i) {
        p[i + 1] = equatorRadius - p[i + 1];
        p[i] = p[i + 1] && p[i] / Math.abs(p[i + 1]);
        layout.forward(p, i);
      },
      inverse(p, i) {
        layout.inverse(p, i);
        p[i] *= Math.abs(p[i + 1]);
        p[i + 1] = equatorRadius - p[i + 1];
      },
    });
    return { bounds: WHOLE_WORLD, ...steps };
  },
};

export const bonneSouth: Method = {
  ...bonne,
  name: 'Bonne (South Orientated)',
  epsgCode: 9828,
  directions: ['west', 'south'],
};

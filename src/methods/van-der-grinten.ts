// Van der Grinten I (Snyder 1987, chapter 29), on the authalic sphere as PROJ reads it from WKT. It is worked from
// the circles of the construction, because Snyder's formulas cancel badly near the equator and the meridian.
// On the unit disc, with w = 1 − x² − y², a meridian is x = w l / (1 − l²) for l = λ/π, and a parallel is
// y = rim − w sag for b = 2φ/π. Bounds: the whole world, which fills the disc.
import type { Method } from '../definition/method.js';
import { HALF_PI } from '../math/angles.js';
import { fail } from '../math/points.js';
import { solve } from '../math/solve.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { WORLD } from './shared/parameters.js';

const rim = (b: number) => b / (2 - b);
const sag = (b: number) => (b * (1 - Math.sqrt((1 - b) / (1 + b)))) / (2 * (2 - b));

export const vanDerGrinten: Method = {
  name: 'Van Der Grinten',
  projId: 'vandg',
  sphere: 'authalic',
  parameters: WORLD,
  kernel() {
    const sought = new Float64Array(1);
    const heightOfParallel = (b: number) => rim(b) - sought[0] * sag(b);
    return {
      bounds: WHOLE_WORLD,
      forward(p, i) {
        const l = p[i] / Math.PI;
        const b = Math.min(1, Math.abs(p[i + 1]) / HALF_PI);
        const bend = sag(b) * (1 - l * l);
        // The circles meet where v = w / (1 − l²) solves this quadratic.
        const linear = 1 - l * l - 2 * bend * rim(b);
        const constant = 1 - rim(b) ** 2;
        const v = constant && (2 * constant) / (linear + Math.sqrt(linear ** 2 + 4 * (l * l + bend * bend) * constant));
        p[i] *= v;
        p[i + 1] = Math.sign(p[i + 1]) * Math.PI * (rim(b) - bend * v);
      },
      inverse(p, i) {
        const x = p[i] / Math.PI;
        const y = p[i + 1] / Math.PI;
        const w = (sought[0] = 1 - x * x - y * y);
        if (w < -1e-12) return fail(p, i);
        p[i] = x && (2 * p[i]) / (w + Math.sqrt(w * w + 4 * x * x));
        p[i + 1] = Math.sign(y) * HALF_PI * solve(heightOfParallel, Math.abs(y), 0, 1);
      },
    };
  },
};

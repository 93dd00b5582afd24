// The mean of Aitoff's projection and the equidistant cylinder, on a sphere (Snyder and Voxland, 1989), inverted by
// Newton's method. Bounds: the whole world.
import type { Method } from '../definition/method.js';
import { clamp, HALF_PI } from '../math/angles.js';
import type { PointStep } from '../math/points.js';
import { invert } from '../math/solve.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { ONE_PARALLEL, WORLD } from './shared/parameters.js';

export const winkelTripel: Method = {
  name: 'Winkel Tripel',
  projId: 'wintri',
  sphere: 'semi-major',
  // Winkel's own parallel is the one whose cosine is 2/π.
  parameters: [{ ...ONE_PARALLEL[0], default: 50.45977625218981, range: [-80, 80] }, ...WORLD],
  kernel({ standardParallel1 }) {
    const width = Math.cos(standardParallel1);
    const forward: PointStep = (p, i) => {
      const east = Math.cos(p[i + 1]) * Math.sin(p[i] / 2);
      const north = Math.sin(p[i + 1]);
      const sine = Math.sqrt(east * east + north * north);
      const k = sine ? Math.atan2(sine, Math.cos(p[i + 1]) * Math.cos(p[i] / 2)) / sine : 1;
      p[i] = (p[i] * width) / 2 + k * east;
      p[i + 1] = (p[i + 1] + k * north) / 2;
    };
    const inverse = invert(forward, (p, i) => {
      p[i + 1] = clamp(p[i + 1], -HALF_PI, HALF_PI);
      p[i] = clamp((2 * p[i]) / (width + Math.cos(p[i + 1])), -Math.PI, Math.PI);
    });
    return { bounds: WHOLE_WORLD, forward, inverse };
  },
};

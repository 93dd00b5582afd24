// Gall's cylinder, secant at 45°, on a sphere (Snyder and Voxland, "An Album of Map Projections", 1989).
// Bounds: the whole world.
import type { Method } from '../definition/method.js';
import { WHOLE_WORLD } from './shared/bounds.js';
import { WORLD } from './shared/parameters.js';

export const gallStereographic: Method = {
  name: 'Gall Stereographic',
  projId: 'gall',
  sphere: 'semi-major',
  cylindrical: true,
  parameters: WORLD,
  kernel: () => ({
    bounds: WHOLE_WORLD,
    forward(p, i) {
      p[i] *= Math.SQRT1_2;
      p[i + 1] = (1 + Math.SQRT1_2) * Math.tan(p[i + 1] / 2);
    },
    inverse(p, i) {
      p[i] *= Math.SQRT2;
      p[i + 1] = 2 * Math.atan(p[i + 1] / (1 + Math.SQRT1_2));
    },
  }),
};

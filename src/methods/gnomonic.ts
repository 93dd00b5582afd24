// Snyder (1987), chapter 22, on a sphere. The horizon is at infinity, and the far side gives NaN.
// Bounds: a box within 60° of the centre, where the radial scale reaches 4.
import type { Method } from '../definition/method.js';
import { chain, fail } from '../math/points.js';
import { withinHorizon } from './shared/bounds.js';
import { NATURAL_ORIGIN } from './shared/parameters.js';
import { seenFrom } from './shared/sphere.js';

export const gnomonic: Method = {
  name: 'Gnomonic',
  projId: 'gnom',
  sphere: 'semi-major',
  parameters: NATURAL_ORIGIN,
  kernel: ({ latitudeOfOrigin }) => ({
    bounds: withinHorizon(latitudeOfOrigin, 60),
    ...chain(seenFrom(latitudeOfOrigin), {
      forward(p, i) {
        if (p[i + 3] < 1e-10) return fail(p, i);
        p[i] /= p[i + 3];
        p[i + 1] /= p[i + 3];
      },
      inverse(p, i) {
        p[i + 3] = 1;
      },
    }),
  }),
};

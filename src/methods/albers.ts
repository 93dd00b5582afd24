// IOGP Guidance Note 7-2, Albers Equal Area, through the authalic latitude. Closed form.
// Bounds: 60° either side of the mean parallel and 100° either side of the meridian, which holds Eurasia; shapes are
// crushed beyond. The poles are arcs where the inverse loses its precision, so the bounds stop at 89°.
import type { Method } from '../definition/method.js';
import { asin } from '../math/angles.js';
import { authalic } from '../math/latitudes.js';
import { authalicRadius, parallelRadius } from '../math/shape.js';
import { around } from './shared/bounds.js';
import { cone, coneConstant } from './shared/cone.js';
import { TWO_PARALLELS } from './shared/parameters.js';

export const albers: Method = {
  name: 'Albers Equal Area',
  epsgCode: 9822,
  projId: 'aea',
  parameters: TWO_PARALLELS,
  kernel({ standardParallel1: first, standardParallel2: second, latitudeOfOrigin }, shape) {
    const sphere = authalic(shape);
    const poleQ = 2 * authalicRadius(shape) ** 2;
    const q = (latitude: number) => poleQ * Math.sin(sphere.at(latitude));
    const m2 = (latitude: number) => parallelRadius(shape, latitude) ** 2;
    const n = coneConstant(first, second, (m2(first) - m2(second)) / (q(second) - q(first)));
    const c = m2(first) + n * q(first);
    const layout = cone(n, Math.sqrt(Math.max(0, c - n * q(latitudeOfOrigin))) / n);
    return {
      bounds: around((first + second) / 2, 60, 100, 89),
      forward(p, i) {
        sphere.forward(p, i);
        p[i + 1] = Math.sqrt(Math.max(0, c - n * poleQ * Math.sin(p[i + 1]))) / n;
        layout.forward(p, i);
      },
      inverse(p, i) {
        layout.inverse(p, i);
        p[i + 1] = asin((c / n - n * p[i + 1] * p[i + 1]) / poleQ);
        sphere.inverse(p, i);
      },
    };
  },
};

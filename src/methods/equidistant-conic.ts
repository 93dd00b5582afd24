// Snyder, "Map Projections: A Working Manual" (1987), chapter 16. Closed form.
// Bounds: 60° either side of the mean parallel and 100° either side of the meridian, as for Albers.
import type { Method } from '../definition/method.js';
import { meridianArc } from '../math/latitudes.js';
import { chain } from '../math/points.js';
import { parallelRadius } from '../math/shape.js';
import { around } from './shared/bounds.js';
import { cone, coneConstant } from './shared/cone.js';
import { TWO_PARALLELS } from './shared/parameters.js';
import { stretch } from './shared/plane.js';

export const equidistantConic: Method = {
  name: 'Equidistant Conic',
  epsgCode: 1119,
  projId: 'eqdc',
  parameters: TWO_PARALLELS,
  kernel({ standardParallel1: first, standardParallel2: second, latitudeOfOrigin }, shape) {
    const arc = meridianArc(shape);
    const narrowing = parallelRadius(shape, first) - parallelRadius(shape, second);
    const n = coneConstant(first, second, narrowing / (arc.at(second) - arc.at(first)));
    const equatorRadius = parallelRadius(shape, first) / n + arc.at(first);
    return {
      bounds: around((first + second) / 2, 60, 100),
      ...chain(arc, stretch(1, -1, equatorRadius), cone(n, equatorRadius - arc.at(latitudeOfOrigin))),
    };
  },
};

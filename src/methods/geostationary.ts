// The view from a geostationary satellite (CGMS LRIT/HRIT Global Specification): two scan angles times the height.
// Meteosat sweeps around the y axis and GOES around x. What the satellite cannot see gives NaN.
// Bounds: a box within 98% of the way to the horizon, where the scale is zero.
import type { Kernel, Method } from '../definition/method.js';
import { DEGREE, HALF_PI } from '../math/angles.js';
import { fail } from '../math/points.js';
import { normalRadius, type Shape } from '../math/shape.js';
import { withinHorizon } from './shared/bounds.js';
import { MERIDIAN, OFFSETS } from './shared/parameters.js';

function scan(shape: Shape, height: number, sweepX: boolean): Kernel {
  const orbit = 1 + height;
  const squash = 1 - shape.e2;
  return {
    bounds: withinHorizon(0, (0.98 * Math.acos(1 / orbit)) / DEGREE),
    forward(p, i) {
      const normal = normalRadius(shape, p[i + 1]);
      const toward = normal * Math.cos(p[i + 1]) * Math.cos(p[i]);
      if (toward * orbit < 1) return fail(p, i);
      const east = normal * Math.cos(p[i + 1]) * Math.sin(p[i]);
      const north = normal * squash * Math.sin(p[i + 1]);
      const depth = orbit - toward;
      p[i] = height * Math.atan(east / (sweepX ? Math.sqrt(north * north + depth * depth) : depth));
      p[i + 1] = height * Math.atan(north / (sweepX ? depth : Math.sqrt(east * east + depth * depth)));
    },
    inverse(p, i) {
      const angleX = p[i] / height;
      const angleY = p[i + 1] / height;
      if (Math.abs(angleX) > HALF_PI || Math.abs(angleY) > HALF_PI) return fail(p, i);
      // The line of sight, per unit of depth.
      const east = Math.tan(angleX) / (sweepX ? Math.cos(angleY) : 1);
      const north = Math.tan(angleY) / (sweepX ? 1 : Math.cos(angleX));
      const spread = east * east + (north * north) / squash;
      const depth = (orbit - Math.sqrt(1 - spread * (orbit * orbit - 1))) / (1 + spread);
      p[i] = Math.atan2(east * depth, orbit - depth);
      p[i + 1] = Math.atan((north * depth * Math.cos(p[i])) / (squash * (orbit - depth)));
    },
  };
}

export const geostationarySweepY: Method = {
  name: 'Geostationary Satellite (Sweep Y)',
  projId: 'geos',
  parameters: [MERIDIAN, { key: 'height', kind: 'length', range: [1e5, 1e9] }, ...OFFSETS],
  kernel: (v, shape) => scan(shape, v.height, false),
};

export const geostationarySweepX: Method = {
  ...geostationarySweepY,
  name: 'Geostationary Satellite (Sweep X)',
  kernel: (v, shape) => scan(shape, v.height, true),
};

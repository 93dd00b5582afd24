// IOGP Guidance Note 7-2, American Polyconic. Parallels are nested circles, so the inverse searches for the one
// through the point. Bounds: pole to pole and 60° either side of the meridian, where the scale along it passes 1.5.
import type { Method } from '../definition/method.js';
import { HALF_PI } from '../math/angles.js';
import { meridianArc } from '../math/latitudes.js';
import { SLOTS } from '../math/points.js';
import { parallelRadius } from '../math/shape.js';
import { solve } from '../math/solve.js';
import { NATURAL_ORIGIN } from './shared/parameters.js';

export const polyconic: Method = {
  name: 'American Polyconic',
  epsgCode: 9818,
  projId: 'poly',
  parameters: NATURAL_ORIGIN,
  kernel({ latitudeOfOrigin }, shape) {
    const arc = meridianArc(shape);
    const originArc = arc.at(latitudeOfOrigin);
    const poleArc = arc.at(HALF_PI);
    const sought = new Float64Array(2);
    const trial = new Float64Array(SLOTS);
    const riseAbove = (latitude: number) => {
      trial[1] = latitude;
      arc.forward(trial, 0);
      return sought[1] - trial[1];
    };
    const outsideParallel = (latitude: number) => {
      const rise = riseAbove(latitude);
      const off = (sought[0] ** 2 + rise * rise) * Math.sin(latitude) - 2 * rise * parallelRadius(shape, latitude);
      // Unscaled, this shrinks with the square of the distance to the pole.
      return off / (Math.abs(sought[0]) + Math.abs(poleArc - sought[1]) + 1e-14);
    };
    return {
      bounds: [-60, -90, 60, 90],
      forward(p, i) {
        const sine = Math.sin(p[i + 1]) || 1e-100;
        const radius = parallelRadius(shape, p[i + 1]) / sine;
        const turn = p[i] * sine;
        arc.forward(p, i);
        p[i] = radius * Math.sin(turn);
        p[i + 1] += 2 * radius * Math.sin(turn / 2) ** 2 - originArc;
      },
      inverse(p, i) {
        const y = p[i + 1] + originArc;
        sought[0] = p[i];
        sought[1] = Math.abs(y);
        const latitude = solve(outsideParallel, 0, 0, HALF_PI);
        const sine = Math.sin(latitude) || 1e-100;
        const turn = Math.atan2(p[i] * sine, parallelRadius(shape, latitude) - riseAbove(latitude) * sine);
        p[i] = turn / sine;
        p[i + 1] = Math.sign(y) * latitude;
      },
    };
  },
};

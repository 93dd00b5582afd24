// The linear steps on either side of a kernel.
import { HALF_PI, SLACK, TWO_PI, wrap } from '../math/angles.js';
import type { BlockStep, Reversible } from '../math/points.js';

interface Axes {
  /** 1 when the east-west ordinate comes second. */
  eastAt: number;
  eastScale: number;
  northScale: number;
}

/** A way to count longitude and latitude: a geographic CRS's, or a kernel's. */
export interface Angles extends Axes {
  centre: number;
  /** A longitude further than this from the centre lies off the map: in a cone's gap, say, or beside an oval. */
  farthest: number;
}

/** From Greenwich. Beyond a thousand turns a longitude is surely something else, and has lost its precision. */
export const RADIANS: Angles = { eastAt: 0, eastScale: 1, northScale: 1, centre: 0, farthest: 1000 * TWO_PI };

/** From one way of counting to another. `RADIANS` are not wrapped, so that a point on a seam keeps its side. */
export function recount(from: Angles, to: Angles): BlockStep {
  const { eastAt: fromAt, farthest } = from;
  const { eastAt, eastScale, northScale } = to;
  const perEast = 1 / from.eastScale;
  const perNorth = 1 / from.northScale;
  const turn = from.centre - to.centre;
  const seam = to === RADIANS ? Infinity : Math.PI;
  return (p, i, end) => {
    for (; i < end; i += 4) {
      const longitude = p[i + fromAt] * perEast;
      let latitude = p[i + 1 - fromAt] * perNorth;
      let turned = longitude + turn;
      if (Math.abs(turned) > seam) turned = wrap(turned);
      if (!(Math.abs(latitude) <= Math.PI / 2 && Math.abs(longitude) <= farthest)) {
        const isRounding = Math.abs(latitude) <= HALF_PI + SLACK && Math.abs(longitude) <= farthest;
        latitude = Math.sign(latitude) * HALF_PI;
        if (!isRounding) latitude = turned = NaN;
      }
      p[i + eastAt] = turned * eastScale;
      p[i + 1 - eastAt] = latitude * northScale;
    }
  };
}

/** From a kernel's plane to a grid's coordinates. */
export function placing({ eastAt, eastScale, northScale }: Axes, eastOffset: number, northOffset: number): Reversible {
  const perEast = 1 / eastScale;
  const perNorth = 1 / northScale;
  return {
    loops: true,
    forward(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const east = p[i] * eastScale + eastOffset;
        p[i + 1 - eastAt] = p[i + 1] * northScale + northOffset;
        p[i + eastAt] = east;
      }
    },
    inverse(p, i, end = i + 1) {
      for (; i < end; i += 4) {
        const east = (p[i + eastAt] - eastOffset) * perEast;
        const north = (p[i + 1 - eastAt] - northOffset) * perNorth;
        p[i] = east + north * 0;
        p[i + 1] = north + east * 0;
      }
    },
  };
}

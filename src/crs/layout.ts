// The linear steps on either side of a kernel.
import { HALF_PI, SLACK, TWO_PI, wrap } from '../math/angles.js';
import { fail, type BlockStep, type Reversible } from '../math/points.js';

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

/**
 * All are made here, so that an engine sees objects of one shape. Beyond a thousand turns a longitude is surely
 * something else, and has lost its precision.
 */
export function anglesFrom(centre: number, eastScale = 1, northScale = eastScale, eastAt = 0): Angles {
  return { eastAt, eastScale, northScale, centre, farthest: 1000 * TWO_PI };
}

export const RADIANS = anglesFrom(0);

/** From one way of counting to another. `RADIANS` are not wrapped, so that a point on a seam keeps its side. */
export function recount(from: Angles, to: Angles): BlockStep {
  return (p, i, end) => {
    const { eastAt: fromAt, farthest } = from;
    const { eastAt, eastScale, northScale } = to;
    const perEast = 1 / from.eastScale;
    const perNorth = 1 / from.northScale;
    const turn = from.centre - to.centre;
    for (; i < end; i += 4) {
      const longitude = p[i + fromAt] * perEast;
      const latitude = p[i + 1 - fromAt] * perNorth;
      p[i + eastAt] = (longitude + turn) * eastScale;
      p[i + 1 - eastAt] = latitude * northScale;
      if (Math.abs(longitude + turn) > Math.PI && to !== RADIANS) p[i + eastAt] = wrap(longitude + turn) * eastScale;
      if (Math.abs(latitude) <= Math.PI / 2 && Math.abs(longitude) <= farthest) continue;
      p[i + 1 - eastAt] = Math.sign(latitude) * HALF_PI * northScale;
      if (!(Math.abs(latitude) <= HALF_PI + SLACK && Math.abs(longitude) <= farthest)) fail(p, i);
    }
  };
}

/** From a kernel's plane to a grid's coordinates. */
export function placing(grid: Axes & { eastOffset: number; northOffset: number }): Reversible {
  return {
    loops: true,
    forward(p, i, end = i + 1) {
      const { eastAt, eastScale, northScale, eastOffset, northOffset } = grid;
      for (; i < end; i += 4) {
        const east = p[i] * eastScale + eastOffset;
        p[i + 1 - eastAt] = p[i + 1] * northScale + northOffset;
        p[i + eastAt] = east;
      }
    },
    inverse(p, i, end = i + 1) {
      const { eastAt, eastScale, northScale, eastOffset, northOffset } = grid;
      for (; i < end; i += 4) {
        const east = (p[i + eastAt] - eastOffset) / eastScale;
        const north = (p[i + 1 - eastAt] - northOffset) / northScale;
        p[i] = east + north * 0;
        p[i + 1] = north + east * 0;
      }
    },
  };
}

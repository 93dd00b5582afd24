// The plane that a source is cut in: its CRS's coordinates, with y turned to run down.
// Mercator's poles are infinitely far, so past the edge of its tiles the plane goes on as a cap, even in latitude.
import type { ResolvedCrs } from '../../crs/resolved.js';
import { DEGREE, HALF_PI } from '../../math/angles.js';
import { column, type Extent } from '../../math/points.js';
import { evaluate, type Reversible, type Step } from '../../math/steps.js';

export interface Caps {
  /** The y of the equator. */
  middle: number;
  /** From there to the edge of the tiles, and to a pole. */
  toEdge: number;
  toPole: number;
}

/** `forward` goes from radians on the source's datum to the plane. */
export interface Plane extends Reversible {
  crs: ResolvedCrs;
  /** The width of the world if x repeats, or else 0. */
  period: number;
  caps: Caps | undefined;
}

/** Tiles that end between these latitudes end only because the projection must. */
const EDGE_OF_WORLD = [85 * DEGREE, 89 * DEGREE];

const flip: Step = ({ y, count }) => {
  for (let i = 0; i < count; i++) y[i] = -y[i];
};

/** How far each point of a block is past the edge, with the sign of its hemisphere. */
const excess = column();

function withCaps({ forward, inverse }: Reversible, { middle, toEdge, toPole }: Caps, edge: number): Reversible {
  const perRadian = (toPole - toEdge) / (HALF_PI - edge);
  return {
    forward(points) {
      const { y, count } = points;
      for (let i = 0; i < count; i++) {
        const within = Math.max(-edge, Math.min(edge, y[i]));
        excess[i] = y[i] - within;
        y[i] = within;
      }
      forward(points);
      for (let i = 0; i < count; i++) y[i] = -y[i] - excess[i] * perRadian;
    },
    inverse(points) {
      const { y, count } = points;
      for (let i = 0; i < count; i++) {
        const within = Math.max(middle - toEdge, Math.min(middle + toEdge, y[i]));
        excess[i] = within - y[i];
        y[i] = -within;
      }
      inverse(points);
      for (let i = 0; i < count; i++) y[i] = Math.max(-HALF_PI, Math.min(HALF_PI, y[i] + excess[i] / perRadian));
    },
  };
}

/** `extent` is what the tiles cover, in the CRS's coordinates. */
export function planeOf(crs: ResolvedCrs, [minX, minY, , maxY]: Extent): Plane {
  const { projection } = crs;
  const period = crs.kind === 'geographic' || crs.method?.cylindrical ? crs.extent[2] - crs.extent[0] : 0;
  const [south, north] = [minY, maxY].map((y) => evaluate(projection.inverse, minX, y)[1]);
  const hasCaps = period && crs.kind === 'projected' && Math.abs(north + south) < 1e-6;
  if (hasCaps && north > EDGE_OF_WORLD[0] && north < EDGE_OF_WORLD[1]) {
    const toEdge = (maxY - minY) / 2;
    // A radian's length, which gives Mercator's cap the scale of its edge.
    const caps = { middle: -(minY + maxY) / 2, toEdge, toPole: toEdge + period / (2 * Math.PI) };
    return { crs, period, caps, ...withCaps(projection, caps, north) };
  }
  return {
    crs,
    period,
    caps: undefined,
    forward: (points) => (projection.forward(points), flip(points)),
    inverse: (points) => (flip(points), projection.inverse(points)),
  };
}

// Shapes of algorithm bounds that several methods use. Latitudes come in radians, spans and results in degrees.
import { DEGREE, HALF_PI } from '../../math/angles.js';
import type { Extent } from '../../math/points.js';

export const WHOLE_WORLD: Extent = [-180, -90, 180, 90];

export function isPole(latitude: number): boolean {
  return Math.abs(latitude) > HALF_PI - 1e-10;
}

export function around(latitude: number, latitudeSpan: number, longitudeSpan: number, limit = 90): Extent {
  const middle = latitude / DEGREE;
  return [
    -longitudeSpan,
    Math.max(-limit, middle - latitudeSpan),
    longitudeSpan,
    Math.min(limit, middle + latitudeSpan),
  ];
}

/** From a pole to the equator, or a box around any other centre. */
export function azimuthalBounds(latitude: number, latitudeSpan: number, longitudeSpan: number): Extent {
  return isPole(latitude) ? around(latitude, 90, 180) : around(latitude, latitudeSpan, longitudeSpan);
}

/** A box, of whole degrees in width, that lies within `radius` degrees of the centre: for a map with a horizon. */
export function withinHorizon(latitude: number, radius: number): Extent {
  if (isPole(latitude)) return around(latitude, radius, 180);
  const reach = (edge: number) => {
    const rest = Math.cos(radius * DEGREE) - Math.sin(latitude) * Math.sin(edge * DEGREE);
    return Math.acos(Math.max(-1, rest / (Math.cos(latitude) * Math.cos(edge * DEGREE)))) / DEGREE;
  };
  const [, south, , north] = around(latitude, 0.7 * radius, 0);
  const widest = Math.min(reach(south), reach(north));
  const span = Math.floor(widest) || widest;
  return [-span, south, span, north];
}

import { asin } from '../../math/angles.js';
import type { Shape } from '../../math/shape.js';
import { gaussSphere } from './sphere.js';

/** The azimuth at the centre of a line that crosses the equator at γ₀. NaN if the line never gets that far. */
export function hotineAzimuth(shape: Shape, latitudeOfCentre: number, gamma0: number): number {
  const D = 1 / Math.cos(gaussSphere(shape, latitudeOfCentre).origin);
  return asin(D * Math.sin(gamma0));
}

// IOGP Guidance Note 7-2, "Geographic/Geocentric conversions". Unlike the datum shift's, the way back iterates, so that
// it holds at any height, a satellite's too.
import type { Ellipsoid } from '../../src/index.js';

const DEGREE = Math.PI / 180;

export function eccentricitySquared({ inverseFlattening }: Ellipsoid): number {
  const f = inverseFlattening ? 1 / inverseFlattening : 0;
  return f * (2 - f);
}

/** From degrees and a height in metres to X, Y and Z. */
export function toGeocentric(ellipsoid: Ellipsoid, longitude: number, latitude: number, h = 0): number[] {
  const e2 = eccentricitySquared(ellipsoid);
  const lambda = longitude * DEGREE;
  const sinPhi = Math.sin(latitude * DEGREE);
  const nu = ellipsoid.semiMajorAxis / Math.sqrt(1 - e2 * sinPhi * sinPhi);
  const p = (nu + h) * Math.cos(latitude * DEGREE);
  return [p * Math.cos(lambda), p * Math.sin(lambda), ((1 - e2) * nu + h) * sinPhi];
}

export function fromGeocentric(ellipsoid: Ellipsoid, X: number, Y: number, Z: number): number[] {
  const a = ellipsoid.semiMajorAxis;
  const e2 = eccentricitySquared(ellipsoid);
  const p = Math.sqrt(X * X + Y * Y);
  // tan φ = rise / p, where rise = Z + e² ν sin φ. The start is exact on the surface, and each round gains a factor of e².
  let rise = Z / (1 - e2);
  let h = NaN;
  for (let round = 0; round < 7; round++) {
    const slant = Math.sqrt(p * p + rise * rise);
    const sinPhi = rise / slant || 0;
    const nu = a / Math.sqrt(1 - e2 * sinPhi * sinPhi);
    h = slant - nu;
    const next = Z + e2 * nu * sinPhi;
    if (Math.abs(next - rise) < 1e-15 * slant) break;
    rise = next;
  }
  return [Math.atan2(Y, X) / DEGREE, Math.atan2(rise, p) / DEGREE, h];
}

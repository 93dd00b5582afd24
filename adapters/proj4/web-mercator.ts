// One point between WGS 84 and Web Mercator is the commonest call of all. Its formulas cost less than the way to the
// core's, which is made for many points. IOGP Guidance Note 7-2, Popular Visualisation Pseudo Mercator.
import type { Crs } from '../../src/index.js';
import type { Route } from './failure.js';

const DEGREE = Math.PI / 180;
const RADIUS = 6378137;
const HALF_SIDE = Math.PI * RADIUS;

/** Whether a CRS is on WGS 84 as it is, with x to the east and y to the north of 0° 0°. */
function isCentredOnWgs84({ datum, datumShift, directions, bounds }: Crs): boolean {
  const isShifted = datumShift.grid !== undefined || datumShift.toWgs84?.some(Boolean);
  const isWgs84 = datum.code === 'EPSG:6326' && datum.ellipsoid.semiMajorAxis === RADIUS && !isShifted;
  return isWgs84 && !datum.primeMeridian.longitude && bounds[0] === -180 && directions.join() === 'east,north';
}

export function isWgs84Degrees(crs: Crs): boolean {
  const isFlattened = Math.abs(crs.datum.ellipsoid.inverseFlattening - 298.257223563) < 1e-5;
  return !crs.method && crs.unit.factor === DEGREE && isFlattened && isCentredOnWgs84(crs);
}

function isWebMercator(crs: Crs): boolean {
  const { method, metresPerUnit, parameters } = crs;
  return (
    method?.projId === 'webmerc' &&
    metresPerUnit === 1 &&
    !Object.values(parameters).some(Boolean) &&
    isCentredOnWgs84(crs)
  );
}

const pointOf = (x: number, y: number, z: number | undefined) => (z === undefined ? [x, y] : [x, y, z]);

/**
 * Takes the points inside the map's square, if these are its two CRSs, and leaves every other to `general`.
 * Between two forms of WGS 84, as on the way to geocentric coordinates, there is nothing to do.
 */
export function withShortcut(from: Crs, to: Crs, general: Route): Route {
  if (isWgs84Degrees(from) && isWgs84Degrees(to)) return (point) => point;
  if (isWebMercator(to) && isWgs84Degrees(from)) {
    return (point) => {
      if (!(Math.abs(point[0]) <= 180 && Math.abs(point[1]) <= 85)) return general(point);
      const sinPhi = Math.sin(point[1] * DEGREE);
      return pointOf(RADIUS * point[0] * DEGREE, (RADIUS / 2) * Math.log((1 + sinPhi) / (1 - sinPhi)), point[2]);
    };
  }
  if (isWebMercator(from) && isWgs84Degrees(to)) {
    return (point) => {
      if (!(Math.abs(point[0]) < HALF_SIDE && Math.abs(point[1]) < HALF_SIDE)) return general(point);
      const phi = Math.PI / 2 - 2 * Math.atan(Math.exp(-point[1] / RADIUS));
      return pointOf(point[0] / RADIUS / DEGREE, phi / DEGREE, point[2]);
    };
  }
  return general;
}

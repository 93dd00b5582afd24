// Where the core has no answer for a point, the alias gives what proj4's callers expect.
import { createTransform, type Crs, type Transform, type TransformOptions } from '../../src/index.js';
import type { System } from './system.js';

/** Takes x, y and perhaps z, with x to the east. proj4 has three ways to fail: no finite numbers, null and undefined. */
export type Route = (point: number[]) => number[] | null | undefined;
type Conversion = (point: number[]) => number[];

const DEGREE = Math.PI / 180;

/**
 * Off these maps proj4 fails. Off any other it gives a number, and Proj4Leaflet throws without one as soon as a corner
 * of the view leaves the map.
 */
const FAIL_OFF_THE_MAP = ['ortho', 'geos', 'nsper', 'tpers', 'laea', 'cea'];

/** proj4's iteration for these fails from about this far from the origin, in semi-major axes, but near the meridian. */
const ITERATED = ['cass', 'poly', 'bonne'];
const ITERATION_REACH = 2;

/** Past this easting, in semi-major axes, Transverse Mercator is Infinity in proj4 and PROJ. */
const TRANSVERSE_REACH = 2.619;

/** proj4 puts these methods' poles, which are at infinity, far out. */
const POLE_FAR_OUT = ['lcc', 'stere', 'sterea', 'somerc'];

/** For a place that these maps cannot show, proj4 gives null. */
const NULL_WITHOUT_IMAGE = ['merc', 'webmerc', 'laea'];

/** In degrees. proj4's datum shift takes a latitude this far past a pole for the pole. */
const PAST_POLE = 0.09;

const methodOf = ({ crs }: System) => crs.method?.projId ?? '';

export function lazily(from: Crs, to: Crs, options?: TransformOptions): Conversion {
  let transform: Transform | undefined;
  return (point) => (transform ??= createTransform(from, to, options)).forward(point);
}

/** A point's distance from the false origin along each axis, in semi-major axes. */
function reachOf({ crs }: System, [x, y]: number[]): number[] {
  const { falseEasting = 0, falseNorthing = 0, scaleFactor = 1 } = crs.parameters;
  const size = crs.datum.ellipsoid.semiMajorAxis * scaleFactor;
  return [x * crs.metresPerUnit - falseEasting, y * crs.metresPerUnit - falseNorthing].map((one) =>
    Math.abs(one / size),
  );
}

/** Makes the route of the points that `convert` turns into NaN. */
export function rescue(from: System, to: System, convert: Conversion): Route {
  const clamped = lazily(from.crs, to.crs, { clamp: true });
  const failed = (point: number[], value = NaN) => [value, value, ...point.slice(2)];

  function toEdge(system: System, point: number[]): number[] {
    system.warn({ code: 'off-map', message: "A point off the map was moved to the map's edge" });
    return clamped(point);
  }

  function offMap(point: number[]): ReturnType<Route> {
    const method = methodOf(from);
    const [across, along] = reachOf(from, point);
    if (method === 'tmerc' && across > TRANSVERSE_REACH) return failed(point, Infinity);
    if (method === 'ortho') return undefined;
    const isTooFar =
      ITERATED.includes(method) && across > ITERATION_REACH / 4 && Math.hypot(across, along) > ITERATION_REACH;
    return isTooFar || FAIL_OFF_THE_MAP.includes(method) ? failed(point) : toEdge(from, point);
  }

  function withoutImage(point: number[], latitude: number): ReturnType<Route> {
    const method = methodOf(to);
    if (Math.abs(latitude) > 90 - 1e-9 && POLE_FAR_OUT.includes(method)) return toEdge(to, point);
    return NULL_WITHOUT_IMAGE.includes(method) ? null : failed(point, method === 'tmerc' ? Infinity : NaN);
  }

  /** Real data has latitudes a little past a pole. On one datum, degrees pass whatever they are, as in PROJ too. */
  function offGlobe(point: number[]): ReturnType<Route> {
    const [x, y, ...rest] = point;
    const degrees = from.crs.unit.factor / DEGREE;
    const onEquator = to.crs.method ? undefined : convert([x, 0, ...rest]);
    if (onEquator?.[1] === 0)
      return [onEquator[0], y * (from.crs.unit.factor / to.crs.unit.factor), ...onEquator.slice(2)];
    const excess = Math.abs(y) * degrees - 90;
    if (!(excess > 0 && excess < PAST_POLE)) return failed(point);
    const pole = [x, (Math.sign(y) * 90) / degrees, ...rest];
    const result = convert(pole);
    return Number.isNaN(result[0]) ? withoutImage(pole, 90) : result;
  }

  return (point) => {
    // A method of the program's own has failed.
    if (Number.isNaN(point[0] + point[1])) return failed(point);
    const [, latitude] = from.crs.unproject(point);
    if (!Number.isNaN(latitude)) return withoutImage(point, latitude);
    return from.crs.method ? offMap(point) : offGlobe(point);
  };
}

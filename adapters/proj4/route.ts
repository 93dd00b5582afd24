// One point from one system to another.
import { createTransform } from '../../src/index.js';
import { lazily, rescue, type Route } from './failure.js';
import { fromGeocentric, toGeocentric } from './geocentric.js';
import { throughLargeRotation } from './rotation.js';
import type { System } from './system.js';
import type { Method } from './types.js';
import { withShortcut } from './web-mercator.js';

export type { Route };

const DEGREE = Math.PI / 180;

function horizontal(from: System, to: System): Route {
  const flat = createTransform(from.crs, to.crs).forward;
  // proj4 knows no vertical datums, and takes any height as one above the ellipsoid.
  const withHeight = from.crs.vertical || to.crs.vertical ? flat : lazily(from.crs, to.crs, { heights: true });
  const convert =
    throughLargeRotation(from.crs, to.crs) ?? ((point) => (point.length > 2 ? withHeight(point) : flat(point)));
  let rescued: Route | undefined;
  return withShortcut(from.crs, to.crs, (point) => {
    const result = convert(point);
    return Number.isNaN(result[0]) ? (rescued ??= rescue(from, to, convert))(point) : result;
  });
}

/** Makes a test of whether a point, in a system's coordinates, lies where that system's list of grids fails. */
function gridGap({ crs, gridList }: System): ((point: number[]) => boolean) | undefined {
  if (!gridList || gridList.isOpen) return undefined;
  if (!gridList.grids.length) return () => true;
  let isOutside = false;
  const probe = createTransform(crs, 'CRS:84', { onOutOfRange: () => (isOutside = true) });
  return (point) => {
    isOutside = false;
    probe.rearm();
    probe.forward(point);
    return isOutside;
  };
}

function failingOutsideGrids(route: Route, from: System, to: System): Route {
  if (from.gridList?.names === to.gridList?.names) return route;
  const [leavesSource, leavesTarget] = [gridGap(from), gridGap(to)];
  if (!leavesSource && !leavesTarget) return route;
  return (point) => {
    const result = route(point);
    return leavesSource?.(point) || (result && leavesTarget?.(result)) ? undefined : result;
  };
}

/** A method of the program's own may fail in any of proj4's ways. */
function byOwn(own: Method, way: 'forward' | 'inverse', x: number, y: number): number[] {
  const result = own[way]({ x, y });
  return result ? [result.x, result.y] : [NaN, NaN];
}

/** From a special system's coordinates to its geographic CRS's. The identity's are radians. */
function leaving({ special, crs, metresPerUnit, own }: System, point: number[]): number[] {
  if (!special) return point;
  const x = point[0] * metresPerUnit;
  const y = point[1] * metresPerUnit;
  if (special === 'geocent') return fromGeocentric(crs.datum.ellipsoid, x, y, (point[2] ?? 0) * metresPerUnit);
  const [lambda, phi] = own ? byOwn(own, 'inverse', x, y) : [x, y];
  return [lambda / DEGREE, phi / DEGREE, ...point.slice(2)];
}

function entering({ special, crs, metresPerUnit, own }: System, place: number[]): number[] {
  if (!special) return place;
  if (special === 'geocent') {
    const metres = toGeocentric(crs.datum.ellipsoid, place[0], place[1], place[2]);
    return metresPerUnit === 1 ? metres : metres.map((one) => one / metresPerUnit);
  }
  const [lambda, phi] = [place[0] * DEGREE, place[1] * DEGREE];
  const [x, y] = own ? byOwn(own, 'forward', lambda, phi) : [lambda, phi];
  return [x / metresPerUnit, y / metresPerUnit, ...place.slice(2)];
}

function build(from: System, to: System): Route {
  if (from.special === 'identity' && to.special === 'identity') {
    const scale = from.metresPerUnit / to.metresPerUnit;
    return ([x, y, ...rest]) => [x * scale, y * scale, ...rest];
  }
  const route = failingOutsideGrids(horizontal(from, to), from, to);
  if (!from.special && !to.special) return route;
  const message = 'An identity or local CRS is not tied to the Earth, so its coordinates were taken for radians';
  for (const system of [from, to]) if (system.special === 'identity') system.warn({ code: 'ambiguous', message });
  // A datum shift moves a point on the ellipsoid off it, and X, Y and Z must keep that.
  const withHeight = (point: number[]) =>
    to.special === 'geocent' && point.length < 3 ? [point[0], point[1], 0] : point;
  return (point) => {
    const place = route(leaving(from, withHeight(point)));
    return place && entering(to, place);
  };
}

const routes = new WeakMap<System, WeakMap<System, Route>>();

export function routeBetween(from: System, to: System): Route {
  let fromSource = routes.get(from);
  if (!fromSource) routes.set(from, (fromSource = new WeakMap()));
  let route = fromSource.get(to);
  if (!route) fromSource.set(to, (route = build(from, to)));
  return route;
}

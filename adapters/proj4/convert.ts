// proj4's forms of a point, and its rules for axes and heights.
import { fromDeclared, toDeclared } from './axes.js';
import { routeBetween, type Route } from './route.js';
import type { System } from './system.js';
import type { Convert, InterfaceCoordinates, TemplateCoordinates } from './types.js';

/** One end of a conversion. */
export interface End {
  system: System;
  /** Where the ordinates point, as in `neu`. */
  axis: string;
}

function refuseOrdinates(x: unknown, y: unknown): never {
  const cure = typeof x === 'string' || typeof y === 'string' ? '; convert strings with Number()' : '';
  throw new TypeError(`coordinates must be finite numbers${cure}`);
}

/** Two ends joined. */
export interface Leg {
  from: End;
  to: End;
  route: Route;
}

export const legOf = (from: End, to: End): Leg => ({ from, to, route: routeBetween(from.system, to.system) });

/** Converts x, y and any z. The result has a z when it was given one, or when it is geocentric. */
export function convertOrdinates({ from, to, route }: Leg, x: number, y: number, z?: number, enforceAxis?: boolean) {
  if (!Number.isFinite(x) || !Number.isFinite(y)) refuseOrdinates(x, y);
  const point = z === undefined ? [x, y] : [x, y, Number(z) || 0];
  if (!enforceAxis) return route(point);
  const result = route(fromDeclared(from.axis, point));
  return result && toDeclared(to.axis, result);
}

/** A height is given back as it came, unless axes are enforced or one end is geocentric. */
const convertsHeight = ({ from, to }: Leg, enforceAxis?: boolean) =>
  enforceAxis || from.system.special === 'geocent' || to.system.special === 'geocent';

function convertArray(leg: Leg, given: number[], enforceAxis?: boolean): number[] {
  const result = convertOrdinates(leg, given[0], given[1], given[2], enforceAxis) ?? [NaN, NaN];
  if (given.length <= 2) return result.length > 2 ? [result[0], result[1]] : result;
  const converted = [result[0], result[1], convertsHeight(leg, enforceAxis) ? (result[2] ?? given[2]) : given[2]];
  for (let k = 3; k < given.length; k++) converted.push(given[k]);
  return converted;
}

function convertObject(leg: Leg, given: InterfaceCoordinates, enforceAxis?: boolean): InterfaceCoordinates {
  const result = convertOrdinates(leg, given.x, given.y, given.z, enforceAxis) ?? [NaN, NaN];
  const converted = { ...given };
  converted.x = result[0];
  converted.y = result[1];
  const hasZ = given.z !== undefined || leg.to.system.special === 'geocent';
  if (hasZ && result.length > 2 && convertsHeight(leg, enforceAxis)) converted.z = result[2];
  return converted;
}

export function convertPoint(leg: Leg, given: TemplateCoordinates, enforceAxis?: boolean): TemplateCoordinates {
  return Array.isArray(given) ? convertArray(leg, given, enforceAxis) : convertObject(leg, given, enforceAxis);
}

export function pointConverter(source: () => End, target: () => End): Convert {
  // Most of the pairs that OpenLayers' `register` asks for are never used.
  let leg: Leg | undefined;
  return ((given: TemplateCoordinates, enforceAxis?: boolean) => {
    const from = source();
    const to = target();
    if (leg?.from !== from || leg.to !== to) leg = legOf(from, to);
    return convertPoint(leg, given, enforceAxis);
  }) as Convert;
}

export function toPoint(array: number[]): InterfaceCoordinates {
  const point: InterfaceCoordinates = { x: array[0], y: array[1] };
  if (array.length > 2) point.z = array[2];
  if (array.length > 3) point.m = array[3];
  return point;
}

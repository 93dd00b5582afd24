import type { Extent } from '../math/points.js';
import { shapeOf, type Shape } from '../math/shape.js';
import type { Direction, Method, ParameterValues, Sphere } from './method.js';
import { DEGREES, type Unit } from './units.js';

export type { Direction, Directions } from './method.js';

/** The figure of the Earth, or of another body. */
export interface Ellipsoid {
  readonly name: string;
  /** In metres. */
  readonly semiMajorAxis: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
}

/** A geodetic datum. */
export interface Datum {
  readonly name: string;
  /** Such as `EPSG:6275`. */
  readonly code?: string;
  readonly ellipsoid: Ellipsoid;
  /** Its longitude is in degrees from Greenwich. */
  readonly primeMeridian: { readonly name: string; readonly longitude: number };
}

/** An axis as the text declares it. */
export interface Axis {
  readonly name: string;
  readonly direction: Direction | 'up' | 'down' | 'other';
  /** At a pole, the meridian that the axis runs along, in degrees. */
  readonly meridian?: number;
}

/** What a third ordinate measures. */
export interface Vertical {
  readonly name: string;
  readonly code?: string;
  readonly datum: { readonly name: string; readonly code?: string };
  readonly type: 'other' | 'orthometric' | 'ellipsoidal' | 'barometric' | 'geoidal' | 'depth';
  readonly unit: Unit;
  readonly direction: 'up' | 'down';
}

export interface Conversion {
  readonly method: Method;
  readonly values: ParameterValues;
  /** The sphere to project on, where a PROJ string asks for another than the method's. */
  readonly sphere?: Sphere;
}

/** What a text says about its datum's relation to WGS 84. */
export interface StatedShift {
  /** Seven values, as in TOWGS84. */
  readonly toWgs84?: readonly number[];
  /** The text's own numbers, where `toWgs84` is a correction of them. */
  readonly misprint?: readonly number[];
  readonly accuracy?: number;
  /** The text names no datum, and WGS 84 was taken for it. */
  readonly isAssumed?: boolean;
  /** The shift that goes with the datum's id in PROJ and proj4. It takes the place of the table's guess. */
  readonly customary?: readonly number[];
  /** Names of grid files. `@null` is PROJ's way to say that longitude and latitude pass unchanged. */
  readonly grids?: string;
}

/** A CRS as its text describes it, free of any dialect. */
export interface Definition {
  readonly name: string;
  readonly code?: string;
  readonly datum: Datum;
  readonly shift?: StatedShift;
  /** The geographic CRS under a projected one. */
  readonly base?: { readonly name: string; readonly code?: string; readonly unit: Unit };
  readonly conversion?: Conversion;
  readonly unit: Unit;
  /** The two horizontal axes. */
  readonly axes: readonly Axis[];
  readonly vertical?: Vertical;
  /** The name and code of the whole, when the CRS is a compound of this and `vertical`. */
  readonly compound?: { readonly name: string; readonly code?: string };
  readonly areaOfUse?: Extent;
  /** Longitudes are not brought within 180° of the central meridian, as with PROJ's `+over`. */
  readonly over?: boolean;
  /** The longitude, in degrees, that a geographic CRS's longitudes stay within 180° of, as with PROJ's `+lon_wrap`. */
  readonly longitudeWrap?: number;
}

export const GREENWICH = { name: 'Greenwich', longitude: 0 };

export const WGS84: Datum = {
  name: 'World Geodetic System 1984',
  code: 'EPSG:6326',
  ellipsoid: { name: 'WGS 84', semiMajorAxis: 6378137, inverseFlattening: 298.257223563 },
  primeMeridian: GREENWICH,
};

export const WGS84_BASE = { name: 'WGS 84', code: 'EPSG:4326', unit: DEGREES };

export function shapeOfEllipsoid(ellipsoid: Ellipsoid): Shape {
  return shapeOf(ellipsoid.semiMajorAxis, ellipsoid.inverseFlattening);
}

export function ellipsoidFromAxes(name: string, a: number, b: number): Ellipsoid {
  return { name, semiMajorAxis: a, inverseFlattening: a === b ? 0 : a / (a - b) };
}

export function semiMinorAxis({ semiMajorAxis: a, inverseFlattening }: Ellipsoid): number {
  return inverseFlattening ? a - a / inverseFlattening : a;
}

/** The larger of the differences between two ellipsoids' semi-axes, in metres. */
export function ellipsoidGap(one: Ellipsoid, other: Ellipsoid): number {
  return Math.max(
    Math.abs(one.semiMajorAxis - other.semiMajorAxis),
    Math.abs(semiMinorAxis(one) - semiMinorAxis(other)),
  );
}

/** PROJ 9.1 finds no way from a datum that has the short name of WGS 84, which is that of the CRS, to WGS 84 itself. */
export const writtenName = ({ name }: Datum) => (name === WGS84_BASE.name ? WGS84.name : name);

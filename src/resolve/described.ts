// A CRS from the loose pieces in which GeoTIFF and CF describe one. It goes through `parseCrs` under GDAL's names, so
// that it gets the same defaults, checks and warnings as a .prj.
import type { ResolvedCrs } from '../crs/resolved.js';
import { isPlausibleShift, padShift } from '../datums/helmert.js';
import type { Datum } from '../definition/definition.js';
import type { Unit } from '../definition/units.js';
import { parse } from '../epsg/build.js';
import type { CrsWarning } from '../index.js';
import { refuse } from './fields.js';

export interface DescribedBase {
  name: string;
  code?: string;
  datum: Datum;
  unit: Unit;
  /** Empty when none is stated. */
  toWgs84: number[];
  warnings: CrsWarning[];
  /** Nothing was said of the datum, and it is WGS 84 for that reason alone. */
  isAssumed?: boolean;
}

export interface DescribedProjection {
  name: string;
  method: string;
  unit: Unit;
  /** By the parameter's name. Angles are in degrees, and lengths in `unit`. */
  angles: Record<string, number | undefined>;
  lengths: Record<string, number | undefined>;
  scaleFactor?: number;
}

const NO_MERIDIAN: CrsWarning = { code: 'ambiguous', message: 'No central meridian is given, so 0° was used' };

const unitJson = ({ name, factor }: Unit) => ({ name, conversion_factor: factor });

function idJson(code: string | undefined) {
  const [authority, number] = code?.split(':') ?? [];
  return number ? { authority, code: number } : undefined;
}

function datumJson({ name, code, ellipsoid, primeMeridian }: Datum) {
  return {
    name,
    id: idJson(code),
    ellipsoid: {
      name: ellipsoid.name,
      semi_major_axis: ellipsoid.semiMajorAxis,
      inverse_flattening: ellipsoid.inverseFlattening,
    },
    prime_meridian: primeMeridian,
  };
}

function baseJson({ name, code, datum, unit }: DescribedBase) {
  return { type: 'GeographicCRS', name, id: idJson(code), datum: datumJson(datum), unit: unitJson(unit) };
}

function parametersJson(values: Record<string, number | undefined>, unit: string | object) {
  return Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ name, value, unit }]));
}

/** Gives a CRS the shift and the warnings of a base. */
export function withShiftOf(
  crs: ResolvedCrs,
  { toWgs84, warnings, isAssumed }: Pick<DescribedBase, 'toWgs84' | 'warnings' | 'isAssumed'>,
): ResolvedCrs {
  if (toWgs84.length === 0) return crs.derive(isAssumed ? { shift: { isAssumed } } : {}, warnings);
  if (!isPlausibleShift(toWgs84)) refuse('invalid-value', 'The datum shift is too large to be one');
  return crs.derive({ shift: { toWgs84: padShift(toWgs84) } }, warnings);
}

export function geographicCrs(base: DescribedBase): ResolvedCrs {
  return withShiftOf(parse(baseJson(base)), base);
}

export function projectedCrs(base: DescribedBase, projection: DescribedProjection): ResolvedCrs {
  const { name, method, angles, lengths, scaleFactor } = projection;
  const unit = unitJson(projection.unit);
  const parameters = [
    ...parametersJson(angles, 'degree'),
    ...parametersJson({ scaleFactor }, 'unity'),
    ...parametersJson(lengths, unit),
  ];
  const conversion = { method: { name: method }, parameters };
  const crs = parse({ type: 'ProjectedCRS', name, base_crs: baseJson(base), conversion, unit });
  // Writers give a central meridian even when it is zero, so one that is missing has been lost or misspelt.
  const warnings = angles.centralMeridian === undefined ? [...base.warnings, NO_MERIDIAN] : base.warnings;
  return withShiftOf(crs, { ...base, warnings });
}

/** Longitude and latitude on a globe whose north pole has been moved. `angles` are in degrees, by CF's names. */
export function rotatedCrs(base: DescribedBase, angles: Record<string, number | undefined>): ResolvedCrs {
  const method = { name: 'Pole rotation (netCDF CF convention)' };
  const conversion = { method, parameters: parametersJson(angles, 'degree') };
  const json = { type: 'DerivedGeographicCRS', name: 'unknown', base_crs: baseJson(base), conversion, unit: 'degree' };
  return withShiftOf(parse(json), base);
}

export const ASSUMED_WGS84: CrsWarning = {
  code: 'ambiguous',
  message: 'No datum or ellipsoid is given, so WGS 84 was used',
};

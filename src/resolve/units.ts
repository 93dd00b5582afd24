// The unit of x and y, which netCDF and Zarr keep apart from the CRS, under the names of the UDUNITS library.
import type { ResolvedCrs } from '../crs/resolved.js';
import { quote, refuse } from '../definition/errors.js';
import { simplify } from '../definition/names.js';
import { FOOT, METRE, US_FOOT, type Unit } from '../definition/units.js';

const KILOMETRE = { name: 'kilometre', factor: 1000 };

const UNITS: [RegExp, Unit][] = [
  [/^(m|met(er|re)s?)$/, METRE],
  [/^(km|kilomet(er|re)s?|1000m(et(er|re)s?)?)$/, KILOMETRE],
  [/^(ft|(international)?f(oo|ee)t)$/, FOOT],
  [/^(ussurveyf(oo|ee)t|usft|ftus|footus)$/, US_FOOT],
];

/** Undefined for no name, and for one that says that there is no unit. */
export function unitNamed(name: string | undefined): Unit | undefined {
  if (name === undefined) return undefined;
  if (typeof name !== 'string') refuse('invalid-argument', "unit takes a name, such as 'km'");
  if (/^(1|none|na|unitless|dimensionless|)$/.test(simplify(name))) return undefined;
  if (/^rad(ians?)?$/.test(name)) {
    refuse('unsupported', "The unit is radians: multiply x and y by perspective_point_height, and pass unit: 'm'");
  }
  const [, unit] = UNITS.find(([pattern]) => pattern.test(simplify(name))) ?? [];
  return unit ?? refuse('invalid-value', `The unit ${quote(name)} is not known as one of length`);
}

/** The same grid, with its false origin where it was, counted in another unit. */
export function inUnit(crs: ResolvedCrs, name: string | undefined): ResolvedCrs {
  const hasLengths = crs.kind === 'projected' && !crs.definition.conversion?.method.angular;
  const unit = hasLengths ? unitNamed(name) : undefined;
  return unit && Math.abs(unit.factor / crs.unit.factor - 1) > 1e-9 ? crs.derive({ unit, code: undefined }) : crs;
}

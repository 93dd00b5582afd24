// The ellipsoid and the datum of a grid mapping.
import { ellipsoidFromAxes, GREENWICH, WGS84, WGS84_BASE, type Ellipsoid } from '../../definition/definition.js';
import { quote } from '../../definition/errors.js';
import { datumKey, isPlaceholder, simplify } from '../../definition/names.js';
import { DEGREES } from '../../definition/units.js';
import { ASSUMED_WGS84, type DescribedBase } from '../described.js';
import { numberOf, numbersOf, refuse, textOf, type Fields } from '../fields.js';
import { readParts } from '../parts.js';

/** The name under an attribute, unless it stands for none. */
export function nameOf(attributes: Fields, attribute: string): string | undefined {
  const name = textOf(attributes, attribute);
  return name && !isPlaceholder(datumKey(name)) ? name : undefined;
}

/** Many files give the Earth's size in kilometres, though CF has it in metres. */
const isInKilometres = (axis: number | undefined) => axis !== undefined && axis > 6300 && axis < 6400;

export const hasKilometreAxis = (attributes: Fields) => isInKilometres(numberOf(attributes, 'semi_major_axis'));

function axisOf(attributes: Fields, name: string): number | undefined {
  const axis = numberOf(attributes, name);
  return isInKilometres(axis) ? Number((axis! * 1000).toPrecision(15)) : axis;
}

export function ellipsoidOf(attributes: Fields): Ellipsoid | undefined {
  const name = nameOf(attributes, 'reference_ellipsoid_name');
  const major = axisOf(attributes, 'semi_major_axis');
  if (major === undefined) {
    if (!name) return undefined;
    const [{ ellipsoids }] = readParts(['pieces']);
    const key = (text: string) => simplify(text).replace(/^(wgs|grs)19/, '$1');
    const known = Object.values(ellipsoids).find((one) => key(one!.name) === key(name));
    return known ?? refuse('invalid-value', `The ellipsoid ${quote(name)} is not known, and has no semi_major_axis`);
  }
  const inverseFlattening = numberOf(attributes, 'inverse_flattening');
  if (inverseFlattening) return { name: name ?? 'unknown', semiMajorAxis: major, inverseFlattening };
  return ellipsoidFromAxes(name ?? 'unknown', major, axisOf(attributes, 'semi_minor_axis') ?? major);
}

export function baseOf(attributes: Fields): DescribedBase {
  const ellipsoid = ellipsoidOf(attributes);
  const longitude = numberOf(attributes, 'longitude_of_prime_meridian');
  const primeMeridian = longitude
    ? { name: nameOf(attributes, 'prime_meridian_name') ?? 'unknown', longitude }
    : GREENWICH;
  const toWgs84 = numbersOf(attributes, 'towgs84');
  const datumName = textOf(attributes, 'horizontal_datum_name') ?? 'unknown';
  const name = nameOf(attributes, 'geographic_crs_name');
  if (ellipsoid) {
    const datum = { name: datumName, ellipsoid, primeMeridian };
    return { name: name ?? datumName, datum, unit: DEGREES, toWgs84, warnings: [] };
  }
  const isWgs84 = /^(wgs(19)?84|worldgeodeticsystem1984)$/.test(datumKey(datumName));
  if (!isWgs84 && !isPlaceholder(datumKey(datumName))) {
    refuse('incomplete', `The grid mapping names the datum ${quote(datumName)}, but gives no ellipsoid`);
  }
  const base = { ...WGS84_BASE, datum: { ...WGS84, primeMeridian }, toWgs84 };
  return isWgs84 ? { ...base, warnings: [] } : { ...base, warnings: [ASSUMED_WGS84], isAssumed: true };
}

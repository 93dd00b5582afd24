// The warnings about a datum that the table does not have, and about a shift that a text gives for one that it has.
import { ellipsoidGap, WGS84, type Datum, type Definition, type Ellipsoid } from '../../definition/definition.js';
import { quote, type Warn } from '../../definition/errors.js';
import { datumKey, isPlaceholder } from '../../definition/names.js';
import { middleOf, overlap, type Area } from '../areas.js';
import { SAME_ELLIPSOID, type KnownDatum } from '../known.js';
import { horizontalGap } from './spread.js';

/** A text that has only an ellipsoid may name its datum after that, as Esri's `D_GRS_1980` does. */
function isUnnamed({ name, ellipsoid }: Datum): boolean {
  const key = datumKey(name);
  return isPlaceholder(key) || key === datumKey(ellipsoid.name) || /^grs(19)?80/.test(key);
}

/** Realisations of the ITRF and of ETRS89, and the four frames of the United States for 2022, whether listed or not. */
const SATELLITE_FRAME = /^(itrf|etrs89|etrf)|terrestrialreferenceframe(of)?2022|^(na|pa|ca|ma)trf2022/;

const isEarthSphere = ({ semiMajorAxis, inverseFlattening }: Ellipsoid) =>
  !inverseFlattening && semiMajorAxis > 6_350_000 && semiMajorAxis < 6_400_000;

/** The ellipsoid of the sea-ice products, which no survey has used. */
const HUGHES = { name: 'Hughes 1980', semiMajorAxis: 6378273, inverseFlattening: 298.279411123064 };

/**
 * Weather models and satellite products take longitudes and latitudes of WGS 84, and project them on a figure of their
 * own. A name with the year of a survey speaks against that.
 */
function isModelFigure({ datum, conversion, base, name }: Definition): boolean {
  const { ellipsoid } = datum;
  const key = datumKey(datum.name);
  if (isEarthSphere(ellipsoid)) return isUnnamed(datum) || /spher|wgs|world|grs/.test(key) || !/1[89]\d\d/.test(key);
  const isFromOrbit = conversion?.method.projId === 'geos' && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < 500;
  const isFromGrib = /\bGRIB\b/.test(base?.name ?? name) && ellipsoidGap(ellipsoid, WGS84.ellipsoid) < 500;
  return ellipsoidGap(ellipsoid, HUGHES) < SAME_ELLIPSOID || (isUnnamed(datum) && (isFromOrbit || isFromGrib));
}

export function warnOfUnknown(definition: Definition, warn: Warn): void {
  const { datum } = definition;
  // GRS 80 and WGS 84 came with satellites, and all but a few datums on them are within 2 m of WGS 84.
  const isModern = ellipsoidGap(datum.ellipsoid, WGS84.ellipsoid) < SAME_ELLIPSOID;
  if (isModern ? isUnnamed(datum) || SATELLITE_FRAME.test(datumKey(datum.name)) : isModelFigure(definition)) return;
  warn(
    'unknown-datum',
    `No shift to WGS 84 is known for the datum ${quote(datum.name)} on this ellipsoid, so longitude and latitude ` +
      (isModern
        ? 'pass unchanged, which is right to 2 m for most datums on it'
        : 'pass unchanged and may be hundreds of metres off'),
  );
}

/** In metres: a local survey's shift is nearer than this to one of EPSG's, or within that one's accuracy. */
const FAR = 30;

/** `toWgs84` is the text's shift, and `home` is where its CRS is meant for. */
export function warnOfStated(
  { datum, shift }: Definition,
  toWgs84: readonly number[],
  known: KnownDatum | undefined,
  home: Area,
  warn: Warn,
): void {
  if (shift?.misprint) {
    const [stated, used] = [shift.misprint, toWgs84].map((values) => values.slice(3, 6).join(', '));
    warn(
      'contradiction',
      `The datum shift is one of EPSG's with the wrong signs or unit for its rotations, so ${stated} was read as ${used}`,
    );
  }
  if (!known) return;
  const place = middleOf(overlap(known.area, home) ?? known.area);
  const gaps = known.shifts.map((listed) => horizontalGap(toWgs84, listed.toWgs84, place));
  if (known.shifts.some(({ accuracy = 0 }, k) => gaps[k] < Math.max(FAR, accuracy))) return;
  warn(
    'contradiction',
    `The text's shift to WGS 84, which was used, is ${Math.round(Math.min(...gaps))} m from the nearest that EPSG ` +
      `has for the datum ${quote(datum.name)}; to use EPSG's, pass datumShift: 'table'`,
  );
}

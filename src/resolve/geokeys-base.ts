// The geographic CRS, the units and the other pieces that GeoTIFF keys give by code or by value.
import type { ResolvedCrs } from '../crs/resolved.js';
import { ellipsoidFromAxes, ellipsoidGap, GREENWICH, WGS84, WGS84_BASE } from '../definition/definition.js';
import type { Datum, Ellipsoid } from '../definition/definition.js';
import { DEGREES, METRE, toDegrees, type Unit } from '../definition/units.js';
import { readSteps } from '../epsg/columns.js';
import type { PackedPieces } from '../epsg/packed.js';
import type { Registry } from '../epsg/registry.js';
import { ASSUMED_WGS84, type DescribedBase } from './described.js';
import { numberOf, numbersOf, refuse, textOf, type Fields } from './fields.js';
import { readParts } from './parts.js';
import { readCode } from './text.js';

const USER_DEFINED = 32767;

/** The units of nearly every file, which are not worth loading a table for. */
const COMMON_UNITS: PackedPieces['units'] = { 9001: METRE, 9102: DEGREES, 9122: DEGREES };

/** EPSG's ways to write degrees, such as with minutes and seconds. A key's value is a plain number all the same. */
const isDegreeNotation = (code: number) => code === 9107 || code === 9108 || code === 9110;

/** A key's code, unless it says "undefined" or "user-defined". */
export function codeOf(keys: Fields, key: string): number | undefined {
  const code = numberOf(keys, key);
  return code && code !== USER_DEFINED ? code : undefined;
}

function refuseCode(key: string, code: number): never {
  refuse('unknown-code', `The GeoTIFF's ${key} is ${code}, which is not an EPSG code for it`);
}

function pieceOf<Table extends keyof PackedPieces>(keys: Fields, key: string, table: Table) {
  const code = codeOf(keys, key);
  if (code === undefined) return undefined;
  const [pieces] = readParts(['pieces']);
  return (pieces[table][code] ?? refuseCode(key, code)) as PackedPieces[Table][number];
}

/** A CRS of the registry that has the datum or the conversion which a key names. */
export function crsUsing(registry: Registry, keys: Fields, key: string, table: 'datums' | 'conversions') {
  const code = codeOf(keys, key);
  if (code === undefined) return undefined;
  const [uses] = readParts([table]);
  const crsCode = readSteps(uses.crsCodes)[readSteps(uses.codes).indexOf(code)] ?? refuseCode(key, code);
  return readCode(registry, `EPSG:${crsCode}`);
}

/** The unit that a pair of keys give, such as `ProjLinearUnitsGeoKey` and `ProjLinearUnitSizeGeoKey`. */
export function unitOf(keys: Fields, kind: 'ProjLinear' | 'GeogLinear' | 'GeogAngular' | 'GeogAzimuth' | 'Vertical') {
  const key = `${kind}UnitsGeoKey`;
  const code = codeOf(keys, key);
  if (code === undefined) {
    const factor = numberOf(keys, `${kind}UnitSizeGeoKey`);
    return factor === undefined ? undefined : { name: 'unknown', factor };
  }
  const isAngle = code >= 9100 && code < 9200;
  if (isAngle !== /Angular|Azimuth/.test(kind)) refuseCode(key, code);
  return isDegreeNotation(code) ? DEGREES : (COMMON_UNITS[code] ?? pieceOf(keys, key, 'units'));
}

/** GDAL and ArcGIS write a citation as `GCS Name = …|Datum = …|`. */
export function cited(citation: string | undefined, label: string): string | undefined {
  const field = citation?.split(/[|\n]/).find((one) => one.startsWith(`${label} = `));
  return field?.slice(label.length + 3).trim();
}

/** A citation's name for the CRS: a labelled one, or else all of it, if it is nothing but a name. */
export function citedName(citation: string | undefined, label: string): string | undefined {
  return cited(citation, label) ?? (citation && !/ = |\n/.test(citation) ? citation.replace(/\|$/, '') : undefined);
}

function ellipsoidByValue(keys: Fields, name: string): Ellipsoid | undefined {
  const major = numberOf(keys, 'GeogSemiMajorAxisGeoKey');
  if (major === undefined) return undefined;
  const { factor } = unitOf(keys, 'GeogLinear') ?? METRE;
  const minor = numberOf(keys, 'GeogSemiMinorAxisGeoKey');
  const inverseFlattening = numberOf(keys, 'GeogInvFlatteningGeoKey');
  if (inverseFlattening) return { name, semiMajorAxis: major * factor, inverseFlattening };
  return ellipsoidFromAxes(name, major * factor, (minor ?? major) * factor);
}

/** The numbers beat the codes, but for the digits that they have lost. */
function ellipsoidOf(keys: Fields, citation: string | undefined, ofDatum: Ellipsoid | undefined) {
  const byValue = ellipsoidByValue(keys, cited(citation, 'Ellipsoid') ?? 'unknown');
  const hasFlattening = numberOf(keys, 'GeogInvFlatteningGeoKey', 'GeogSemiMinorAxisGeoKey') !== undefined;
  const isSame = (one: Ellipsoid) =>
    !byValue ||
    (hasFlattening ? ellipsoidGap(byValue, one) : Math.abs(byValue.semiMajorAxis - one.semiMajorAxis)) < 1e-3;
  if (ofDatum && byValue && isSame(ofDatum)) return ofDatum;
  const byCode = pieceOf(keys, 'GeogEllipsoidGeoKey', 'ellipsoids') ?? ofDatum;
  return byCode && isSame(byCode) ? byCode : byValue;
}

function meridianOf(
  keys: Fields,
  citation: string | undefined,
  unit: Unit,
  ofDatum: Datum['primeMeridian'] | undefined,
) {
  const value = numberOf(keys, 'GeogPrimeMeridianLongGeoKey');
  if (value === 0 && !ofDatum?.longitude) return GREENWICH;
  const byCode = pieceOf(keys, 'GeogPrimeMeridianGeoKey', 'meridians') ?? ofDatum;
  if (value === undefined) return byCode ?? GREENWICH;
  // Writers differ on whether it is in degrees or in the CRS's unit, so a code or a name settles that.
  const readings = [value, toDegrees(value, unit)];
  if (byCode && readings.some((longitude) => Math.abs(longitude - byCode.longitude) < 1e-6)) return byCode;
  const name = cited(citation, 'Primem') ?? 'unknown';
  const [{ meridians }] = readParts(['pieces']);
  const known = Object.values(meridians).find((one) => readings.some((at) => Math.abs(at - one!.longitude) < 1e-6));
  return known ?? { name, longitude: readings[1] };
}

/** The geographic CRS that the keys describe. What they leave out comes from `implied`, a projected CRS's code. */
export function baseOf(registry: Registry, keys: Fields, implied?: ResolvedCrs): DescribedBase {
  const citation = textOf(keys, 'GeogCitationGeoKey');
  const code = codeOf(keys, 'GeographicTypeGeoKey');
  const coded = code === undefined ? undefined : readCode(registry, `EPSG:${code}`);
  if (coded?.kind === 'projected') refuseCode('GeographicTypeGeoKey', code!);
  const known = (coded ?? implied)?.definition;
  const knownBase = known?.base ?? known;
  const datumCode = codeOf(keys, 'GeogGeodeticDatumGeoKey');
  const isOtherDatum = datumCode !== undefined && known?.datum.code !== `EPSG:${datumCode}`;
  const knownDatum = isOtherDatum ? crsUsing(registry, keys, 'GeogGeodeticDatumGeoKey', 'datums')!.datum : known?.datum;

  const unit = unitOf(keys, 'GeogAngular') ?? knownBase?.unit ?? DEGREES;
  const ellipsoid = ellipsoidOf(keys, citation, knownDatum?.ellipsoid);
  const primeMeridian = meridianOf(keys, citation, unit, knownDatum?.primeMeridian);
  const toWgs84 = numbersOf(keys, 'GeogTOWGS84GeoKey');
  if (!ellipsoid)
    return {
      ...WGS84_BASE,
      unit,
      datum: { ...WGS84, primeMeridian },
      toWgs84,
      warnings: [ASSUMED_WGS84],
      isAssumed: true,
    };

  const name = knownDatum?.name ?? cited(citation, 'Datum') ?? 'unknown';
  return {
    name: knownBase?.name ?? citedName(citation, 'GCS Name') ?? name,
    code: knownBase?.unit.factor === unit.factor ? knownBase.code : undefined,
    datum: { name, code: knownDatum?.code, ellipsoid, primeMeridian },
    unit,
    toWgs84,
    warnings: [],
  };
}

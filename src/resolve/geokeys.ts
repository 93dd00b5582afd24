// GeoTIFF keys, by the names that geotiff.js gives them. A code gives the whole CRS, and any other key changes a piece.
import type { ResolvedCrs } from '../crs/resolved.js';
import { ellipsoidGap } from '../definition/definition.js';
import { quote } from '../definition/errors.js';
import { DEGREES, METRE, type Unit } from '../definition/units.js';
import { parse } from '../epsg/build.js';
import { bestMatch } from '../epsg/identify.js';
import { addHeights, findEntry, isHorizontal } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';
import { CrsError } from '../definition/errors.js';
import { geographicCrs, projectedCrs, withShiftOf, type DescribedBase } from './described.js';
import { hasAny, numberOf, refuse, textOf, type Fields } from './fields.js';
import { baseOf, citedName, codeOf, crsUsing, unitOf } from './geokeys-base.js';
import { projectionOf } from './geokeys-projection.js';
import { readCode } from './text.js';

const MODEL = { projected: 1, geographic: 2, geocentric: 3 };
const ELLIPSOIDAL_PLATE_CARREE = 1028;
const PE_STRING = 'ESRI PE String = ';
const PROJECTION_KEYS = ['ProjectedCSTypeGeoKey', 'ProjectionGeoKey', 'ProjCoordTransGeoKey'];
const BASE_KEYS = ['GeographicTypeGeoKey', 'GeogGeodeticDatumGeoKey', 'GeogEllipsoidGeoKey', 'GeogSemiMajorAxisGeoKey'];

export const isGeoKeys = (fields: Fields) => Object.keys(fields).some((name) => name.endsWith('GeoKey'));

const isSameUnit = (one: Unit, other: Unit) => Math.abs(one.factor / other.factor - 1) < 1e-8;

/** The WKT that ArcGIS and GDAL put in a citation, when the keys cannot express a CRS. */
function peStringOf(keys: Fields): string | undefined {
  const citations = ['PCSCitationGeoKey', 'GTCitationGeoKey', 'GeogCitationGeoKey'].map((key) => textOf(keys, key));
  return citations.map((citation) => citation?.split(PE_STRING)[1]?.replace(/\|$/, '')).find(Boolean);
}

function nameOf(keys: Fields): string {
  const names = ['PCSCitationGeoKey', 'GTCitationGeoKey'].map((key) => citedName(textOf(keys, key), 'PCS Name'));
  return names.find(Boolean) ?? 'unknown';
}

/**
 * The standard has a projection's angles in the geographic CRS's unit, but many versions of GDAL write degrees
 * whatever that is. The reading that is a CRS of the registry is the one meant.
 */
function byValue(registry: Registry, keys: Fields, base: DescribedBase, unit: Unit): ResolvedCrs {
  const readIn = (angleUnit: Unit) =>
    projectedCrs(base, { name: nameOf(keys), unit, ...projectionOf(keys, angleUnit) });
  if (isSameUnit(base.unit, DEGREES)) return readIn(DEGREES);

  let refusal: unknown;
  const readings = [DEGREES, base.unit].flatMap((angleUnit) => {
    try {
      return [readIn(angleUnit)];
    } catch (error) {
      if (!(error instanceof CrsError)) throw error;
      refusal = error;
      return [];
    }
  });
  if (readings.length === 0) throw refusal;
  const registered = readings.find((crs) => bestMatch(registry, crs));
  if (registered || readings.length === 1 || readings[0].equals(readings[1])) return registered ?? readings[0];
  const message = `The projection's angles were read in degrees, as GDAL 3.6 writes them, but may be in ${quote(base.unit.name)}`;
  return readings[0].derive({}, [{ code: 'ambiguous', message }]);
}

/** The projection of a CRS from the registry, on the keys' own base and in their unit. */
function byCode(model: ResolvedCrs, name: string, base: DescribedBase, unit: Unit): ResolvedCrs {
  // Reading the base as a CRS checks its numbers.
  const { datum, unit: angleUnit } = geographicCrs(base).definition;
  const changes = { name, code: undefined, areaOfUse: undefined, vertical: undefined, datum, unit };
  return withShiftOf(model.derive({ ...changes, base: { name: base.name, code: base.code, unit: angleUnit } }), base);
}

/** PROJ ran this method on a sphere until version 9.8, so that is how nearly every such image was made. */
function asGdalRanIt({ name, parameters }: ResolvedCrs, base: DescribedBase, unit: Unit): ResolvedCrs {
  const { falseEasting = 0, falseNorthing = 0, ...angles } = parameters;
  const lengths = { falseEasting: falseEasting / unit.factor, falseNorthing: falseNorthing / unit.factor };
  return projectedCrs(base, { name, method: 'Equidistant_Cylindrical', unit, angles, lengths });
}

function readProjected(registry: Registry, keys: Fields): ResolvedCrs {
  const code = codeOf(keys, 'ProjectedCSTypeGeoKey');
  const hasMethod = codeOf(keys, 'ProjCoordTransGeoKey') !== undefined;
  // A code that the registry lacks does no harm where the keys say it all.
  const isUsable = code !== undefined && (!hasMethod || isHorizontal(findEntry(registry, `EPSG:${code}`)));
  const coded = isUsable ? readCode(registry, `EPSG:${code}`) : undefined;
  // Some writers give a geographic CRS's code as the projected one's.
  if (coded?.kind === 'geographic' && !hasMethod) return coded;

  const base = baseOf(registry, keys, coded);
  const unit = unitOf(keys, 'ProjLinear') ?? coded?.unit ?? METRE;
  if (!(unit.factor > 0)) refuse('invalid-value', `The GeoTIFF's unit of length has a size of ${unit.factor}`);
  // Another unit is GeoTIFF's way to adapt a code, and no contradiction of it.
  const claimed = coded && isSameUnit(unit, coded.unit) ? coded.code : undefined;
  if (hasMethod) return byValue(registry, keys, base, unit).derive({ code: claimed });

  const keepsDatum =
    coded &&
    base.datum.code === coded.definition.datum.code &&
    ellipsoidGap(base.datum.ellipsoid, coded.datum.ellipsoid) < 0.5;
  if (coded?.method?.epsgCode === ELLIPSOIDAL_PLATE_CARREE) return asGdalRanIt(coded, base, unit);
  if (keepsDatum && claimed) return withShiftOf(coded, base);
  const model =
    coded ??
    crsUsing(registry, keys, 'ProjectionGeoKey', 'conversions') ??
    refuse('incomplete', "The GeoTIFF's keys name no projection, so it has no tie to the Earth");
  return byCode(model, nameOf(keys), base, unit).derive({ code: claimed, areaOfUse: coded?.areaOfUse });
}

function readHorizontal(registry: Registry, keys: Fields): ResolvedCrs {
  const model = numberOf(keys, 'GTModelTypeGeoKey');
  if (model === MODEL.geocentric) refuse('unsupported', "The GeoTIFF's CRS is geocentric, and has no map");
  const code = codeOf(keys, 'ProjectedCSTypeGeoKey');
  const hasProjection = PROJECTION_KEYS.some((key) => codeOf(keys, key));
  const peString = peStringOf(keys);
  if (peString && model !== MODEL.geographic && (model !== MODEL.projected || !hasProjection)) {
    const crs = parse(peString);
    return code && !crs.code ? crs.derive({ code: `EPSG:${code}` }) : crs;
  }
  if (model === MODEL.projected || (hasProjection && model !== MODEL.geographic)) return readProjected(registry, keys);
  // A model of the writer's own with a geographic CRS beside it has a projection that the keys do not tell.
  const isGeographic = model === MODEL.geographic || (!model && !hasAny(keys, ['ProjLinearUnitsGeoKey']));
  if (isGeographic && BASE_KEYS.some((key) => codeOf(keys, key))) return geographicCrs(baseOf(registry, keys));
  if (peString) return parse(peString);
  if (model === MODEL.geographic) return geographicCrs(baseOf(registry, keys));
  refuse('incomplete', "The GeoTIFF's keys do not say which CRS it is in");
}

/** GeoTIFF 1.0 numbered six vertical CRSs after their datums, 600 below EPSG's codes for them. */
const verticalCode = (code: number) => `EPSG:${code >= 5101 && code <= 5106 ? code + 600 : code}`;

/** GeoTIFF 1.0's codes for heights above an ellipsoid. Version 1.1 gives the code of a geographic 3D CRS. */
const isEllipsoidCode = (code: number) => code >= 5001 && code <= 5033;

function withVertical(registry: Registry, keys: Fields, crs: ResolvedCrs): ResolvedCrs {
  if (!numberOf(keys, 'VerticalCSTypeGeoKey') || crs.vertical) return crs;
  const code = codeOf(keys, 'VerticalCSTypeGeoKey');
  const unit = unitOf(keys, 'Vertical');
  const entry = code === undefined || isEllipsoidCode(code) ? undefined : findEntry(registry, verticalCode(code));
  if (entry?.kind === 'vertical') {
    const compound = addHeights(registry, crs, entry.code);
    if (!unit || isSameUnit(unit, entry.unit)) return compound;
    return compound.derive({ vertical: { ...compound.vertical!, code: undefined, unit } });
  }
  const common = { unit: unit ?? METRE, direction: 'up' } as const;
  if (entry?.kind === 'geographic' || (code !== undefined && isEllipsoidCode(code))) {
    const datum = { name: crs.datum.name, code: crs.datum.code };
    return crs.derive({ vertical: { ...common, name: 'Ellipsoidal height', datum, type: 'ellipsoidal' } });
  }
  const name = citedName(textOf(keys, 'VerticalCitationGeoKey'), 'VCS Name') ?? 'unknown';
  const datumCode = codeOf(keys, 'VerticalDatumGeoKey');
  const datum = { name: 'unknown', code: datumCode === undefined ? undefined : `EPSG:${datumCode}` };
  return crs.derive({ vertical: { ...common, name, datum, type: 'other' } });
}

export function readGeoKeys(registry: Registry, keys: Fields): ResolvedCrs {
  return withVertical(registry, keys, readHorizontal(registry, keys));
}

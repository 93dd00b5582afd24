// The name of a CRS in GeoJSON, on the way in and on the way out.
import { asCrs, CrsError, readCrsMembers, type Crs } from '../../../src/running.js';
import { codeFor, isMadeUp } from '../codes.js';
import type { DataGeoJson, Feature } from './types.js';
import { PLACES_PASSED_OVER } from './warnings.js';

/** The key of the method that reads a `crs` member's name, which the full entries override. */
export const READ_CRS = Symbol('readCrs');

/** What the `crs` members of some GeoJSON name, unless the caller has been told its CRS. */
export function crsNameIn(geojson: object, features: Feature[], isTold: boolean, warn: (message: string) => void) {
  const { name, hasPlaces } = readCrsMembers(geojson, isTold);
  const hasOtherPlace = ({ place, geometry }: Feature & { place?: unknown }) => place && place !== geometry;
  if (hasPlaces && (!isTold || features.some(hasOtherPlace))) warn(PLACES_PASSED_OVER);
  return isTold ? undefined : name;
}

export function crsIfKnown(name: string, read: (name: string) => Crs): Crs | undefined {
  try {
    return read(name);
  } catch (error) {
    if (error instanceof CrsError) return undefined;
    throw error;
  }
}

/** A code as GDAL writes it. Failing that it is PROJJSON, which GDAL and `parseCrs` read in that place too. */
function nameOf(crs: Crs): string | undefined {
  if (crs.kind === 'geographic' && ['CRS:84', 'OGC:CRS84', 'EPSG:4326'].includes(crs.code!)) return undefined;
  const code = codeFor(crs, {});
  if (!isMadeUp(code)) return `urn:ogc:def:crs:${code.replace(':', '::')}`;
  return crs.datum.code === 'EPSG:6326' && crs.equals(asCrs('CRS:84')) ? undefined : JSON.stringify(crs);
}

/** `unknownName` is what the data called its CRS, if that could not be read. */
export function collectionIn(crs: Crs, features: Feature[], unknownName?: string): DataGeoJson {
  const name = unknownName ?? nameOf(crs);
  return { type: 'FeatureCollection', ...(name && { crs: { type: 'name', properties: { name } } }), features };
}

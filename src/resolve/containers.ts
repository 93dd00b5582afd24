// Tells the containers apart. This module and its readers are loaded only for an input that `parseCrs` refuses.
import type { ResolvedCrs } from '../crs/resolved.js';
import { parse } from '../epsg/build.js';
import { lookupIn } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';
import { parseJson } from '../formats/projjson.js';
import { initCode, readWithInit } from '../formats/proj/init.js';
import { CrsError, type CrsWarning } from '../definition/errors.js';
import { isBareMapping, isGridMapping, readGridMapping } from './cf/index.js';
import {
  arrowMetadataIn,
  isFlatGeobuf,
  parquetColumnsIn,
  readFlatGeobuf,
  readGeoArrow,
  readGeoParquet,
} from './columnar.js';
import { isFields, refuse, type Fields } from './fields.js';
import { coordRefSysIn, isCompoundReference, isGeoJson, readCoordRefSys, readGeoJson } from './geojson.js';
import { isGeoKeys, readGeoKeys } from './geokeys.js';
import { isRow, isStac, readRow, readSpatialReference, readStac, spatialReferenceIn } from './json.js';
import { readSidecar } from './sidecars.js';
import { readText } from './text.js';
import { eptSrsIn, isCityJson, readCityJson, readEpt } from './three-d.js';
import { isZarr, readZarr } from './zarr.js';

const WHAT_IS_READ =
  'resolveCrs reads PROJJSON, GeoTIFF keys, CF attributes, zarr.json, GeoJSON, JSON-FG, CityJSON, STAC, ept.json, ' +
  "FlatGeobuf's header, GeoParquet's and GeoArrow's metadata, ArcGIS's spatialReference, and rows of GeoPackage and PostGIS";

/** Readers give metadata as a Map, as a list of names and values (netCDF), or of keys and values (Parquet). */
function asFields(input: unknown): Fields | undefined {
  if (Object.prototype.toString.call(input) === '[object Map]')
    return Object.fromEntries(input as Map<string, unknown>);
  if (!Array.isArray(input)) return isFields(input) ? input : undefined;
  const isList = input.every((item) => isFields(item) && typeof (item.name ?? item.key) === 'string');
  return isList
    ? Object.fromEntries((input as Fields[]).map(({ name, key, value }) => [name ?? key, value]))
    : undefined;
}

/** Each reader gives undefined for an object that is not its own. Where two could take one, the earlier is right. */
const READERS: ((registry: Registry, fields: Fields, unit?: string) => ResolvedCrs | false | undefined)[] = [
  (registry, fields) => isGeoKeys(fields) && readGeoKeys(registry, fields),
  (registry, fields, unit) => isZarr(fields) && readZarr(registry, fields, unit),
  // A grid mapping may have a row's `proj4text`, a STAC item is GeoJSON too, and several have ArcGIS's `wkt`.
  (registry, fields, unit) => isGridMapping(fields) && readGridMapping(registry, fields, unit),
  (registry, fields) => isStac(fields) && readStac(registry, fields),
  (registry, fields) => isRow(fields) && readRow(registry, fields),
  (registry, fields) => isFlatGeobuf(fields) && readFlatGeobuf(registry, fields),
  (registry, fields) => isCityJson(fields) && readCityJson(registry, fields),
  within(eptSrsIn, readEpt),
  within(spatialReferenceIn, readSpatialReference),
  within(parquetColumnsIn, readGeoParquet),
  within(arrowMetadataIn, readGeoArrow),
  within(coordRefSysIn, readCoordRefSys),
  (registry, fields) => isGeoJson(fields) && readGeoJson(registry, fields),
];

/** A reader of the part of an object that `find` gives. */
function within<Part>(
  find: (fields: Fields) => Part | undefined,
  read: (registry: Registry, part: Part) => ResolvedCrs,
) {
  return (registry: Registry, fields: Fields) => {
    const part = find(fields);
    return part === undefined ? undefined : read(registry, part);
  };
}

function readKnown(registry: Registry, input: unknown, unit: string | undefined): ResolvedCrs | undefined {
  if (isCompoundReference(input)) return readCoordRefSys(registry, input);
  const fields = asFields(input);
  if (!fields) return undefined;
  for (const read of READERS) {
    const crs = read(registry, fields, unit);
    if (crs) return crs;
  }
}

/** Many an object has a `crs` that is a text, PROJJSON or a container, as FlatGeobuf's header does. */
function readCrsMember(registry: Registry, crs: unknown, unit: string | undefined): ResolvedCrs {
  if (crs === null) refuse('empty', 'The crs member is null, which says that the CRS is not known');
  if (typeof crs === 'string' || typeof crs === 'number') return readText(registry, String(crs));
  if (isFields(crs) && typeof crs.type === 'string' && crs.type.endsWith('CRS')) return parse(crs);
  return readKnown(registry, crs, unit) ?? refuse('invalid-value', `The crs member holds no CRS. ${WHAT_IS_READ}`);
}

function readObject(registry: Registry, input: unknown, unit: string | undefined): ResolvedCrs | undefined {
  const known = readKnown(registry, input, unit);
  const fields = asFields(input);
  if (known || !fields) return known;
  if (fields.crs !== undefined) return readCrsMember(registry, fields.crs, unit);
  if (isBareMapping(fields)) return readGridMapping(registry, fields, unit);
  // An Arrow field or schema, and a Parquet file's footer.
  return readKnown(registry, fields.metadata ?? fields.key_value_metadata, unit);
}

/** A PROJ string whose terms change the CRS that its `+init` names. */
function readInit(registry: Registry, text: string): ResolvedCrs | undefined {
  const code = initCode(text);
  if (!code) return undefined;
  const initial = lookupIn(registry, code);
  const warnings: CrsWarning[] = [];
  const definition = readWithInit(text, initial.definition, (kind, message) => warnings.push({ code: kind, message }));
  const cleared = { code: undefined, base: undefined, conversion: undefined, compound: undefined };
  return initial.derive({ ...cleared, ...definition }, warnings);
}

/** The CRS inside an object or a text, or undefined if that is no container which is known here. */
export function readContainer(registry: Registry, input: unknown, unit?: string): ResolvedCrs | undefined {
  if (typeof input !== 'string') return readObject(registry, input, unit);
  const [first] = input.trimStart();
  if (first === '<') return readSidecar(registry, input);
  return first === '{' || first === '[' ? readObject(registry, parseJson(input), unit) : readInit(registry, input);
}

/** Why an input that is no container is refused, given why `parseCrs` refused it and whether that pointed here. */
export function refusalOf(input: unknown, refusal: CrsError, pointsHere: boolean): CrsError {
  const isObject = typeof input !== 'string' || /^\s*[{[]/.test(input);
  if (isObject && (refusal.code === 'not-a-crs' || refusal.code === 'invalid-argument')) {
    return new CrsError(refusal.code, `No CRS was found in this object. ${WHAT_IS_READ}`);
  }
  return pointsHere
    ? new CrsError('syntax', 'The text has JSON or XML with a CRS in it, but is not that alone')
    : refusal;
}

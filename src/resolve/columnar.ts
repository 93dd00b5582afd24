// FlatGeobuf's header, GeoParquet's metadata and GeoArrow's fields.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { Registry } from '../epsg/registry.js';
import { parseJson } from '../formats/projjson.js';
import type { CrsWarning } from '../index.js';
import { fieldsOf, hasAny, isFields, numberOf, refuse, textOf, type Fields } from './fields.js';
import { numberedCode, readStatement, soleCrs } from './statement.js';
import { readCode } from './text.js';

/** The `crs` of a FlatGeobuf header. */
export const isFlatGeobuf = (fields: Fields) =>
  ('org' in fields || fields.wkt === null) && hasAny(fields, ['code', 'code_string']);

export function readFlatGeobuf(registry: Registry, crs: Fields): ResolvedCrs {
  // The schema has null for EPSG, and a text for a code that is no number.
  const authority = textOf(crs, 'org')?.toUpperCase() ?? 'EPSG';
  const id = textOf(crs, 'code_string', 'codeString');
  const code = numberedCode(numberOf(crs, 'code'), authority) ?? (id && `${authority}:${id}`);
  return readStatement(registry, { holder: 'The FlatGeobuf header', definitions: [textOf(crs, 'wkt')], code });
}

/** GeoParquet and GeoArrow hold PROJJSON, or else a text. */
function readMember(registry: Registry, holder: string, crs: unknown): ResolvedCrs {
  const definition = isFields(crs) ? crs : textOf({ crs }, 'crs');
  if (!definition) refuse('empty', `${holder} says that its CRS is not known`);
  return readStatement(registry, { holder, definitions: [definition] });
}

/** An object that a file keeps as JSON, whether or not its reader has parsed that. */
const parsed = (value: unknown) => fieldsOf(typeof value === 'string' && value.trim() ? parseJson(value) : value);

const GEOMETRY_ENCODING = /^(WKB|(multi)?(point|linestring|polygon))$/i;

const isColumn = (fields: Fields) =>
  GEOMETRY_ENCODING.test(textOf(fields, 'encoding') ?? '') || Array.isArray(fields.geometry_types);

/** A geometry column's metadata, from itself, from the `geo` metadata of its file, or from all of the file's. */
export function parquetColumnsIn(fields: Fields): Fields[] | undefined {
  if (isColumn(fields)) return [fields];
  const isJson = typeof fields.geo === 'string' && fields.geo.trimStart().startsWith('{');
  const geo = isJson || isFields(fields.geo) ? parsed(fields.geo) : fields;
  const columns = fieldsOf(geo.columns);
  const primary = textOf(geo, 'primary_column');
  const meant = primary && Object.hasOwn(columns, primary) ? [columns[primary]] : Object.values(columns);
  const found = meant.filter(isFields).filter(isColumn);
  return found.length > 0 ? found : undefined;
}

export function readGeoParquet(registry: Registry, columns: Fields[]): ResolvedCrs {
  const crss = columns.map(({ crs }) =>
    crs === undefined ? readCode(registry, 'CRS:84') : readMember(registry, 'The GeoParquet column', crs),
  );
  return soleCrs(crss, "The GeoParquet file's columns", 'pass the column that you mean to show')!;
}

/** GeoArrow's extension metadata, from itself or from the metadata of its field. */
export function arrowMetadataIn(fields: Fields): Fields | undefined {
  if (/^(geoarrow|ogc)\./.test(textOf(fields, 'ARROW:extension:name') ?? '') || fields['ARROW:extension:metadata']) {
    return parsed(fields['ARROW:extension:metadata']);
  }
  return typeof fields.crs_type === 'string' || typeof fields.edges === 'string' ? fields : undefined;
}

const OPAQUE_SRID: CrsWarning = {
  code: 'ambiguous',
  message: "The GeoArrow column has a database's own number for its CRS, which was read as EPSG's",
};

/** Unlike GeoParquet, GeoArrow means by an absent `crs` that it is not known. */
export function readGeoArrow(registry: Registry, { crs, crs_type: type }: Fields): ResolvedCrs {
  const read = readMember(registry, 'The GeoArrow column', typeof crs === 'number' ? String(crs) : crs);
  return type === 'srid' ? read.derive({}, [OPAQUE_SRID]) : read;
}

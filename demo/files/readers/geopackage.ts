// The tables of features in a GeoPackage.
import type { Geometry } from 'geojson';
import type { Database, SqlValue } from 'sql.js';
import { count, shapesOf, type AnyFeature, type Contents, type CrsPlace, type NamedFile } from '../contents.js';
import { GEOMETRY_HEADER, quoted, withDatabase } from '../geopackage.js';
import { fromWkb } from '../well-known.js';

type Row = Record<string, SqlValue>;

/** The whole file is held in memory twice, once by SQLite. */
const MOST_BYTES = 2 ** 30;
/** By the three bits of the flags that say which box the header has: none, xy, xyz, xym or xyzm. */
const BOX_BYTES = [0, 32, 48, 48, 64];

function rowsOf(database: Database, query: string, ...values: SqlValue[]): Row[] {
  const [{ columns = [], values: rows = [] } = {}] = database.exec(query, values);
  return rows.map((row) => Object.fromEntries(columns.map((column, k) => [column, row[k]])));
}

/** Undefined for one that cannot be read. */
function geometryIn(bytes: SqlValue): Geometry | null | undefined {
  if (!(bytes instanceof Uint8Array)) return null;
  const flags = bytes[GEOMETRY_HEADER.flagsAt];
  if (flags & GEOMETRY_HEADER.isEmpty) return null;
  try {
    return fromWkb(bytes.subarray(GEOMETRY_HEADER.bytes + BOX_BYTES[(flags >> 1) & 0b111]));
  } catch {
    return undefined;
  }
}

const attributeOf = (value: SqlValue) => (value instanceof Uint8Array ? count(value.length, 'byte') : value);

function readTable(database: Database, { table_name, column_name, srs_id }: Row): Contents {
  const [table, column] = [String(table_name), String(column_name).toLowerCase()];
  let unread = 0;
  const features = rowsOf(database, `SELECT * FROM ${quoted(table)}`).map((row): AnyFeature => {
    const entries = Object.entries(row);
    const geometry = geometryIn(entries.find(([name]) => name.toLowerCase() === column)?.[1] ?? null);
    if (geometry === undefined) unread++;
    const attributes = entries.filter(([name]) => name.toLowerCase() !== column);
    const properties = Object.fromEntries(attributes.map(([name, value]) => [name, attributeOf(value)]));
    return { type: 'Feature', geometry: geometry ?? null, properties };
  });
  // The numbers 0 and -1 stand for a CRS that is not known.
  const systems = rowsOf(
    database,
    'SELECT * FROM gpkg_spatial_ref_sys WHERE srs_id = ? AND srs_id NOT IN (0, -1)',
    srs_id,
  );
  return {
    ...shapesOf(features),
    part: table,
    crsPlaces: systems.map((row): CrsPlace => ['its table of CRSs', row]),
    doubts: unread > 0 ? [`Left out: ${count(unread, 'shape')} with arcs or damage.`] : [],
  };
}

function readTables(database: Database): Contents[] {
  const has = (table: string) => rowsOf(database, 'SELECT 1 FROM sqlite_master WHERE name = ?', table).length > 0;
  if (!has('gpkg_contents')) throw new Error('It is an SQLite file, but not a GeoPackage');
  const tables = has('gpkg_geometry_columns') ? rowsOf(database, 'SELECT * FROM gpkg_geometry_columns') : [];
  const rasters = rowsOf(database, "SELECT 1 FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')");
  const note = `Left out: ${count(rasters.length, 'raster')}. This page reads rasters as GeoTIFF.`;
  if (tables.length === 0) throw new Error(`It has no table of features. ${rasters.length > 0 ? note : ''}`);
  const parts = tables.map((table) => readTable(database, table));
  if (rasters.length > 0) parts[0].doubts.push(note);
  return parts;
}

export async function readGeoPackage({ blob }: NamedFile): Promise<Contents[]> {
  if (blob.size > MOST_BYTES) throw new Error('It is larger than 1 GiB');
  return withDatabase(new Uint8Array(await blob.arrayBuffer()), readTables);
}

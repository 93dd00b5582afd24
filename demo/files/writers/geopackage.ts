// A GeoPackage with one table of features.
import type { Feature, Geometry } from 'geojson';
import { CrsError, parseCrs, toWkt, type Crs } from 'prjkit';
import type { Database } from 'sql.js';
import { GEOMETRY_HEADER, quoted, withDatabase } from '../geopackage.js';
import { toWkb } from '../well-known.js';
import { cellOf, columnsOf, type Column, type Target, type Writer } from './writer.js';

/** For a CRS with no code. The standard leaves such numbers to the file. */
const OWN_NUMBER = 1_000_000;

/** The tables that the standard asks for. The application's number spells GPKG, and the version is 1.2. */
const SCHEMA = `
  PRAGMA application_id = 0x47504B47;
  PRAGMA user_version = 10200;
  CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT,
    definition_12_063 TEXT NOT NULL);
  CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
  CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
  CREATE TABLE gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, scope TEXT NOT NULL,
    UNIQUE (table_name, column_name, extension_name));
  INSERT INTO gpkg_extensions VALUES ('gpkg_spatial_ref_sys', 'definition_12_063', 'gpkg_crs_wkt',
    'http://www.geopackage.org/spec120/#extension_crs_wkt', 'read-write');
  INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL, 'undefined'),
    ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL, 'undefined');`;

/** Some CRSs can only be written in WKT 2. */
function wkt1Of(crs: Crs): string {
  try {
    return toWkt(crs, 'wkt1');
  } catch (error) {
    if (error instanceof CrsError) return 'undefined';
    throw error;
  }
}

/** Gives its number in the file. */
function addCrs(database: Database, crs: Crs, code: string | undefined): number {
  const [authority, number] = code?.split(':') ?? ['NONE', OWN_NUMBER];
  const row = [crs.name, Number(number), authority, Number(number), wkt1Of(crs), toWkt(crs, 'wkt2')];
  database.run('INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL, ?)', row);
  return Number(number);
}

function bytesOf(geometry: Geometry, crsNumber: number): Uint8Array {
  const wkb = toWkb(geometry);
  const bytes = new Uint8Array(GEOMETRY_HEADER.bytes + wkb.length);
  bytes.set([...new TextEncoder().encode('GP'), 0, GEOMETRY_HEADER.isLittleEndian]);
  new DataView(bytes.buffer).setInt32(GEOMETRY_HEADER.crsAt, crsNumber, true);
  bytes.set(wkb, GEOMETRY_HEADER.bytes);
  return bytes;
}

function typeOf(column: Column, features: Feature[]): string {
  const cells = features.map((feature) => cellOf(feature, column)).filter((cell) => cell !== null);
  if (cells.length === 0) return 'TEXT';
  if (cells.every((cell) => typeof cell === 'boolean')) return 'BOOLEAN';
  if (cells.every(Number.isSafeInteger)) return 'INTEGER';
  return cells.every((cell) => typeof cell === 'number') ? 'REAL' : 'TEXT';
}

function addTable(database: Database, features: Feature[], table: string, crsNumber: number): void {
  // Features that came from a GeoPackage keep their numbers.
  const ids = features.map(({ properties }) => properties?.fid);
  const hasIds = ids.every(Number.isSafeInteger) && new Set(ids).size === ids.length;
  const columns = columnsOf(features, ['fid', 'geom'])
    .filter(({ key }) => !hasIds || key !== 'fid')
    .map((column) => ({ ...column, type: typeOf(column, features) }));
  const kinds = new Set(features.flatMap(({ geometry }) => geometry?.type.toUpperCase() ?? []));
  const [kind] = kinds.size === 1 ? kinds : ['GEOMETRY'];
  const declared = columns.map(({ name, type }) => `, ${quoted(name)} ${type}`).join('');
  database.run(`CREATE TABLE ${quoted(table)} (fid INTEGER PRIMARY KEY NOT NULL, geom ${kind}${declared})`);
  database.run("INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES (?, 'features', ?)", [
    table,
    crsNumber,
  ]);
  // The 2 says that a shape may have heights.
  database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 2, 0)", [table, kind, crsNumber]);

  const insert = database.prepare(`INSERT INTO ${quoted(table)} VALUES (?, ?${', ?'.repeat(columns.length)})`);
  for (const [k, feature] of features.entries()) {
    const cells = columns.map((column) => {
      const cell = cellOf(feature, column);
      return cell === null ? null : column.type === 'TEXT' ? String(cell) : Number(cell);
    });
    insert.run([hasIds ? ids[k] : null, feature.geometry ? bytesOf(feature.geometry, crsNumber) : null, ...cells]);
  }
}

function fill(database: Database, features: Feature[], { crs, code, table }: Target): Uint8Array {
  database.run(`${SCHEMA} BEGIN`);
  addCrs(database, parseCrs('EPSG:4326'), 'EPSG:4326');
  // SQLite and the standard keep such names for themselves.
  addTable(database, features, table.replace(/^(?=gpkg|sqlite_)/i, '_'), addCrs(database, crs, code));
  database.run('COMMIT');
  return database.export();
}

export const writeGeoPackage: Writer = async (features, target) => {
  const bytes = await withDatabase(undefined, (database) => fill(database, features, target));
  return new File([bytes as BlobPart], `${target.stem}.gpkg`, { type: 'application/geopackage+sqlite3' });
};

// What reading and writing a GeoPackage share. It is an SQLite file, laid out as OGC 12-128 says.
import initSqlJs, { type Database } from 'sql.js';
import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';

/** Before the WKB of a geometry come "GP", a version, flags, the number of its CRS, and perhaps a box. */
export const GEOMETRY_HEADER = { bytes: 8, flagsAt: 3, crsAt: 4, isLittleEndian: 0b1, isEmpty: 0b10000 };

export const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** Gives what `use` makes of a database, which is a new one when there are no bytes. */
export async function withDatabase<T>(bytes: Uint8Array | undefined, use: (database: Database) => T): Promise<T> {
  const { Database } = await initSqlJs({ locateFile: () => wasmUrl });
  const database = new Database(bytes);
  try {
    return use(database);
  } finally {
    database.close();
  }
}

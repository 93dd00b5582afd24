import type { Feature, GeoJsonProperties } from 'geojson';
import { parseDbf, parseShp } from 'shpjs';
import { messageOf } from '../../progress.js';
import { placesIn, type FindSidecar } from './bundle.js';
import { shapesOf, type Contents, type NamedFile } from '../contents.js';

const SHP = { headerBytes: 100, fileCode: 9994, lengthAt: 24 };
const DBF = { rowsAt: 4, headerLengthAt: 8, rowLengthAt: 10 };

/** shpjs gives what it has when a file stops short, and says nothing. */
function checkShp(shp: DataView): void {
  if (shp.byteLength < SHP.headerBytes || shp.getInt32(0) !== SHP.fileCode) throw new Error('It is not a shapefile');
  const length = 2 * shp.getUint32(SHP.lengthAt);
  if (shp.byteLength < length) throw new Error(`It is cut short, at ${shp.byteLength} of ${length} bytes`);
}

/** With no .cpg, text that is not UTF-8 is most often in Windows' western code page, which GDAL writes by default. */
async function encodingOf(rows: ArrayBuffer, cpg: NamedFile | undefined): Promise<string> {
  if (cpg) return (await cpg.blob.text()).trim().replace(/^8859-?/, 'iso-8859-');
  return new TextDecoder().decode(rows).includes('\ufffd') ? 'windows-1252' : 'utf-8';
}

/** shpjs gives a day as a Date at local midnight, and an empty number or day as NaN. */
function plainValue(value: unknown): unknown {
  if (Number.isNaN(value instanceof Date ? value.getTime() : value)) return null;
  if (!(value instanceof Date)) return value;
  return new Date(Date.UTC(value.getFullYear(), value.getMonth(), value.getDate())).toISOString().slice(0, 10);
}

async function readAttributes(file: NamedFile, cpg: NamedFile | undefined): Promise<GeoJsonProperties[]> {
  const bytes = await file.blob.arrayBuffer();
  const dbf = new DataView(bytes);
  const start = dbf.getUint16(DBF.headerLengthAt, true);
  const end = start + dbf.getUint32(DBF.rowsAt, true) * Math.max(1, dbf.getUint16(DBF.rowLengthAt, true));
  if (end > bytes.byteLength) throw new Error('It is damaged or cut short');
  const rows = parseDbf(bytes, new TextEncoder().encode(await encodingOf(bytes.slice(start, end), cpg)));
  for (const row of rows) for (const name in row) row[name] = plainValue(row[name]);
  return rows;
}

export async function readShapefile({ blob }: NamedFile, find: FindSidecar): Promise<Contents> {
  const bytes = await blob.arrayBuffer();
  checkShp(new DataView(bytes));
  // Given the .prj, shpjs would reproject by itself. Without it, the coordinates stay as they are in the file.
  const geometries = parseShp(bytes);

  const doubts: string[] = [];
  const dbf = find('dbf');
  let rows: GeoJsonProperties[] = [];
  try {
    if (dbf) rows = await readAttributes(dbf, find('cpg'));
  } catch (error) {
    doubts.push(`The attributes in ${dbf!.path} are left out: ${messageOf(error)}`);
  }
  const features = geometries.map((geometry, k): Feature => ({ type: 'Feature', geometry, properties: rows[k] ?? {} }));
  return { ...shapesOf(features), crsPlaces: placesIn(find('prj'), find('qpj')), doubts };
}

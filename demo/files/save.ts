// Saves shapes in the map's CRS. Each writer is loaded when it is first used.
import { transformGeoJson, type Crs } from 'prjkit';
import { choiceOfCrs, WGS84 } from '../choice.js';
import type { Dataset } from './dataset.js';
import type { Writer } from './writers/writer.js';

export const FORMATS = {
  GeoPackage: async () => (await import('./writers/geopackage.js')).writeGeoPackage,
  GeoJSON: async () => (await import('./writers/geojson.js')).writeGeoJson,
  CSV: async () => (await import('./writers/csv.js')).writeCsv,
} satisfies Record<string, () => Promise<Writer>>;

export type Format = keyof typeof FORMATS;

/** "towns" for "data.zip/towns_EPSG_27700.shp", and for "data.gpkg: towns". */
const stemOf = (name: string) =>
  name
    .replace(/^.*(\/|: )|\.\w+$/g, '')
    .replace(/[ _-]*(EPSG|ESRI)[ :_-]?\d+/gi, '')
    .replace(/[^\p{L}\p{N}_-]+/gu, '_') || 'data';

function download(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  // Safari reads it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function save({ name, data, crs: from }: Dataset, crs: Crs, format: Format): Promise<void> {
  if (data.kind !== 'shapes') return;
  const { features } = transformGeoJson(data.geojson, from!, crs, { verticesOnly: true });
  const { text } = await choiceOfCrs(crs);
  const code = crs.equals(WGS84) ? 'EPSG:4326' : /^(EPSG|ESRI):\d+$/.exec(text)?.[0];
  const table = stemOf(name);
  const stem = code ? `${table}_${code.replace(':', '_')}` : table;
  const write = await FORMATS[format]();
  download(await write(features, { crs, code, table, stem }));
}

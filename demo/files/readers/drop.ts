// Tells the files of a drop apart, and hands each to its reader, which is loaded only then.
import type { Extent } from 'prjkit';
import { messageOf, type Report } from '../../progress.js';
import { extentOf, type Contents, type NamedFile } from '../contents.js';
import { sidecarsOf, unpack, type FindSidecar } from './bundle.js';

type Reader = (file: NamedFile, find: FindSidecar, report: Report) => Promise<Contents | Contents[]>;

const READERS: [RegExp, () => Promise<Reader>][] = [
  [/\.shp$/i, async () => (await import('./shapefile.js')).readShapefile],
  [/\.(geo)?json$/i, async () => (await import('./geojson.js')).readGeoJson],
  [/\.(csv|tsv|txt)$/i, async () => (await import('./csv/csv.js')).readCsv],
  [/\.gpkg$/i, async () => (await import('./geopackage.js')).readGeoPackage],
  [/\.(kml|gpx)$/i, async () => (await import('./kml-gpx.js')).readKmlOrGpx],
  [/\.tiff?$/i, async () => (await import('./geotiff.js')).readGeoTiff],
  [/\.(png|jpe?g|gif|webp|bmp)$/i, async () => (await import('./image.js')).readImage],
];

const DEFINITION = /\.(prj|wkt2?|qpj|projjson|proj4?|qmd|vrt|aux\.xml)$/i;
const LARGEST_DEFINITION = 2 ** 20;

const WHAT_IS_READ =
  'This page reads a shapefile (the .shp with its other files, zipped or loose), a GeoPackage, GeoJSON, CSV, KML, ' +
  'GPX, a GeoTIFF, an image with its world file, or a .prj.';

export interface Found extends Contents {
  name: string;
  extent: Extent;
}

export interface Drop<Data = Found> {
  datasets: Data[];
  /** A file that defines a CRS, when it came with no data. */
  definition?: NamedFile;
  /** Why some of the files are not shown. */
  problems: string[];
}

/** PROJJSON and Esri's JSON have the ending that GeoJSON has, and a text may be a table or a definition. */
async function isDefinitionByContent({ path, blob }: NamedFile): Promise<boolean> {
  if (!/\.(json|txt)$/i.test(path) || blob.size > LARGEST_DEFINITION) return false;
  // The zeros are those of UTF-16.
  const text = (await blob.text()).replace(/[\0\ufffd]/g, '');
  if (/"type"\s*:\s*"\w+CRS"|"wk(id|t)"\s*:/.test(text)) return !/"(features|coordinates)"/.test(text);
  return (
    /\.txt$/i.test(path) &&
    /^\s*(\w+\s*[[(]\s*("|\w+\s*\[)|\w+:+\w+\s*$|projection\s|<|(\+\S+\s+)*\+?(proj|init)=)/i.test(text)
  );
}

/** A zip often holds a read-me, and a KMZ its icons. Neither is data. */
const isAside = ({ path }: NamedFile, files: NamedFile[]) =>
  /\.kmz\/.*(?<!\.kml)$/i.test(path) ||
  (/\.txt$/i.test(path) &&
    files.some((other) => /\.(shp|gpkg|geojson|csv|kml|gpx|tiff?|png|jpe?g)$/i.test(other.path)));

/** GDAL puts each layer of a KMZ in a file of its own, and only links to them in the first. */
async function isIndexOfKmz({ path, blob }: NamedFile, files: NamedFile[]): Promise<boolean> {
  const kmz = /^.*\.kmz\//i.exec(path)?.[0];
  const hasOthers =
    kmz && files.some((other) => other.path !== path && other.path.startsWith(kmz) && /\.kml$/i.test(other.path));
  return Boolean(hasOthers) && !(await blob.text()).includes('Placemark');
}

async function readFile(file: NamedFile, read: Reader, files: NamedFile[], report: Report): Promise<Found[]> {
  if (file.blob.size === 0) throw new Error('The file is empty');
  const parts = [await read(file, sidecarsOf(file, files), report)].flat();
  const path = file.path.replace(/(\.kmz)\/doc\.kml$/i, '$1');
  const found = parts
    .map((contents) => {
      const name = parts.length > 1 ? `${path}: ${contents.part}` : path;
      return { ...contents, name, extent: extentOf(contents.data) };
    })
    .filter(({ extent }) => extent.every(Number.isFinite));
  if (found.length === 0)
    throw new Error(['It has no coordinates', ...parts.flatMap(({ doubts }) => doubts)].join('. '));
  return found;
}

function whyNothing(dropped: NamedFile[]): string {
  const path = dropped[0]?.path ?? 'that folder';
  const cure = /\.(xls[xm]?|ods|numbers)$/i.test(path) ? 'Save the sheet as CSV, and drop that.' : WHAT_IS_READ;
  return `There is nothing to show in ${path}. ${cure}`;
}

export async function readDrop(dropped: NamedFile[], report: Report): Promise<Drop> {
  const problems: string[] = [];
  const datasets: Found[] = [];
  const files = await unpack(dropped, report, problems);
  for (const file of files) {
    const loadReader = READERS.find(([ending]) => ending.test(file.path))?.[1];
    if (!loadReader || isAside(file, files) || (await isIndexOfKmz(file, files)) || (await isDefinitionByContent(file)))
      continue;
    await report(`Reading ${file.path}`);
    try {
      datasets.push(...(await readFile(file, await loadReader(), files, report)));
    } catch (error) {
      problems.push(`${file.path} could not be read: ${messageOf(error)}`);
    }
  }
  if (datasets.length > 0 || problems.length > 0) return { datasets, problems };

  const definition =
    files.find(({ path }) => DEFINITION.test(path)) ?? files.find(({ path }) => /\.(json|txt)$/i.test(path));
  if (!definition) problems.push(whyNothing(dropped));
  return { datasets, definition, problems };
}

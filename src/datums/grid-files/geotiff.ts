// Reads a grid in PROJ's Geodetic TIFF format, from a file that geotiff.js has opened and goes on to decode.
import { WGS84 } from '../../definition/definition.js';
import { CrsError, quote, refuse } from '../../definition/errors.js';
import { DATUM_OF_CRS } from '../table/crs-datums.generated.js';
import {
  DEFAULT_LAYOUT,
  layoutOf,
  notHorizontal,
  readSubgrid,
  textOf,
  type GeoTiffImage,
  type Items,
} from './geotiff-image.js';
import { gridOf, LARGEST_GRID, MOST_SUBGRIDS, tooLarge, type GridEnd } from '../grid.js';
import { contains, type Subgrid } from '../subgrid.js';
import { pairedDatumCode } from '../table/table.js';
import { datumWithCode, findDatum } from '../table/whole.js';
import type { Grid } from '../types.js';

/** The object that geotiff.js's `fromUrl`, `fromArrayBuffer` and `fromBlob` give. */
export interface OpenedGeoTiff {
  getImageCount(): Promise<number>;
  getImage(index: number): Promise<GeoTiffImage>;
}

/** The second is NADCON 5's, which has a band of heights too. */
const HORIZONTAL_TYPES = ['HORIZONTAL_OFFSET', 'GEOGRAPHIC_3D_OFFSET'];

/** The bits of the tag NewSubfileType that mark an overview and a mask. */
const OVERVIEW_OR_MASK = 0b101;

/** GeoTIFF's code for a CRS that has none. */
const USER_DEFINED = 32767;

/** Two shifts of single precision. */
const BYTES_PER_NODE = 8;

function isOverviewOrMask(image: GeoTiffImage): boolean {
  // Version 3 of geotiff.js has a method where version 2 has a property for each tag.
  const tags = image.getFileDirectory() as { NewSubfileType?: number; getValue?(tag: string): number | undefined };
  return Boolean((tags.getValue?.('NewSubfileType') ?? tags.NewSubfileType ?? 0) & OVERVIEW_OR_MASK);
}

/** Puts a subgrid under the finest of the earlier ones that contains it. */
function nest(subgrid: Subgrid, siblings: Subgrid[]): void {
  const parent = siblings.find((other) => contains(other, subgrid));
  if (parent) nest(subgrid, parent.children);
  else siblings.push(subgrid);
}

async function readRoots(tiff: OpenedGeoTiff): Promise<Subgrid[]> {
  const count = await tiff.getImageCount();
  if (count > MOST_SUBGRIDS) tooLarge(`The grid has over ${MOST_SUBGRIDS} subgrids`);
  const roots: Subgrid[] = [];
  let [type, layout, bytes] = [HORIZONTAL_TYPES[0], DEFAULT_LAYOUT, 0];
  for (let index = 0; index < count; index++) {
    const image = await tiff.getImage(index);
    if (isOverviewOrMask(image)) continue;
    const items = (await image.getGDALMetadata()) ?? {};
    type = textOf(items.TYPE) ?? type;
    // Some of NADCON 5's files have their heights in an image of their own.
    if (!HORIZONTAL_TYPES.includes(type)) continue;
    layout = await layoutOf(image, items, layout);
    bytes += BYTES_PER_NODE * image.getWidth() * image.getHeight();
    if (bytes > LARGEST_GRID) tooLarge();
    nest(await readSubgrid(image, layout), roots);
  }
  return roots.length ? roots : notHorizontal(`its type is ${quote(type)}`);
}

/** The datum of a geographic CRS that the file gives by EPSG's code, or else as WKT. */
function endOf(crsCode: unknown, wkt: unknown): GridEnd | undefined {
  const code = Number(crsCode);
  if (code > 0 && code !== USER_DEFINED) {
    const known = datumWithCode(DATUM_OF_CRS[code] ?? pairedDatumCode(code) ?? 0);
    return { name: `EPSG:${code}`, ellipsoid: known?.ellipsoid, known };
  }
  // GDAL escapes the quotes once for XML, or twice.
  const text = textOf(wkt)?.replace(/&(amp;)?quot;/g, '"');
  if (!text) return undefined;
  const [, name = 'unknown'] = /(?:DATUM|ENSEMBLE)\["([^"]*)"/.exec(text) ?? [];
  const [, a, rf] = /(?:ELLIPSOID|SPHEROID)\["[^"]*",\s*([\d.]+),\s*([\d.]+)/.exec(text) ?? [];
  const ellipsoid = a ? { name, semiMajorAxis: Number(a), inverseFlattening: Number(rf) } : undefined;
  return { name, ellipsoid, known: ellipsoid && findDatum({ name, ellipsoid }) };
}

function endsOf(geoKeys: Items, items: Items): { from: GridEnd; to: GridEnd } {
  const from =
    endOf(items.source_crs_epsg_code, items.source_crs_wkt) ??
    endOf(geoKeys.GeographicTypeGeoKey, items.interpolation_crs_wkt);
  return {
    from: from ?? { name: 'unknown', ellipsoid: undefined, known: undefined },
    // Like PROJ's +nadgrids, a grid that names no target leads to WGS 84.
    to: endOf(items.target_crs_epsg_code, items.target_crs_wkt) ?? {
      name: 'WGS 84',
      ellipsoid: WGS84.ellipsoid,
      known: undefined,
    },
  };
}

/** Reads one of PROJ's GeoTIFF grids of horizontal shifts, whole, for the `datumShift` option. */
export async function readGrid(tiff: OpenedGeoTiff): Promise<Grid> {
  if (typeof tiff?.getImageCount !== 'function') {
    refuse('invalid-argument', "readGrid takes the file as geotiff.js opens it, such as await fromUrl('grid.tif')");
  }
  try {
    const roots = await readRoots(tiff);
    const first = await tiff.getImage(0);
    return gridOf({ ...endsOf(first.getGeoKeys() ?? {}, (await first.getGDALMetadata()) ?? {}), roots });
  } catch (cause) {
    if (cause instanceof CrsError) throw cause;
    throw new CrsError('invalid-grid', `The GeoTIFF could not be read: ${String(cause)}`, { cause });
  }
}

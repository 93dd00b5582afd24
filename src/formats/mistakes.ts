// Names what is often handed over in place of a CRS, and says what to do with it.
/* eslint-disable no-control-regex -- Binary files are known by their control characters. */
import { quote, refuse, type Place } from '../definition/errors.js';

export const USE_RESOLVE = "pass it to resolveCrs() from 'prjkit/resolve'";

/** By their first bytes, read as Latin-1. A dot stands for a byte that a decoder may have replaced. */
const BINARY_FILES = [
  { start: /^\0\0'\n/, what: 'the .shp or .shx of a shapefile; its CRS is in the .prj' },
  { start: /^PK\x03\x04/, what: 'a zip archive, not a .prj' },
  {
    start: /^(II[*+]\0|MM\0[*+])/,
    what: "a TIFF file; open it with geotiff.js and pass its getGeoKeys() to resolveCrs() from 'prjkit/resolve'",
  },
  {
    start: /^SQLite format 3\0/,
    what: "a GeoPackage or other SQLite file; pass a row of its gpkg_spatial_ref_sys to resolveCrs() from 'prjkit/resolve'",
  },
  {
    start: /^(CDF[\x01\x02\x05]|.HDF\r\n)/,
    what: "a netCDF or HDF file; pass its grid mapping's attributes to resolveCrs() from 'prjkit/resolve'",
  },
  { start: /^NUM_OREC/, what: 'an NTv2 grid; read it with parseGrid' },
  { start: /^[\x03\x04].[\x01-\x0c][\x01-\x1f]/s, what: 'the .dbf of a shapefile; its CRS is in the .prj' },
  { start: /^\x1f.\x08/, what: 'a gzip file, not a .prj' },
  { start: /^.PNG\r\n/, what: 'a PNG image, not a .prj' },
  { start: /^(\xff\xd8\xff|.{4}\0\x10JFIF)/, what: 'a JPEG image, not a .prj' },
  { start: /^%PDF-/, what: 'a PDF file, not a .prj' },
  { start: /^GRIB.{3}[\x01\x02]/s, what: 'a GRIB file, not a .prj' },
  { start: /^LASF/, what: 'a LAS point cloud, not a .prj' },
  { start: /^fgb.fgb/s, what: 'a FlatGeobuf file, not a .prj' },
  { start: /^PAR1/, what: 'a Parquet file, not a .prj' },
];

/** Less white space, and the zeros and the Ctrl-Z that pad or end a text file. */
const CONTROL_CHARACTERS = /[\x01-\x08\x0e-\x19\x1b-\x1f]/g;

/** `start` is the first bytes as Latin-1, or the first characters of a text that was decoded already. */
export function checkSignature(start: string): void {
  const known = BINARY_FILES.find((file) => file.start.test(start));
  if (known) refuse('not-a-crs', `This is ${known.what}`);
}

export function checkNotBinary(text: string): void {
  const controls = text.slice(0, 256).match(CONTROL_CHARACTERS)?.length ?? 0;
  if (controls > 2) refuseBinary();
}

function refuseBinary(): never {
  refuse('not-a-crs', 'This is a binary file, not the text of a CRS');
}

const TEXTS = [
  { pattern: /^(<\?xml[^>]{0,200}>\s{0,99})?<PAMDataset/, message: `This is GDAL's .aux.xml; ${USE_RESOLVE}` },
  {
    pattern: /^(<[?!][^>]{0,200}>\s{0,99}){0,2}<(qgis|spatialrefsys)\b/,
    message: `This is a QGIS file, such as a .qmd; ${USE_RESOLVE}`,
  },
  { pattern: /^</, message: "This is HTML or XML, such as a server's error page, not a CRS" },
  {
    pattern: /^(SRID=\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ZM\s]{0,9}(\(|EMPTY)/i,
    message: 'This is the WKT of a geometry, not of a CRS',
  },
  {
    pattern: /^\{?B286C06B-0879-11D2-AACA-00C04FA33C20/i,
    message: "This is Esri's mark for an unknown coordinate system: the data has no CRS",
  },
];

export function checkNotMistake(text: string, place: Place): void {
  for (const { pattern, message } of TEXTS) if (pattern.test(text)) refuse('not-a-crs', message, place);
}

/** Objects that hold a CRS, each known by the name of one of its members. */
const CONTAINERS = [
  { member: /GeoKey$/, what: "a GeoTIFF's keys" },
  { member: /^code_string$/, what: "a FlatGeobuf header's crs" },
  { member: /^(primary_column|geometry_types|crs_type)$/, what: "GeoParquet's or GeoArrow's metadata" },
  { member: /^(horizontal|hierarchyType)$/, what: "EPT's metadata" },
  { member: /^zarr_/, what: "Zarr's metadata" },
  { member: /^CityObjects$/, what: 'CityJSON' },
  { member: /^(wkid|latestWkid|wkt2?|spatialReference)$/, what: "ArcGIS's spatialReference" },
  { member: /^proj:/, what: "STAC's projection fields" },
  { member: /^(grid_mapping_name|crs_wkt|spatial_ref)$/, what: 'a CF grid mapping' },
  { member: /^(srtext|proj4text|auth_srid)$/, what: "a row of PostGIS's spatial_ref_sys" },
  { member: /^(definition|organization_coordsys_id)$/, what: "a row of a GeoPackage's gpkg_spatial_ref_sys" },
];

/** For JSON that is not PROJJSON. */
export function refuseJson(json: Record<string, unknown>): never {
  const { type, properties, crs } = json;
  const members = [...Object.keys(json), ...Object.keys(properties ?? {}).filter((name) => name.startsWith('proj:'))];
  const container = CONTAINERS.find(({ member }) => members.some((name) => member.test(name)));
  if (container) refuse('not-a-crs', `This is ${container.what}; ${USE_RESOLVE}`);
  if (properties && typeof type === 'string' && /^(name|link|EPSG)$/i.test(type)) {
    refuse('not-a-crs', `This is GeoJSON's crs member; ${USE_RESOLVE}`);
  }
  const what = typeof type === 'string' ? `is of type ${quote(type)}` : 'has no "type"';
  const hint = crs ? `; for its crs member, ${USE_RESOLVE}` : '';
  refuse('not-a-crs', `This JSON is not a PROJJSON CRS: it ${what}${hint}`);
}

/** For a text in none of the dialects. */
export function refuseText(text: string, place: Place): never {
  if (/^(PROJ|GEOG|GEOD|COMP|BOUND)\w{0,12}$/.test(text)) {
    refuse('truncated', 'The text ends after its first word', place);
  }
  const start = text.slice(0, 40);
  if (/[^\P{C}\s]|\ufffd/u.test(start)) refuseBinary();
  const hint = /^\S{1,2000}\.prj$|^https?:/i.test(text) ? '; to read a file, use loadCrs' : '';
  refuse('not-a-crs', `${quote(start)} is not WKT, PROJJSON, a PROJ string or an ArcInfo .prj${hint}`, place);
}

/** For an argument that is no text, bytes or plain object. `tag` is its class, as `Object.prototype.toString` has it. */
export function refuseArgument(tag: string): never {
  let hint = '';
  if (/^(File|Blob|Response|URL)$/.test(tag)) hint = "; use loadCrs, or resolveCrs() from 'prjkit/resolve'";
  else if (tag === 'Number') hint = `; if it is a code, ${USE_RESOLVE}`;
  else if (tag === 'Promise') hint = '; await it';
  refuse('invalid-argument', `A CRS is a text, its bytes or a PROJJSON object, not ${tag}${hint}`);
}

// The shapes are those of each format's specification, and of its usual JavaScript reader.
import { toProjJson, parseCrs } from 'prjkit';
import { resolveCrs } from 'prjkit/resolve';
import { describe, expect, test, vi } from 'vitest';
import { warningCodes } from '../support/expect.js';
import { LAMBERT_II } from '../support/texts.js';

const URI = 'http://www.opengis.net/def/crs/EPSG/0/27572';
const PROJJSON = toProjJson(parseCrs(LAMBERT_II));
const COLUMN = { encoding: 'WKB', geometry_types: ['Point'] };
const GEO = { version: '1.1.0', primary_column: 'b', columns: { a: COLUMN, b: { ...COLUMN, crs: PROJJSON } } };
const EPT = { bounds: [0, 0, 0, 1, 1, 1], dataType: 'laszip', hierarchyType: 'json', span: 128 };
const ZARR = { zarr_format: 3, node_type: 'group' };
const field = (metadata) => ({
  name: 'geometry',
  metadata: new Map([
    ['ARROW:extension:name', 'geoarrow.wkb'],
    ['ARROW:extension:metadata', JSON.stringify(metadata)],
  ]),
});

const named = (name) => ({ type: 'name', properties: { name } });
const point = (crs = undefined) => ({ type: 'Point', coordinates: [1, 2], crs: crs && named(crs) });
const feature = (geometry, more = {}) => ({ type: 'Feature', properties: {}, geometry, ...more });
const collection = (features, more = {}) => ({ type: 'FeatureCollection', features, ...more });

const OBJECTS = {
  "FlatGeobuf's crs": { org: 'EPSG', code: 27572, name: null, description: null, wkt: null, code_string: null },
  'one with no authority': { org: null, code: 27572, wkt: null },
  'one with a text for a code': { org: 'EPSG', code: 0, wkt: null, code_string: '27572' },
  "FlatGeobuf's header": { geometryType: 1, columns: [], crs: { org: null, code: 0, wkt: LAMBERT_II } },
  'a GeoParquet column': { ...COLUMN, crs: PROJJSON },
  'an early one': { encoding: 'WKB', crs: LAMBERT_II },
  "GeoParquet's metadata": GEO,
  "a Parquet file's footer": { version: 2, key_value_metadata: [{ key: 'geo', value: JSON.stringify(GEO) }] },
  "GeoArrow's metadata": { crs: 'EPSG:27572', crs_type: 'authority_code' },
  'the same with PROJJSON alone': { crs: PROJJSON },
  "EPT's srs": { authority: 'EPSG', horizontal: '27572' },
  'an ept.json': { ...EPT, srs: { wkt: LAMBERT_II } },
  'a zarr.json': { ...ZARR, attributes: { 'proj:code': 'EPSG:27572' } },
  "GDAL's": { ...ZARR, attributes: { _CRS: { url: URI } } },
  'one with arrays': {
    ...ZARR,
    consolidated_metadata: {
      metadata: { t: { attributes: { crs: 'ref' } }, ref: { attributes: { crs_wkt: LAMBERT_II } } },
    },
  },
  'a .zmetadata': {
    zarr_consolidated_format: 1,
    metadata: { '.zattrs': {}, 'crs/.zattrs': { spatial_ref: LAMBERT_II } },
  },
  CityJSON: { type: 'CityJSON', version: '2.0', metadata: { referenceSystem: URI }, CityObjects: {}, vertices: [] },
  'a geometry of JSON-FG': { type: 'Polygon', coordRefSys: URI, coordinates: [] },
  'its coordRefSys': { type: 'Reference', href: URI, epoch: 2016.47 },
  'geometries from PostGIS': collection([feature(point('EPSG:27572')), feature(null), feature(point(URI))]),
  'features with a crs each': collection([feature(point(), { crs: named('urn:ogc:def:crs:EPSG::27572') })]),
  'a nested geometry': feature({ type: 'GeometryCollection', geometries: [point('EPSG:27572')] }),
};

test.each([
  ...Object.entries(OBJECTS),
  ...Object.entries(OBJECTS).map(([name, object]) => [`${name}, as JSON`, JSON.stringify(object)]),
  ['an Arrow field', field({ crs: PROJJSON })],
  ['its metadata', field({ crs: LAMBERT_II }).metadata],
  ['a Content-Crs header', `<${URI}>`],
  ['the headers', new Headers({ 'Content-Crs': `<${URI}>` })],
  ['a response with them', new Response(JSON.stringify(point()), { headers: { 'Content-Crs': `<${URI}>` } })],
  ["OGC's short form", '[EPSG:27572]'],
])('%s is read', async (_, input) =>
  expect(await resolveCrs(input)).toMatchObject({ code: 'EPSG:27572', warnings: [] }),
);

test.each([
  [{ ...EPT, srs: { authority: 'EPSG', horizontal: '27572', vertical: '5720' } }],
  [[URI, 'http://www.opengis.net/def/crs/EPSG/0/5720']],
])('%j has heights', async (input) => expect((await resolveCrs(input)).vertical.name).toBe('NGF-IGN69 height'));

test("the header of a URL's response beats its GeoJSON, but not JSON-FG", async () => {
  const answer = (type) =>
    new Response(JSON.stringify(point()), { headers: { 'Content-Crs': `<${URI}>`, 'Content-Type': type } });
  const fetched = vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(answer('application/geo+json'));
  expect((await resolveCrs(new URL('https://example.com/items'))).code).toBe('EPSG:27572');
  fetched.mockRestore();
  expect((await resolveCrs(answer('application/vnd.ogc.fg+json'))).code).toBe('CRS:84');
});

test('a GeoParquet column with no crs is in longitude and latitude', async () => {
  expect(await resolveCrs(COLUMN)).toMatchObject({ code: 'CRS:84', warnings: [] });
});

test("a database's own number in GeoArrow gets a warning", async () => {
  expect(warningCodes(await resolveCrs({ crs: '27572', crs_type: 'srid' }))).toEqual(['ambiguous']);
});

test("a Zarr store's x variable gives the unit", async () => {
  const x = { attributes: { standard_name: 'projection_x_coordinate', units: 'km' } };
  const metadata = { x, crs: { attributes: { crs_wkt: LAMBERT_II } } };
  expect((await resolveCrs({ ...ZARR, consolidated_metadata: { metadata } })).metresPerUnit).toBe(1000);
});

describe('JSON-FG', () => {
  test.each([
    collection([], { coordRefSys: URI }),
    collection([feature(point(), { coordRefSys: URI })]),
    feature(null, { place: { ...point(), coordRefSys: URI } }),
  ])('is in the CRS of its geometry, with a warning that names the cure: %j', async (input) => {
    const warnings = [{ code: 'ignored', message: expect.stringContaining('pass the coordRefSys') }];
    expect(await resolveCrs(input)).toMatchObject({ code: 'CRS:84', warnings });
  });

  test('gets none where both are the same', async () => {
    const coordRefSys = 'http://www.opengis.net/def/crs/OGC/0/CRS84h';
    expect((await resolveCrs(feature(point(), { coordRefSys }))).warnings).toEqual([]);
  });
});

test.each([
  ['two CRSs', collection([feature(point('EPSG:27572')), feature(point('EPSG:2154'))]), /"EPSG:27572" and "EPSG:2154"/],
  ['a CRS and none', collection([feature(point('EPSG:27572')), feature(point())]), /and "CRS:84"/],
  ['a part unlike the whole', collection([feature(point('EPSG:2154'))], { crs: named(URI) }), /different CRSs/],
  ['a null in GeoParquet', { ...COLUMN, crs: null }, /GeoParquet column says that its CRS is not known/],
  ['nothing in GeoArrow', field({}), /GeoArrow column says that its CRS is not known/],
  ['nothing in FlatGeobuf', { org: null, code: 0, wkt: null }, /FlatGeobuf header has no CRS/],
  ['nothing in EPT', { ...EPT, srs: {} }, /EPT data set has no CRS/],
  ['nothing in CityJSON', { type: 'CityJSON' }, /CityJSON has no CRS/],
  ['nothing in Zarr', { ...ZARR, attributes: { grid_mapping: 'crs' } }, /array that grid_mapping names/],
  ['another object', { name: 'roads', definition: 3 }, /reads PROJJSON, GeoTIFF keys.*GeoParquet/],
  ['the JSON of one', '{"type":"Topology"}', /reads PROJJSON, GeoTIFF keys/],
])('%s is refused with its cause', (_, input, message) =>
  expect(resolveCrs(input)).rejects.toMatchObject({ name: 'CrsError', message: expect.stringMatching(message) }),
);

test('GeoJSON that holds itself is refused', async () => {
  const loop = collection([]);
  loop.features.push(loop);
  await expect(resolveCrs(loop)).rejects.toMatchObject({ code: 'too-large' });
});

// The objects that `resolveCrs` finds a CRS in, as JSON. Every part is loaded first, so that reading is synchronous.
import { IMPORTS } from '../../src/epsg/data/imports.generated.ts';
import { supply } from '../../src/parts/store.ts';
import { supplyEverything } from '../../src/read/everything.ts';
import { readContainer } from '../../src/resolve/containers.ts';
import { registry } from '../../src/resolve/parts.ts';
import { damageJsonValue, damageText, replaceOne } from './damage.js';
import { definitions } from './definitions.js';

supplyEverything();
for (const [name, load] of Object.entries(IMPORTS)) supply({ [name]: (await load()).PART });

const URI = 'http://www.opengis.net/def/crs/EPSG/0/27572';
const POINT = { type: 'Point', coordinates: [1, 2], crs: { type: 'name', properties: { name: 'EPSG:2154' } } };
const GRID = {
  grid_mapping_name: 'transverse_mercator',
  latitude_of_projection_origin: 0,
  central_meridian: 24,
  scale_factor: 0.9996,
  false_easting: 500000,
  semi_major_axis: 6378137,
  inverse_flattening: 298.257222101,
  horizontal_datum_name: 'GGRS87',
  units: 'm',
};

const SEEDS = [
  { ...GRID, epsg_code: 'EPSG:2100', proj4: '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80' },
  { grid_mapping_name: 'lambert_conformal_conic', truelat1: 30, truelat2: 60, lon_0: 265, earth_radius: 6371.229 },
  { grid_mapping_name: 'rotated_latitude_longitude', pole_latitude: 39, pole_longitude: -162, epsg: 4326 },
  { GTModelTypeGeoKey: 1, GeographicTypeGeoKey: 4258, ProjectionGeoKey: 16032, VerticalCSTypeGeoKey: 5703 },
  { type: 'FeatureCollection', features: [{ type: 'Feature', geometry: POINT, place: { coordRefSys: URI } }] },
  { type: 'Polygon', coordRefSys: [{ type: 'Reference', href: URI }, 'EPSG:5720'] },
  { crs: { org: 'EPSG', code: 27700, wkt: null, code_string: null } },
  { primary_column: 'geometry', columns: { geometry: { encoding: 'WKB', crs: 'EPSG:3035' } } },
  { metadata: { 'ARROW:extension:name': 'geoarrow.wkb', 'ARROW:extension:metadata': '{"crs":"2056"}' } },
  { dataType: 'laszip', span: 128, srs: { authority: 'EPSG', horizontal: '26915', vertical: '5703' } },
  {
    zarr_format: 3,
    consolidated_metadata: { metadata: { x: { attributes: { axis: 'X' } }, a: { attributes: GRID } } },
  },
  { type: 'CityJSON', metadata: { referenceSystem: URI } },
  { stac_version: '1.1.0', assets: { a: { 'proj:code': 'EPSG:32631' } } },
  { spatialReference: { wkid: 102100, vcsWkid: 5703 } },
  { srs_id: 1, organization: 'EPSG', organization_coordsys_id: 3413, definition: 'undefined' },
];

export const containers = {
  share: 0.1,
  seeds: () => SEEDS.map((seed) => JSON.stringify(seed)),
  damages: [
    // Only those that leave it JSON: other numbers and other words.
    ...damageText([], ['0', '90', '-90', '1', '-1', '1e-12', '1e9', '1e300']).slice(3),
    (text, random) => replaceOne(text, /"\w+":("[^"]*"|[\d.]+),/g, random.pick(['', '"__proto__":1,']), random),
    damageJsonValue,
  ],
  read: (text) => readContainer(registry, text),
  check: definitions.check,
};

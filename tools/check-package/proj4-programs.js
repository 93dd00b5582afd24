// Small programs on libraries that call proj4, each of which throws unless it gets prjkit's answer.

/** Exact versions, so that nobody's release can fail this check. */
export const PINNED = {
  '@giro3d/giro3d': '2.0.4',
  '@itowns/geographic': '2.46.0',
  leaflet: '1.9.4',
  ol: '10.11.0',
  proj4: '2.23.0',
  proj4leaflet: '1.0.2',
  shpjs: '6.2.0',
  three: '0.180.0',
  typescript: '5.9.3',
  vite: '8.4.4',
  webpack: '5.114.1',
  // What Giro3D depends on.
  '3d-tiles-renderer': '0.4.28',
  'chart.js': '3.9.1',
  copc: '0.0.8',
  earcut: '2.2.4',
  geotiff: '3.0.5',
  'lil-gui': '0.17.0',
  'lru-cache': '10.4.3',
  'wkt-parser': '1.9.0',
};

/** Esri's Lambert II has no TOWGS84, so the real proj4 puts the Eiffel Tower 55 m from where PROJ does. */
const SHARED = (prj) => `export const prj = ${JSON.stringify(prj)};
export const TOWER = [2.294481, 48.85837];
export const IN_LAMBERT = [596914.626, 2428893.589];
export function check(what, actual, expected, tolerance = 0.002) {
  if (!expected.every((value, k) => Math.abs(actual[k] - value) < tolerance)) throw new Error(what + ' gives ' + actual);
}`;

const START = "import { check, IN_LAMBERT, prj, TOWER } from './shared.js';";

const SHPJS = `${START}
import { parseShp } from 'shpjs';
const file = new DataView(new ArrayBuffer(128));
[[24, 64], [100, 1], [104, 10]].forEach(([at, value]) => file.setInt32(at, value));
[32, 108].forEach((at) => file.setInt32(at, 1, true));
IN_LAMBERT.forEach((value, k) => file.setFloat64(112 + 8 * k, value, true));
check('shpjs', parseShp(file.buffer, prj)[0].coordinates, TOWER, 1e-7);`;

/** Proj4Leaflet is CommonJS, and must see what the program defined by way of import. */
const PROJ4LEAFLET = `${START}
import L from 'leaflet';
import proj4 from 'proj4';
import 'proj4leaflet';
proj4.defs('lambert', prj);
const { x, y } = new L.Proj.CRS('lambert').project(L.latLng(TOWER[1], TOWER[0]));
check('Proj4Leaflet', [x, y], IN_LAMBERT);`;

/** A Lambert cone turns north by sin φ₀ (λ − λ₀). The geocentric figures are PROJ's. */
const ITOWNS = `${START}
import { Coordinates, CRS, Extent, OrientationUtils } from '@itowns/geographic';
CRS.defs('EPSG:27572', prj);
CRS.defs('EPSG:2154', '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80 +units=m');
const tower = new Coordinates('EPSG:4326', ...TOWER, 0);
check('iTowns', tower.as('EPSG:27572').toArray(), IN_LAMBERT);
check('iTowns, geocentric', tower.as('EPSG:4978').toArray(), [4200938.385, 168321.810, 4780210.847]);
const { west, south } = new Extent('EPSG:4326', TOWER[0], 2.3, TOWER[1], 48.86).as('EPSG:27572');
check("iTowns' extent", [west, south], IN_LAMBERT, 1);
const turn = Math.sin((46.5 * Math.PI) / 180) * (((TOWER[0] - 3) * Math.PI) / 180);
const { z } = OrientationUtils.quaternionFromCRSToCRS('EPSG:4326', 'EPSG:2154', tower);
check("iTowns' orientation", [z], [Math.sin(turn / 2)], 1e-9);`;

const GIRO3D = `${START}
import Coordinates from '@giro3d/giro3d/core/geographic/Coordinates.js';
import CoordinateSystem from '@giro3d/giro3d/core/geographic/CoordinateSystem.js';
import ProjUtils from '@giro3d/giro3d/utils/ProjUtils.js';
const lambert = CoordinateSystem.register('EPSG:27572', prj, { throwIfFailedToRegisterWithProj: true });
const { x, y } = new Coordinates(CoordinateSystem.epsg4326, ...TOWER).as(lambert);
check('Giro3D', [x, y], IN_LAMBERT);
const buffer = Float64Array.from(TOWER);
ProjUtils.transformBufferInPlace(buffer, { srcCrs: CoordinateSystem.epsg4326, dstCrs: lambert, stride: 2 });
check("Giro3D's buffer", buffer, IN_LAMBERT);
const inFeet = CoordinateSystem.register('feet', '+proj=utm +zone=31 +datum=WGS84 +units=ft');
check("Giro3D's unit", [inFeet.metersPerHorizontalUnit], [0.3048], 1e-9);`;

const WHOLE = ['dist/proj4.js', 'dist/proj4-src.js', 'lib/index.js', 'lib/core.js'];

const DEEP = `${START}
import proj4 from 'proj4';
${WHOLE.map((path, k) => `import whole${k} from 'proj4/${path}';`).join('\n')}
import defs from 'proj4/lib/defs.js';
import parseCode from 'proj4/lib/parseCode.js';
import Proj from 'proj4/lib/Proj.js';
import lcc from 'proj4/lib/projections/lcc.js';
import toPoint from 'proj4/lib/common/toPoint.js';
import { TWO_PI } from 'proj4/lib/constants/values.js';
import transform from 'proj4/lib/transform.js';
if ([${WHOLE.map((_, k) => `whole${k}`)}].some((one) => one !== proj4)) throw new Error('Two copies');
Proj.projections.add(lcc);
defs('deep', parseCode(prj));
const { x, y } = transform(proj4.WGS84, new Proj('deep'), toPoint(TOWER));
check('Deep imports', [x, y, TWO_PI], [...IN_LAMBERT, 2 * Math.PI]);`;

/** As with proj4, paths with no extension need a bundler, and a package that does not declare its modules. */
const LOOSE = `import proj4 from 'proj4';
import bundled from 'proj4/dist/proj4';
import * as everything from 'proj4/dist/proj4.js';
import folder from 'proj4/lib';
import core from 'proj4/lib/core';
import utm from 'proj4/lib/projections/utm';
import manifest from 'proj4/package.json';
proj4.Proj.projections.add(utm);
if ([bundled, folder, core].some((one) => one !== proj4) || everything.defs !== proj4.defs) throw new Error('Two copies');
if (manifest.version !== proj4.version) throw new Error('The version is ' + manifest.version);`;

const REQUIRED = `const ways = [require('proj4').default, require('proj4/dist/proj4'), require('proj4/lib/index.js').default];
if (ways.some((one) => one !== require('proj4'))) throw new Error('Two copies');`;

const TYPED = `import proj4 from 'proj4';
import bundled from 'proj4/dist/proj4';
import type { Converter, PROJJSONDefinition } from 'proj4/dist/lib/core.js';
import type { ProjectionDefinition } from 'proj4/dist/lib/defs';
import type Projection from 'proj4/dist/lib/Proj';
export const definition: ProjectionDefinition = bundled.defs('WGS84');
export const join = (from: PROJJSONDefinition, to: Projection): Converter => proj4(from, to);
// @ts-expect-error The types are real ones.
export const wrong: Projection = definition.units;`;

const importing = (...names) => names.map((name) => `import './${name}.js';`).join('\n');

/** Vite serves no CommonJS of a project's own, so `page.js` leaves it to `webpack.js` and `node.js`. */
export const programsFor = (prj) => ({
  'shared.js': SHARED(prj),
  'shp.js': SHPJS,
  'leaflet-crs.js': PROJ4LEAFLET,
  'itowns.js': ITOWNS,
  'giro3d.js': GIRO3D,
  'deep.js': DEEP,
  'required.cjs': REQUIRED,
  'loose/package.json': '{}',
  'loose/paths.js': LOOSE,
  'loose/typed.ts': TYPED,
  'node.js': `${importing('shp', 'itowns', 'deep')}\nimport './required.cjs';`,
  'webpack.js': `import './required.cjs';\n${importing('page')}`,
  'page.js': `${importing('shp', 'leaflet-crs', 'giro3d', 'itowns', 'deep', 'loose/paths')}\ndocument.title = 'done';`,
});

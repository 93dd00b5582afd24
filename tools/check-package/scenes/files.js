// The how-tos that show a file of the reader's.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { atWholeZoom, expectDots, fitted, MERCATOR_SIDE, openStreetMap, projected, SCREEN } from '../dots.js';
import { ARC_DE_TRIOMPHE, EIFFEL_TOWER, OSGB36 } from './places.js';

export async function shapefile({ proj, save, tool }) {
  const [[x, y]] = await proj.transform('EPSG:4326', 'EPSG:27572', [EIFFEL_TOWER]);
  const ring = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
    [-1, -1],
  ].map(([east, north]) => [x + 400 * east, y + 400 * north]);
  const name = '<b>Champ-de-Mars, côté Seine</b>';
  const geometry = { type: 'Polygon', coordinates: [ring] };
  save('public/square.json', JSON.stringify({ type: 'Feature', properties: { name }, geometry }));
  // By default GDAL writes Latin-1, and no .cpg to say so.
  tool('ogr2ogr', '-a_srs', 'EPSG:27572', 'data.shp.zip', 'public/square.json');
  tool('mv', 'data.shp.zip', 'public/data.zip');

  // The view follows the data, so it is the basemap's dot that would move if the datum shift were left out.
  const basemap = { red: [2.2855, 48.86] };
  const corners = await proj.transform('EPSG:27572', 'EPSG:3857', ring);
  const view = atWholeZoom(fitted(corners), MERCATOR_SIDE);
  return {
    servers: [await openStreetMap(proj, basemap)],
    async check(tab) {
      await expectDots(tab, await projected(proj, 'EPSG:3857', { ...basemap, blue: EIFFEL_TOWER }), view);
      await tab.mouse.click(SCREEN.width / 2, SCREEN.height / 2);
      assert.deepEqual(JSON.parse(await tab.textContent('.leaflet-popup pre')), { name });
    },
  };
}

/** Saves a picture with a blue dot, and gives its CRS, its corners, that dot and a place for a red one beside it. */
function saveGeoTiff({ save, tool }) {
  // No registry has this CRS, so GDAL spells it out in the file. Its datum is 120 m from WGS 84 here.
  const grid = '+proj=tmerc +lat_0=51 +lon_0=-1 +x_0=10000 +y_0=20000';
  const [[left, top], [right, bottom]] = [
    [9000, 22000],
    [12000, 19000],
  ];
  const image = new PNG({ width: 300, height: 300 });
  for (let k = 0; k < 300 * 300; k++) {
    const isDot = Math.hypot((k % 300) + 0.5 - 80, Math.floor(k / 300) + 0.5 - 210) < 5;
    image.data.set(isDot ? [0, 0, 255, 255] : [150, 170, 150, 255], 4 * k);
  }
  save('public/picture.png', PNG.sync.write(image));
  tool(
    'gdal_translate',
    '-a_srs',
    `${grid} +datum=OSGB36`,
    '-a_ullr',
    [left, top, right, bottom],
    'public/picture.png',
    'public/picture.tif',
  );

  const dots = { blue: [left + 800, top - 2100], red: [right + 400, top - 700] };
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => [x, y]));
  return { crs: `${grid} ${OSGB36}`, corners, dots };
}

export async function geotiff({ proj, ...folder }) {
  const { crs, corners, dots } = saveGeoTiff(folder);
  const [red] = await proj.transform(crs, 'EPSG:4326', [dots.red]);
  return { servers: [await openStreetMap(proj, { red })], check: (tab) => expectDots(tab, dots, fitted(corners, 50)) };
}

export async function geotiffInLeaflet({ proj, ...folder }) {
  const { crs, corners, dots } = saveGeoTiff(folder);
  const [red, blue] = await proj.transform(crs, 'EPSG:4326', [dots.red, dots.blue]);
  const view = atWholeZoom(fitted(await proj.transform(crs, 'EPSG:3857', corners)), MERCATOR_SIDE);
  const onMap = await projected(proj, 'EPSG:3857', { red, blue });
  return { servers: [await openStreetMap(proj, { red })], check: (tab) => expectDots(tab, onMap, view) };
}

export async function millionPoints({ proj, save }) {
  const [left, bottom, step] = [596000, 2428000, 2];
  const row = (k) => `${left + step * (k % 1000)};${bottom + step * Math.floor(k / 1000)},0`;
  save('public/points.csv', ['x;y', ...Array.from({ length: 1e6 }, (_, k) => row(k)), ';', 'n/a;1'].join('\r\n'));
  const corners = [0, 999].flatMap((east) => [0, 999].map((north) => [left + step * east, bottom + step * north]));
  const view = fitted(await proj.transform('EPSG:27572', 'EPSG:3857', corners), 50);
  const basemap = { red: [2.315, 48.86] };
  const dots = { ...(await projected(proj, 'EPSG:3857', basemap)), blue: view.centre };
  return {
    servers: [await openStreetMap(proj, basemap)],
    async check(tab) {
      await expectDots(tab, dots, view);
      assert.equal(await tab.title(), '1000000 points drawn, 2 left out');
    },
  };
}

export async function fixedCrs({ proj, save }) {
  save('ntf_r93.gsb', readFileSync(process.env.NTF_R93 ?? assert.fail('Set NTF_R93 to the path of ntf_r93.gsb')));
  save('public/.keep', '');
  const places = { red: ARC_DE_TRIOMPHE, lime: EIFFEL_TOWER };
  const dots = await projected(proj, 'EPSG:27572', places);
  return {
    servers: [await openStreetMap(proj, places)],
    async check(tab) {
      await expectDots(tab, dots, { centre: [597500, 2429500], resolution: 5 });
      const { size } = await (await fetch(new URL('paris.gsb', tab.url()))).blob();
      assert.equal(Math.round(size / 1000), 5);
    },
  };
}

export async function editAndExport({ proj, save, tool }) {
  const ring = [
    [596500.125, 2428500],
    [597300, 2428500.5],
    [597300, 2429300],
    [596500, 2429300.25],
    [596500.125, 2428500],
  ];
  const square = { type: 'Feature', properties: { id: 1 }, geometry: { type: 'Polygon', coordinates: [ring] } };
  save('public/square.json', JSON.stringify(square));
  tool('ogr2ogr', '-a_srs', 'EPSG:27572', 'public/data.geojson', 'public/square.json');
  const view = atWholeZoom(fitted(await proj.transform('EPSG:27572', 'EPSG:3857', ring), 100), MERCATOR_SIDE);
  const basemap = { red: [2.2825, 48.86] };
  const { red } = await projected(proj, 'EPSG:3857', basemap);
  const [east, north] = [300, -200];
  const clicked = [view.centre[0] + east * view.resolution, view.centre[1] + north * view.resolution];
  const [drawn] = await proj.transform('EPSG:3857', 'EPSG:27572', [clicked]);
  return {
    servers: [await openStreetMap(proj, basemap)],
    async check(tab) {
      await expectDots(tab, { red, blue: view.centre }, view);
      await tab.click('.leaflet-pm-icon-circle-marker');
      await tab.mouse.move(SCREEN.width / 2, SCREEN.height / 2);
      await tab.mouse.click(SCREEN.width / 2 + east, SCREEN.height / 2 - north);
      const [download] = await Promise.all([tab.waitForEvent('download'), tab.click('body > button')]);
      save('edited.geojson', readFileSync(await download.path()));
      const { crs, features } = JSON.parse(tool('ogr2ogr', '-f', 'GeoJSON', '/vsistdout/', 'edited.geojson'));
      assert.match(crs.properties.name, /EPSG::27572$/);
      assert.deepEqual(features[0].geometry, square.geometry);
      const [x, y] = features[1].geometry.coordinates;
      assert(Math.hypot(x - drawn[0], y - drawn[1]) < view.resolution, `The new point is at ${x}, ${y}, not ${drawn}`);
    },
  };
}

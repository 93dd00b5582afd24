import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import type { Route } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { around, cs2cs, featuresAt, gdaltransform, LON_LAT, LONDON } from './support/demo-files.js';
import { picture, PICTURE, useFolder } from './support/demo-files.js';
import { addressOf, drop, enter, expectSpotsAt, expectText, goTo, idle, isRed } from './support/demo.js';
import { change, LIBRARIES, mapsOn, PATIENCE, positionOf, shareOf, useDemo } from './support/demo.js';

const it = useDemo({ crs: 'EPSG:27572', basemap: 'countries' });
const folder = useFolder();

const PARIS = around([597000, 2429000]);

function shapefile(stem: string, crs: string, features: object[], endings = ['shp', 'shx', 'dbf', 'prj']) {
  folder.vectors(`${stem}.shp`, crs, features);
  return endings.map((ending) => folder.path(`${stem}.${ending}`));
}

/** At ten metres a pixel, a missing datum shift is five pixels or more. */
async function expectInOther(from: string, points: number[][], to: string, isColour = isRed) {
  const projected = cs2cs(from, to, ...points);
  await goTo(it.page, to, [projected[0][0] + 600, projected[0][1] - 300], 10);
  await expectSpotsAt(it.page, projected, isColour);
}

/** With the first map as it is, the other two libraries show the same. */
async function expectInOtherLibraries(points: number[][], isColour = isRed) {
  await change(it.page, { library: 'leaflet,maplibre' });
  await expectSpotsAt(it.page, points, isColour);
}

async function expectInOwnAndOther(crs: string, points: number[][], other: string, isColour = isRed) {
  expect(await it.page.textContent('#errors')).toBe('');
  expect(await it.page.textContent('#code')).toBe(crs);
  await expectSpotsAt(it.page, points, isColour);
  await expectInOther(crs, points, other, isColour);
}

test('a reader is fetched only when needed, and the wait is explained', async () => {
  const asked = new Promise<Route>((resolve) => it.page.route('**/shapefile-*.js', resolve));
  await it.page.setInputFiles('#file', shapefile('slow', 'EPSG:27700', featuresAt(LONDON)));
  const reader = await asked;
  await expectText(it.page, '#step', 'Reading slow.shp');
  expect(await it.page.isVisible('#progress')).toBe(true);
  await reader.continue();
  await idle(it.page);
  expect(await it.page.isVisible('#progress')).toBe(false);
});

describe('shapes', () => {
  test('a zipped shapefile in grads from Paris', async () => {
    await drop(it.page, folder.vectors('paris.shp.zip', 'EPSG:27572', featuresAt(PARIS)));
    await expectText(it.page, '#datasets', '3 features');
    await expectInOwnAndOther('EPSG:27572', PARIS, 'EPSG:3857');
    await expectInOtherLibraries(cs2cs('EPSG:27572', 'EPSG:3857', ...PARIS));
  });

  test('the loose files of a shapefile in feet, from the file picker', async () => {
    const points = around([988000, 212000], 0.3048);
    await it.page.setInputFiles('#file', shapefile('manhattan', 'EPSG:2263', featuresAt(points)));
    await idle(it.page);
    await expectInOwnAndOther('EPSG:2263', points, 'EPSG:32618');
  });

  test('two shapefiles of one name in a zip keep their own .prj, and the clutter of macOS is passed over', async () => {
    const inUtm = cs2cs('EPSG:27700', 'EPSG:32630', ...LONDON.slice(1));
    const entriesOf = (paths: string[]) =>
      Object.fromEntries(paths.map((path) => [`sites${path.slice(-4).toUpperCase()}`, readFileSync(path)]));
    const zip = zipSync({
      grid: entriesOf(shapefile('grid', 'EPSG:27700', featuresAt(LONDON.slice(0, 1)))),
      utm: entriesOf(shapefile('utm', 'EPSG:32630', featuresAt(inUtm))),
      '__MACOSX/grid/._sites.SHP': new Uint8Array(9),
    });
    await drop(it.page, folder.write('both.zip', zip));
    await it.page.locator('#datasets [type=color]').last().fill('#ff0000');
    await expectInOwnAndOther('EPSG:27700', LONDON, 'EPSG:3857');
  });

  test('GeoJSON that names its CRS', async () => {
    await drop(it.page, folder.vectors('london.geojson', 'EPSG:27700', featuresAt(LONDON)));
    await expectInOwnAndOther('EPSG:27700', LONDON, 'EPSG:32631');
  });

  test('GeoJSON in longitude and latitude, on a polar map', async () => {
    const stations = [
      [166.67, -77.85],
      [106.84, -78.46],
      [-68.13, -67.57],
    ];
    await drop(it.page, folder.vectors('stations.geojson', LON_LAT, featuresAt(stations), '-lco', 'RFC7946=YES'));
    await expectSpotsAt(it.page, stations);
    await goTo(it.page, 'EPSG:3031', [0, 0], 20_000);
    await expectSpotsAt(it.page, cs2cs(LON_LAT, 'EPSG:3031', ...stations));
    await expectInOtherLibraries(cs2cs(LON_LAT, 'EPSG:3031', ...stations));
  });

  test('a polygon in southings and westings is drawn with north up', async () => {
    const [southing, westing] = [1043000, 743000];
    const ring = [-1, 1, 1, -1, -1].map((side, k) => [southing + 20 * side, westing + (k & 2 ? 20 : -20)]);
    const geometry = { type: 'Polygon', coordinates: [ring] };
    await drop(it.page, ...shapefile('prague', 'EPSG:5513', [{ type: 'Feature', properties: {}, geometry }]));
    await goTo(it.page, 'EPSG:5513', [-westing + 300, -southing + 200], 4);
    const middle = cs2cs('EPSG:5513', 'EPSG:5514', [southing, westing]);
    await expectSpotsAt(it.page, middle);
    await expectInOtherLibraries(middle);
  });

  test('data that a map cannot show says so, and removed data is gone', async () => {
    await drop(it.page, ...shapefile('gone', 'EPSG:27700', featuresAt(LONDON)));
    await enter(it.page, '3031');
    await expectText(it.page, '#datasets', 'None of it lies on a map in this CRS');
    await it.page.click('text=Show in its CRS');
    await idle(it.page);
    await expectSpotsAt(it.page, LONDON);
    await it.page.click('text=Remove');
    await idle(it.page);
    await expectSpotsAt(it.page, []);
  });
});

describe('pictures', () => {
  test.each([
    ['in colour', []],
    ['whose pixels are points', ['-mo', 'AREA_OR_POINT=Point', '-co', 'COMPRESS=LZW', '-co', 'TILED=YES']],
    ['too wide for one canvas', ['-outsize', '8200', '60', '-co', 'COMPRESS=DEFLATE']],
  ])('a GeoTIFF %s', async (_, options) => {
    const { file, mark } = folder.raster('scan.tif', 'EPSG:27700', [529000, 181000], 50, ...options);
    await drop(it.page, file);
    await expectInOwnAndOther('EPSG:27700', [mark], 'EPSG:3857');
  });

  test('a GeoTIFF of measurements, in a projection that has no code', async () => {
    const crs = '+proj=laea +lat_0=-80 +lon_0=100 +datum=WGS84 +type=crs';
    const { file, mark } = folder.raster('ice.tif', crs, [200000, 100000], 50, '-b', '2', '-ot', 'Float32');
    await drop(it.page, file);
    await expectText(it.page, '#datasets', 'from 0 in purple to 255 in yellow');
    const isPurple = (red, green, blue) => red - green > 30 && blue - green > 30;
    await expectSpotsAt(it.page, [mark], isPurple);
    await expectInOther(crs, [mark], 'EPSG:3031', isPurple);
  });

  test.each([-180, 0])('a GeoTIFF of every longitude from %i° goes all round a polar map', async (west) => {
    await drop(it.page, folder.raster('cap.tif', LON_LAT, [0, 0], 1, '-a_ullr', west, -60, west + 360, -90).file);
    await goTo(it.page, 'EPSG:3031', [0, 0], 20_000);
    const [[, radius]] = cs2cs(LON_LAT, 'EPSG:3031', [0, -60]);
    const isPicture = (red, green, blue) => red > 252 && green === blue;
    for (const library of Object.keys(LIBRARIES)) {
      await change(it.page, { library });
      const [map] = await mapsOn(it.page);
      const { width, height } = await it.page.locator(map).boundingBox();
      const disc = (Math.PI * (radius / 20_000) ** 2) / (width * height);
      // Lines and labels are drawn over some of it.
      await expect.poll(() => shareOf(it.page, map, isPicture), PATIENCE).toBeGreaterThan(0.8 * disc);
    }
  });

  test('a GeoTIFF in longitudes past 180° is shown in the western hemisphere', async () => {
    const { file, mark } = folder.raster('pacific.tif', LON_LAT, [220, 10], 0.01);
    await drop(it.page, file);
    await expectSpotsAt(it.page, [[mark[0] - 360, mark[1]]]);
    await expectInOtherLibraries([[mark[0] - 360, mark[1]]]);
  });

  test('an image with its world file and .prj', async () => {
    const { file, mark } = folder.raster('plan.png', 'EPSG:27572', [596000, 2430000], 50, '-co', 'WORLDFILE=YES');
    await drop(it.page, file, folder.path('plan.wld'), folder.prj('plan.prj', 'EPSG:27572'));
    await expectInOwnAndOther('EPSG:27572', [mark], 'EPSG:2154');
  });

  test('an image that its world file turns', async () => {
    const file = folder.write('turned.png', picture());
    const worldFile = folder.write('turned.pgw', [40, 30, 30, -40, 529000, 181000].join('\n'));
    const [mark] = gdaltransform(file, PICTURE.mark);
    await drop(it.page, file, worldFile, folder.prj('turned.prj', 'EPSG:27700'));
    await expectInOwnAndOther('EPSG:27700', [mark], 'EPSG:3857');
    await expectInOtherLibraries(cs2cs('EPSG:27700', 'EPSG:3857', mark));
  });
});

describe('data with no CRS', () => {
  const bare = (stem: string) => shapefile(stem, 'EPSG:27700', featuresAt(LONDON), ['shp', 'dbf']);

  test('is placed by a rough click and the first guess', async () => {
    const map = '.map';
    await drop(it.page, ...bare('bare'));
    await expectText(it.page, '#guess', 'Where does bare');
    await expectSpotsAt(it.page, []);
    const [oxford] = cs2cs(LON_LAT, (await addressOf(it.page)).crs, [-1.26, 51.75]);
    await it.page.click(map, { position: await positionOf(it.page, map, oxford) });
    await it.page.click('#guesses li:first-child button');
    await idle(it.page);
    await expectInOwnAndOther('EPSG:27700', LONDON, 'EPSG:3857');
  });

  test('is drawn with a note, and not asked about, if it is a shapefile in plain degrees', async () => {
    const places = cs2cs('EPSG:27700', LON_LAT, ...LONDON);
    await drop(it.page, ...shapefile('degrees', LON_LAT, featuresAt(places), ['shp', 'shx', 'dbf']));
    expect(await it.page.isVisible('#guess')).toBe(false);
    await expectText(it.page, '#datasets .warnings', 'drawn as longitude and latitude');
    await expectInOther(LON_LAT, places, 'EPSG:27700');
  });

  test('is placed by a .prj in UTF-16 that is dropped later', async () => {
    await drop(it.page, ...bare('late'));
    const text = readFileSync(folder.path('late.prj'), 'utf8');
    await drop(it.page, folder.write('other.prj', Buffer.from(`\ufeff${text}`, 'utf16le')));
    expect(await it.page.isVisible('#guess')).toBe(false);
    await expectSpotsAt(it.page, LONDON);
  });

  test('is given a CRS from the search box, if it is GeoJSON that cannot be in degrees', async () => {
    const geojson = { type: 'FeatureCollection', features: featuresAt(LONDON) };
    await drop(it.page, folder.write('silent.json', JSON.stringify(geojson)));
    await enter(it.page, '27700');
    await it.page.click('#guess-own');
    await idle(it.page);
    await expectSpotsAt(it.page, LONDON);
  });
});

describe('what files say', () => {
  const HTML = '<img src=x onerror=alert(1)>';

  test.each(Object.keys(LIBRARIES))('stays text, and a click in %s shows the attributes', async (library) => {
    const map = `.${library}.map`;
    await change(it.page, { library });
    const geometry = { type: 'MultiPoint', coordinates: LONDON };
    const features = [{ type: 'Feature', geometry, properties: { '<b>key': HTML, geometry: 'Besançon' } }];
    const paths = shapefile(`${HTML}${map}`, 'EPSG:27700', features);
    folder.write(
      `${HTML}${map}.prj`,
      `PROJCS["${HTML}",${readFileSync(paths[3], 'utf8').replace(/^.*?,/, '').replace('400000', '400001')}`,
    );
    await drop(it.page, ...paths, folder.write(`${HTML}.tif`, 'no TIFF'));
    await expectText(it.page, '#errors', HTML);
    await it.page.click(map, { position: await positionOf(it.page, map, LONDON[1]) });
    await expectText(it.page, '#attributes', `<b>key${HTML}geometryBesançon`);
    for (const selector of ['#name', '#datasets strong', '#datasets small']) await expectText(it.page, selector, HTML);
    expect(await it.page.locator('main img, main b').count()).toBe(0);
  });

  test('a file that cannot be shown is refused in words, and the map stays', async () => {
    const firstPart = (path: string) => readFileSync(path).subarray(0, -20);
    const [shp] = shapefile('whole', 'EPSG:27700', featuresAt(LONDON));
    const tiff = folder.raster('whole.tif', 'EPSG:27700', [0, 0], 1).file;
    const refusals = [
      [folder.write('short.shp', firstPart(shp)), 'short.shp could not be read: It is cut short'],
      [folder.write('short.tif', firstPart(tiff)), 'short.tif could not be read: It is cut short'],
      [folder.write('broken.zip', readFileSync(tiff)), 'broken.zip could not be unpacked'],
      [folder.write('list.json', '[1, 2]'), 'It is JSON, but not GeoJSON'],
      [folder.write('empty.geojson', ''), 'The file is empty'],
      [folder.path('source.png'), 'Drop it together with its world file (.pgw or .wld)'],
      [folder.path('whole.dbf'), 'There is nothing to show in whole.dbf'],
    ];
    for (const [path, words] of refusals) {
      await drop(it.page, path);
      await expectText(it.page, '#errors', words);
    }
    expect(await it.page.textContent('#code')).toBe('EPSG:27572');
  });
});

import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { cs2cs, featuresAt, LON_LAT, LONDON, pointFeature, useFolder } from './support/demo-files.js';
import { change, colour, drop, expectColourAt, expectSpotsAt, expectText, idle, isLand } from './support/demo.js';
import { LIBRARIES, positionOf, useDemo } from './support/demo.js';

const it = useDemo({ crs: 'EPSG:27700', basemap: 'countries' });
const folder = useFolder();

const NAMES = ['Café', 'Bridge, "old"', 'Øst'];
const named = (points: number[][]) => points.map((point, k) => pointFeature(point, { name: NAMES[k] }));
const IN_DEGREES = cs2cs('EPSG:27700', LON_LAT, ...LONDON);
const isViolet = (red, green, blue) => blue - green > 100 && red - green > 40;

async function expectLondon() {
  expect(await it.page.textContent('#errors')).toBe('');
  expect(await it.page.textContent('#code')).toBe('EPSG:27700');
  await expectSpotsAt(it.page, LONDON);
  await it.page.click('.map', { position: await positionOf(it.page, '.map', LONDON[0]) });
  await expectText(it.page, '#attributes', NAMES[0]);
}

describe('a file that GDAL wrote is drawn where PROJ puts it, with its names', () => {
  test.each([
    ['grid.gpkg', 'EPSG:27700', []],
    ['measured.gpkg', 'EPSG:27700', ['-dim', 'XYZM']],
    ['wkt.csv', LON_LAT, ['-lco', 'GEOMETRY=AS_WKT']],
    ['xy.csv', LON_LAT, ['-lco', 'GEOMETRY=AS_XY', '-lco', 'SEPARATOR=SEMICOLON', '-lco', 'WRITE_BOM=YES']],
    ['places.kml', LON_LAT, ['-f', 'KML']],
    ['places.kmz', LON_LAT, ['-f', 'LIBKML']],
    ['places.gpx', LON_LAT, []],
  ])('%s', async (name, crs, options) => {
    await drop(it.page, folder.vectors(name, crs, named(crs === LON_LAT ? IN_DEGREES : LONDON), ...options));
    await expectLondon();
  });
});

describe('CSV', () => {
  const asInFrance = (points: number[][], header: string) => {
    const rows = points.map((point, k) => [NAMES[k][0] + NAMES[0].slice(1), ...point].join(';').replaceAll('.', ','));
    return Buffer.from(['Relevé de mars;;', header, ...rows].join('\r\n'), 'latin1');
  };

  test('from a French spreadsheet', async () => {
    await drop(it.page, folder.write('relevé.csv', asInFrance(IN_DEGREES, 'Nom;Longitude;Latitude')));
    await expectLondon();
  });

  test('in a grid asks for its CRS', async () => {
    await drop(it.page, folder.write('grid.csv', asInFrance(LONDON, 'Nom;X;Y')));
    await expectText(it.page, '#guess', 'Where does grid.csv belong?');
    await drop(it.page, folder.prj('grid.prj', 'EPSG:27700'));
    await expectLondon();
  });

  test('of many rows is read in a worker, and says how much of it is drawn', async () => {
    const rows = Array.from({ length: 100_002 }, (_, k) => `${-5 + (k % 400) / 70},${51 + Math.floor(k / 400) / 50}`);
    const [asked, started] = [[], it.page.waitForEvent('worker')];
    it.page.on('request', (request) => asked.push(request.url()));
    await it.page.setInputFiles('#file', folder.write('many.csv', ['lon,lat', ...rows].join('\n')));
    await started;
    await idle(it.page);
    await expectText(it.page, '#datasets', '100,002 features');
    await expectText(it.page, '#datasets', 'one in 2');
    // The page's own list of what it loaded leaves out what its workers did.
    const byPage = await it.page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(asked.join()).toContain('/csv-');
    expect(byPage.join()).not.toContain('/csv-');
  });
});

test('the tables of a GeoPackage keep their own CRSs, and get their own colours in each library', async () => {
  const inUtm = cs2cs('EPSG:27700', 'EPSG:32630', LONDON[2]);
  folder.vectors('two.gpkg', 'EPSG:27700', featuresAt(LONDON.slice(0, 2)), '-nln', 'odd "name"');
  await drop(it.page, folder.vectors('two.gpkg', 'EPSG:32630', featuresAt(inUtm), '-update', '-nln', 'utm'));
  await expectText(it.page, '#datasets', 'two.gpkg: odd "name"');
  for (const library of Object.keys(LIBRARIES)) {
    await change(it.page, { library });
    await expectSpotsAt(it.page, LONDON.slice(0, 2));
    await expectSpotsAt(it.page, LONDON.slice(2), isViolet);
    await it.page.locator('#datasets [type=color]').last().fill('#ff0000');
    await expectSpotsAt(it.page, LONDON);
    await it.page.locator('#datasets [type=color]').last().fill('#8b46f0');
  }
});

test('a track in GPX is a line through its points', async () => {
  const track = { type: 'Feature', properties: {}, geometry: { type: 'MultiLineString', coordinates: [IN_DEGREES] } };
  await drop(it.page, folder.vectors('track.gpx', LON_LAT, [track]));
  await expectColourAt(it.page, LONDON[1], (red, green) => red - green > 60);
});

test('a raster can be seen through in each library', async () => {
  await drop(it.page, folder.raster('black.tif', 'EPSG:27700', [450000, 250000], 50, '-scale', 0, 255, 0, 0).file);
  const middle = [451000, 249300];
  for (const library of Object.keys(LIBRARIES)) {
    await change(it.page, { library });
    for (const [percent, isColour] of [
      ['100', colour(0)],
      ['0', isLand],
      ['50', colour(0x7c7a76)],
    ] as const) {
      await it.page.fill('#datasets [type=range]', percent);
      await expectColourAt(it.page, middle, isColour);
    }
  }
});

test('what cannot be shown is named', async () => {
  const arcs = folder.write('arcs.csv', 'WKT,n\n"CIRCULARSTRING(0 0,1 1,2 0)",1\n"LINESTRING(0 0,1 1)",2\n');
  folder.run('ogr2ogr', '-a_srs', LON_LAT, 'arcs.gpkg', arcs);
  const kml =
    '<kml><Document><Placemark><Point><coordinates>1,2</coordinates></Point></Placemark><NetworkLink><Link><href>a.kml</href></Link></NetworkLink></Document></kml>';
  const cases = [
    [folder.path('arcs.gpkg'), '#datasets', 'Left out: 1 shape with arcs'],
    [
      folder.write('link.kmz', zipSync({ 'doc.kml': Buffer.from(kml), 'icon.png': new Uint8Array(9) })),
      '#datasets',
      'Left out: 1 network link',
    ],
    [folder.raster('raster.gpkg', 'EPSG:27700', [0, 0], 1).file, '#errors', 'It has no table of features'],
    [
      folder.write('short.gpkg', readFileSync(folder.path('arcs.gpkg')).subarray(0, 9000)),
      '#errors',
      'short.gpkg could not be read',
    ],
    [folder.write('short.kml', kml.slice(0, -30)), '#errors', 'short.kml could not be read'],
    [folder.write('page.gpx', '<html></html>'), '#errors', 'neither KML nor GPX'],
    [folder.write('prices.csv', 'item,price\ntea,2'), '#errors', 'No columns of coordinates'],
    [folder.write('sheet.xlsx', 'PK'), '#errors', 'Save the sheet as CSV'],
  ];
  for (const [path, selector, words] of cases) {
    await drop(it.page, path);
    await expectText(it.page, selector, words);
    if (selector !== '#errors') expect(await it.page.textContent('#errors')).toBe('');
  }
});

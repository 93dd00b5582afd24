import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { cs2cs, LON_LAT, LONDON, pointFeature, useFolder } from './support/demo-files.js';
import { drop, enter, expectSpotsAt, expectText, idle, useDemo } from './support/demo.js';

const it = useDemo({ crs: 'EPSG:27700', basemap: 'countries' });
const folder = useFolder();

const FORMATS = ['GeoPackage', 'GeoJSON', 'CSV'];
/** Long edges, which a map would curve. */
const RING = [
  [200000, 50000],
  [600000, 150000],
  [300000, 900000],
  [200000, 50000],
];
const PROPERTIES = { name: 'Café "Øst", 2', visitors: 12, share: -0.5, geom: 'taken' };
const TRIANGLE = { type: 'Feature', properties: PROPERTIES, geometry: { type: 'Polygon', coordinates: [RING] } };
const NO_CODE = '+proj=laea +lat_0=54 +lon_0=-3 +datum=WGS84 +units=ft';

async function save(format: string) {
  const [download] = await Promise.all([it.page.waitForEvent('download'), it.page.click(`.save >> text=${format}`)]);
  const path = folder.path(download.suggestedFilename());
  await download.saveAs(path);
  await idle(it.page);
  return path;
}

/** What GDAL reads in a file, after any conversion that the options ask for. */
function readByGdal(path: string, ...options: string[]) {
  const source = path.endsWith('.zip') ? `/vsizip/${path}/${/(\w+)\.zip$/.exec(path)[1]}.csv` : path;
  const open = /csv$/.test(source)
    ? ['-oo', 'AUTODETECT_TYPE=YES', '-oo', 'X_POSSIBLE_NAMES=x', '-oo', 'Y_POSSIBLE_NAMES=y']
    : [];
  return JSON.parse(folder.run('ogr2ogr', '-f', 'GeoJSON', ...open, ...options, '/vsistdout/', source)).features;
}

function expectNear(points: number[][], expected: number[][], tolerance: number) {
  expect(points).toHaveLength(expected.length);
  for (const [k, [x, y]] of points.entries())
    expect(Math.hypot(x - expected[k][0], y - expected[k][1])).toBeLessThan(tolerance);
}

describe.each([
  ['EPSG:32630', 'EPSG:32630'],
  ['a CRS with no code', NO_CODE],
])('saved in %s,', (_, crs) => {
  test('a polygon has its own vertices, attributes and CRS for GDAL, in each format', async () => {
    const ring = cs2cs('EPSG:27700', 'EPSG:3857', ...RING);
    const feature = { ...TRIANGLE, geometry: { type: 'Polygon', coordinates: [ring] } };
    await drop(it.page, folder.vectors(`area${crs.length}.geojson`, 'EPSG:3857', [feature]));
    await enter(it.page, crs);
    for (const format of FORMATS) {
      const path = await save(format);
      const [{ geometry, properties }] = readByGdal(path);
      expectNear(geometry.coordinates[0], cs2cs('EPSG:3857', crs, ...ring), 0.002);
      const { geom, ...others } = PROPERTIES;
      expect(properties, format).toMatchObject({ ...others, [format === 'GeoPackage' ? 'geom_2' : 'geom']: geom });
      // A lone CSV says its CRS only in its name.
      if (path.endsWith('.csv')) expect(path).toMatch(/_EPSG_32630\.csv$/);
      else expectNear(readByGdal(path, '-t_srs', 'EPSG:3857')[0].geometry.coordinates[0], ring, 0.005);
    }
  });

  test('points come back to the same place when they are dropped again', async () => {
    const places = cs2cs('EPSG:27700', LON_LAT, ...LONDON);
    await drop(
      it.page,
      folder.vectors(
        `points${crs.length}.gpx`,
        LON_LAT,
        places.map((place) => pointFeature(place)),
      ),
    );
    await enter(it.page, crs);
    const saved = [];
    for (const format of FORMATS) saved.push(await save(format));
    expect(readByGdal(saved[0]).map(({ geometry }) => geometry.coordinates.length)).toEqual([2, 2, 2]);
    for (const path of saved) {
      await it.page.click('text=Remove');
      await enter(it.page, '3857');
      await drop(it.page, path);
      expect(await it.page.textContent('#datasets .warnings'), path).toBe('');
      await expectSpotsAt(it.page, cs2cs(LON_LAT, crs, ...places));
    }
  });
});

test('the datum shift is applied, and heights and features with no shape are kept', async () => {
  const [place] = cs2cs('EPSG:27572', LON_LAT, [597000, 2429000]);
  const features = [pointFeature([...place, 35]), { type: 'Feature', properties: { n: 1 }, geometry: null }];
  await drop(it.page, folder.vectors('paris.geojson', LON_LAT, features));
  await enter(it.page, '27572');
  for (const format of ['GeoPackage', 'GeoJSON']) {
    const [point, bare] = readByGdal(await save(format));
    expect(point.geometry.coordinates).toEqual([expect.closeTo(597000, 2), expect.closeTo(2429000, 2), 35]);
    expect(bare).toMatchObject({ properties: { n: 1 }, geometry: null });
  }
  expect(readFileSync(await save('CSV'), 'utf8')).toMatch(/^\ufeffx,y,z,n\r\n[\d.]+,[\d.]+,35,\r\n,,,1\r\n$/);
});

test('no text in a saved CSV can become a formula, and numbers stay numbers', async () => {
  const texts = ['=1+1', '+1+1', '-1+1', '@SUM(1)', ' =1+1', '\t=1+1', 'a;=1+1', 'a\n=1+1', '＝1+1', '-12.5', 'a-b'];
  const features = texts.map((text) => pointFeature([-1.5, 52], { '=A1': text, number: -3 }));
  await drop(it.page, folder.write('formulas.json', JSON.stringify({ type: 'FeatureCollection', features })));
  await enter(it.page, '4326');
  const text = readFileSync(await save('CSV'), 'utf8').trim();
  const [header, ...rows] = Papa.parse(text).data;
  expect(header).toEqual(['longitude', 'latitude', "'=A1", 'number']);
  expect(rows.map((row) => row[2].replaceAll("'", ''))).toEqual(texts);
  expect(rows.at(-2)).toEqual(['-1.5', '52', '-12.5', '-3']);
  // Whichever delimiter a spreadsheet expects.
  for (const delimiter of [',', ';', '\t']) {
    const cells = Papa.parse(text.replaceAll('\r', ''), { delimiter }).data.flat();
    expect(
      cells.filter((cell) => /^\s*[=+\-@＝](?![\d.]+(,|$))/.test(cell)),
      delimiter,
    ).toEqual([]);
  }
});

test('data that the CRS cannot hold is not saved, and the page says why', async () => {
  await drop(it.page, folder.write('far.csv', 'lon,lat\n0,50\n180,-50\n'));
  await enter(it.page, '+proj=ortho +lat_0=50 +datum=WGS84');
  await it.page.click('.save >> text=CSV');
  await expectText(it.page, '#errors', 'far.csv was not saved');
});

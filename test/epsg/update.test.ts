// What must outlive an update of the registry.
import { createTransform, parseCrs, toWkt } from 'prjkit';
import { identify, lookup, search } from 'prjkit/epsg';
import { resolveCrs } from 'prjkit/resolve';
import { expect, test } from 'vitest';
import former from '../../tools/tables/former.json' with { type: 'json' };
import { expectNear, useProj } from '../support/expect.js';

const proj = useProj();

test.each([
  ['EPSG:11145', [-3.7, 40.4]],
  ['EPSG:10979', [-90, 27]],
  ['EPSG:6677', [139.7, 35.7]],
])('%s and its texts are read with no warning', async (code, place) => {
  const [expected] = await proj.project(code, [place]);
  const texts = await Promise.all(['wkt2', 'wkt1', 'esri'].map((dialect) => proj.write(code, dialect)));
  for (const crs of [await resolveCrs(code), ...texts.map((text) => parseCrs(text))]) {
    expectNear(createTransform('EPSG:4326', crs).forward(place), expected, 0.001);
    expect([crs.warnings, crs.datumShift.source]).toEqual([[], 'table']);
  }
});

test.each([
  ['Japanese Geodetic Datum 2011', 'EPSG:1128'],
  ['SIRGAS-Chile realization 2 epoch 2010', 'EPSG:1243'],
  ['Istituto_Geografico_Militaire_1995', 'EPSG:6670'],
  ['RGF93 v2b', 'EPSG:1313'],
])('the former name %s is still known', (name, code) => {
  const crs = parseCrs(`GEOGCS["x",DATUM["${name}",SPHEROID["GRS 1980",6378137,298.257222101]]]`);
  expect([crs.datum.code, crs.warnings]).toEqual([code, []]);
});

test('a projected CRS is found first by each name that it had', () => {
  const renamed = Object.entries(former.names).filter(([id]) => id.startsWith('projected_crs'));
  for (const [id, [name]] of renamed.filter((_, k) => k % 20 === 0))
    expect(search(name)[0].code).toBe(id.split(' ')[1]);
});

test('a text is identified on the datum that its CRS was on', () => {
  const text = toWkt(lookup(2180), 'esri').replace('D_ETRS_1989', 'ETRF2000_Poland');
  expect([parseCrs(text).datum.code, identify(text)]).toEqual(['EPSG:1305', 'EPSG:2180']);
});

test("plain ETRS89 is not taken for a country's, whatever its name", () => {
  const text = toWkt(lookup(4258), 'esri').replace('GCS_ETRS_1989', 'ETRS89 + EVRF2000 height');
  expect(identify(text)).toBe('EPSG:4258');
});

const namesIn = (text) => /GEOGCS\["([^"]+)",DATUM\["([^"]+)"/.exec(text).slice(1);

test.each(['2154', '31251', '22307', '5221', '3178', '5105', '11145', '4019', '2163', 'ESRI:104999'])(
  "Esri's names for %s are those that PROJ writes",
  async (code) => {
    const crs = lookup(code);
    expect(namesIn(toWkt(crs, 'esri'))).toEqual(namesIn(await proj.write(crs.code, 'esri')));
  },
);

test("Lambert II has the names of ArcGIS's own files", () => {
  expect(namesIn(toWkt(lookup(27572), 'esri'))).toEqual(['GCS_NTF_Paris', 'D_NTF']);
});

test.each(['D_NTF', 'Nouvelle_Triangulation_Francaise_(Paris)'])("Esri's name %s is read alike", (name) => {
  const text = toWkt(lookup(27572), 'esri').replace(/(?<=DATUM\[")[^"]+/, name);
  expect([parseCrs(text).datum.code, identify(text)]).toEqual(['EPSG:6807', 'EPSG:27572']);
});

test.each([
  ['gps', 'EPSG:4326'],
  ['GPS coordinates', 'EPSG:4326'],
  ['lat/long', 'EPSG:4326'],
  ['Google Earth', 'EPSG:4326'],
  ['gps utm 33n', 'EPSG:32633'],
  ['Bing maps', 'EPSG:3857'],
  ['BNG', 'EPSG:27700'],
  ['Holland', 'EPSG:28992'],
  [[-0.1, 51.5], 'EPSG:27700'],
])('search finds %j', (query, code) => expect(search(query)[0].code).toBe(code));

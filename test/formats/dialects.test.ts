import { createTransform, parseCrs } from 'prjkit';
import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../tools/proj.js';
import { expectNear, useProj, warningCodes } from '../support/expect.js';
import { EIFFEL, EIFFEL_LAMBERT } from '../support/texts.js';

const proj = useProj();

describe.each([
  [27572, [2, 47]],
  [2222, [-110, 33]],
  [3035, [5, 50]],
  [32661, [40, 80]],
  [5514, [15, 50]],
  [2056, [8, 47]],
  [2046, [15, -23]],
  [3857, [5, 50]],
])('EPSG:%i as PROJ writes it', (code, place) => {
  test.each(DIALECTS)('in %s', async (dialect) => {
    const [expected] = await proj.project(`EPSG:${code}`, [place]);
    expectNear(parseCrs(await proj.write(`EPSG:${code}`, dialect)).project(place), expected, 0.001);
  });
});

test.each(['wkt2', 'projjson'])(
  '%s keeps the area of use, the axis order, a compound and a dynamic frame',
  async (dialect) => {
    const read = async (code) => parseCrs(await proj.write(`EPSG:${code}`, dialect));
    expect((await read(3832)).areaOfUse).toEqual([98.69, -60, 292, 66.67]);
    expect([(await read(32661)).northingFirst, (await read(3413)).northingFirst]).toEqual([true, false]);
    expect(await read(7405)).toMatchObject({ kind: 'projected', vertical: { name: 'ODN height' }, warnings: [] });
    expect(await read(9000)).toMatchObject({ kind: 'geographic', warnings: [] });
  },
);

test.each(['wkt2', 'wkt2-short', 'projjson'])('a bound CRS in %s gives its shift', async (dialect) => {
  // None of EPSG's, since one of those would have its signs put back.
  const shift = [440, -120, 540, 0.25, 0.35, 0.95, -20];
  const text = await proj.write(`+proj=tmerc +ellps=airy +towgs84=${shift} +type=crs`, dialect);
  expectNear(parseCrs(text).datumShift.toWgs84, shift, 1e-6);
  const turned = parseCrs(text.replace('Position Vector transformation', 'Coordinate Frame rotation'));
  expectNear(turned.datumShift.toWgs84.slice(3), [-0.25, -0.35, -0.95], 1e-6);
});

test('PROJJSON may be an object', async () => {
  const json = JSON.parse(await proj.write('EPSG:27572', 'projjson'));
  expectNear(createTransform('EPSG:4326', json).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
});

test("PROJJSON's numbers may be texts", async () => {
  const text = (await proj.write('EPSG:27572', 'projjson')).replace(/: (-?[\d.]+)(?=,?$)/gm, ': "$1"');
  expect(text).toContain('"6378249.2"');
  expectNear(createTransform('EPSG:4326', text).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
});

test('units that WKT 2 leaves to be inherited get a warning only where it matters', async () => {
  expect(warningCodes(parseCrs(await proj.write('EPSG:2222', 'wkt2-short')))).toEqual(['ambiguous']);
  expect(warningCodes(parseCrs(await proj.write('EPSG:2154', 'wkt2-short')))).toEqual([]);
});

test("WKT 2 may have Esri's names, or PROJ's own", async () => {
  const text = await proj.write('EPSG:3413', 'wkt2');
  const esri = text
    .replace(/METHOD\[[^\]]*\]\]/, 'METHOD["Stereographic_North_Pole"]')
    .replace('Latitude of standard parallel', 'Standard_Parallel_1');
  const [expected] = await proj.project('EPSG:3413', [[10, 80]]);
  expectNear(parseCrs(esri).project([10, 80]), expected, 0.001);
  const own = '+proj=lcca +lat_0=35 +lon_0=37 +x_0=3000 +datum=WGS84 +type=crs';
  expectNear(
    parseCrs(await proj.write(own, 'wkt2')).project([34, 37]),
    (await proj.project(own, [[34, 37]]))[0],
    0.001,
  );
});

test.each([
  "+proj=lcc +lat_1=46d48'N +lat_0=46d48' +k_0=0.99987742 +x_0=600000 +y_0=2200000 +ellps=clrk80ign +pm=paris +towgs84=-168,-60,320",
  'proj=lcc lat_1=46.8 lat_0=46.8 k=0.99987742 x_0=6e5 y_0=22e5 a=6378249.2 b=6356515 pm=2.33722917 towgs84=-168, -60, 320',
  '+title=Lambert II étendu +proj = lcc +lat_1=46.8\n+lat_0=46.8 +lon_0=2.33722917 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +ellps=clrk80ign +towgs84=-168,-60,320 +to_meter=2/2 +no_defs <>',
])('the PROJ string %s is Lambert II', (text) =>
  expectNear(createTransform('EPSG:4326', text).forward(EIFFEL), EIFFEL_LAMBERT, 0.002),
);

test.each([
  ['Projection UTM\r\nZone 11\r\nDatum NAD83\r\nUnits METERS\r\nParameters', 'EPSG:26911', [-118, 34]],
  ['Projection UTM\nZone 33\nDatum WGS84\nYshift 10000000\nParameters', 'EPSG:32733', [16, -20]],
  [
    'Projection UTM\nZone 55\nDatum WGS84\nUnits m\nXshift 500000\nYshift 10000000\nParameters',
    'EPSG:32755',
    [146, -17],
  ],
  ['Projection UTM\nZone -55\nDatum WGS84\nXshift 500000\nParameters', 'EPSG:32755', [146, -17]],
  [
    'Projection UTM\nZone 11\nDatum NAD83\nXshift 1000\nYshift -3000000\nParameters',
    '+proj=tmerc +lon_0=-117 +k=0.9996 +x_0=501000 +y_0=-3000000 +datum=NAD83 +type=crs',
    [-118, 34],
  ],
  [
    'Projection POLAR\nDatum WGS84\nParameters\n0 0 0.0 /* meridian\n-71 0 0 /* true scale\n0\n0',
    'EPSG:3031',
    [100, -70],
  ],
  ['Projection ALBERS\nDatum NAD83\nParameters\n29 30 0\n45 30 0\n-96 0 0\n23 0 0\n0\n0', 'EPSG:5070', [-80, 40]],
  [
    'Projection TRANSVERSE\nSpheroid CLARKE1866\nUnits FEET\nParameters\n0.9999\n-0 30 0\n31 0 0\n152400\n0',
    '+proj=tmerc +k=0.9999 +lon_0=-0.5 +lat_0=31 +x_0=152400 +ellps=clrk66 +units=us-ft +type=crs',
    [1, 33],
  ],
])('the ArcInfo file %j', async (text, meaning, place) =>
  expectNear(parseCrs(text).project(place), (await proj.project(meaning, [place]))[0], 0.001),
);

test.each(['EPSG:4326', 'epsg:3857', 'CRS:84', 'urn:ogc:def:crs:OGC:1.3:CRS84', '+init=epsg:4326'])(
  'the core knows %s',
  (code) => {
    expect(parseCrs(code).datum.code).toBe('EPSG:6326');
  },
);

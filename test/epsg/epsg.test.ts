import { createTransform, parseCrs } from 'prjkit';
import { identify, lookup, withCode } from 'prjkit/epsg';
import { expect, test } from 'vitest';
import { entries } from '../../tools/tables/definitions.js';
import { expectNear, refusal, useProj } from '../support/expect.js';
import { LAMBERT_II, LAMBERT_II_ESRI, projcs } from '../support/texts.js';

const proj = useProj();

test.each([
  27572,
  '27572',
  ' epsg:27572 ',
  'epsg 27572',
  '+init=epsg:27572',
  'urn:ogc:def:crs:EPSG::27572',
  'urn:x-ogc:def:crs:EPSG:6.3:27572',
  'http://www.opengis.net/def/crs/EPSG/0/27572',
])('lookup takes %j', (code) => {
  expect(lookup(code)).toMatchObject({
    code: 'EPSG:27572',
    name: 'NTF (Paris) / Lambert zone II',
    areaOfUse: [-4.87, 42.33, 8.23, 51.14],
  });
});

test('deprecated and Esri codes work', () => {
  expect(lookup(27582).equals(parseCrs(LAMBERT_II))).toBe(true);
  for (const code of [900913, 'EPSG:102100', 'ESRI:102113'])
    expect(lookup(code).equals(parseCrs('EPSG:3857'))).toBe(true);
});

test('the official axis order is kept', () => {
  expect([4326, 3035, 32661, 5041, 3031].map((code) => lookup(code).northingFirst)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('every CRS of the database that can be run comes back from the registry the same', () => {
  const all = [...entries(['EPSG', 'ESRI', 'IGNF'])];
  const rounded = (value) =>
    JSON.stringify(value, (_, one) => (typeof one === 'number' ? Number(one.toPrecision(15)).toPrecision(13) : one));
  const numbersOf = ({ conversion, unit, axes, datum: { ellipsoid, primeMeridian } }) =>
    rounded([
      conversion?.method.name,
      conversion?.values,
      conversion?.sphere,
      unit.factor,
      axes,
      ellipsoid.semiMajorAxis,
      ellipsoid.inverseFlattening,
      primeMeridian.longitude,
    ]);
  const changed = all.filter(({ id, name, definition }) => {
    const crs = lookup(id);
    return crs.code !== id || crs.name !== name || numbersOf(crs.definition) !== numbersOf(definition);
  });
  expect(changed.map(({ id }) => id)).toEqual([]);
  expect(all.length).toBeGreaterThan(9800);
}, 120_000);

test.each([
  ['EPSG:7415', 'RD + NAP height', 'EPSG:28992', 'EPSG:5709'],
  ['EPSG:27572+5720', 'NTF (Paris) / Lambert zone II + NGF-IGN69 height', 'EPSG:27572', 'EPSG:5720'],
  ['urn:ogc:def:crs,crs:EPSG::4326,crs:EPSG::5715', 'WGS 84 + MSL depth', 'EPSG:4326', 'EPSG:5715'],
  ['IGNF:RGF93LAMB93.IGN69', expect.stringContaining('RGF93 Lambert 93 + '), 'IGNF:RGF93LAMB93', 'IGNF:IGN69'],
])('lookup takes the compound %s', (spelling, name, code, heights) => {
  expect(lookup(spelling)).toMatchObject({ name, code, vertical: { code: heights } });
});

test.each([
  ['IGNF:LAMB93', [2, 47]],
  ['IGNF:LAMBE', [2, 47]],
  ['IGNF:MOP90UTM6S', [-149.55, -17]],
])('%s agrees with PROJ, datum shift included', async (code, place) => {
  const [expected] = await proj.transform('EPSG:4326', code, [place]);
  expectNear(createTransform('EPSG:4326', lookup(code.toLowerCase())).forward(place), expected, 0.01);
});

test.each([1, 4978, 'constructor', 'IGNF:NONE', 5720, 'EPSG:27572+4326', 'EPSG:7415+5720', undefined])(
  'lookup refuses %j',
  (code) => expect(refusal(() => lookup(code)).code).toBe('unknown-code'),
);

test.each([
  27572, 2154, 3031, 3413, 3857, 4326, 4269, 26917, 32631, 2263, 31467, 2056, 5514, 2018, 3002, 3182, 6622, 2180,
])("identify finds EPSG:%i from Esri's text", async (code) => {
  const text = await proj.write(`EPSG:${code}`, 'esri');
  expect(identify(text)).toBe(`EPSG:${code}`);
});

test('numbers decide, whatever the name or the code says', () => {
  const renamed = LAMBERT_II_ESRI.replace('NTF_Paris_Lambert_Zone_II', 'Lambert_93');
  expect(identify(renamed)).toBe('EPSG:27572');
  expect(identify(projcs('Mercator_1SP', {}, { more: 'AUTHORITY["EPSG","3857"]' }))).toBe('EPSG:3395');
  for (const changed of [
    LAMBERT_II.replace('600000', '600001'),
    LAMBERT_II.replace('-168', '168'),
    renamed.replace('D_NTF', 'D_Mine'),
  ]) {
    expect(identify(changed)).toBeUndefined();
  }
});

test("withCode adds the code and the axis order, and keeps the text's own shift", async () => {
  expect(withCode(await proj.write('EPSG:3035', 'esri'))).toMatchObject({ code: 'EPSG:3035', northingFirst: true });
  expect(withCode(LAMBERT_II.replace('-168', '-167'))).toMatchObject({
    code: 'EPSG:27572',
    datumShift: { toWgs84: [-167, -60, 320, 0, 0, 0, 0] },
  });
  const own = parseCrs('+proj=tmerc +lon_0=1.234 +datum=WGS84');
  expect(withCode(own)).toBe(own);
});

const withDatum = (text, name) =>
  text
    .replace(/DATUM\["\w+"/, `DATUM["${name}"`)
    .replace(/^PROJCS\["\w+"/, 'PROJCS["a"')
    .replace(/GEOGCS\["\w+"/, 'GEOGCS["b"');

test('with no evidence for the datum there is no code', async () => {
  for (const text of [
    withDatum(await proj.write('EPSG:26913', 'esri'), 'D_unknown'),
    withDatum(await proj.write('EPSG:4326', 'esri'), 'D_MAPINFO'),
    withDatum(await proj.write('EPSG:2154', 'esri'), 'D_Mine'),
    '+proj=utm +zone=35 +ellps=GRS80 +towgs84=0,0,0',
    '+proj=utm +zone=35 +datum=NAD83',
    '+proj=longlat +ellps=GRS80',
    '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy',
  ]) {
    expect(identify(text), text).toBeUndefined();
  }
});

test.each([
  ['+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80', 2154],
  ['+proj=utm +zone=13 +ellps=WGS84', 32613],
  ['+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121', 23031],
])("a national grid, WGS 84's ellipsoid or a listed shift is evidence: %s", (text, code) => {
  expect(identify(text)).toBe(`EPSG:${code}`);
});

test('a parameter that is rounded otherwise does not lead to another datum, and stays as the text has it', async () => {
  const text = (await proj.write('EPSG:2236', 'esri')).replace('0.999941177', '0.9999411764705882');
  expect(withCode(text)).toMatchObject({ code: 'EPSG:2236', parameters: { scaleFactor: 0.9999411764705882 } });
});

test.each([
  ['ETRS89_TM35FIN_E_N', 3067],
  ['ETRS89_UTM_35N', 25835],
  ['unnamed', 25835],
])('among twins, %s is EPSG:%i', async (name, code) => {
  expect(identify((await proj.write('EPSG:25835', 'esri')).replace(/"\w+"/, `"${name}"`))).toBe(`EPSG:${code}`);
});

test("a text with its code may have the datum's shift for another country", async () => {
  const cuba = 'TOWGS84[2.478,149.752,197.726,0.526,-0.498,0.501,0.685],AUTHORITY["EPSG","6267"]';
  const text = (await proj.write('EPSG:26713', 'wkt1')).replace('AUTHORITY["EPSG","6267"]', cuba);
  expect(withCode(text)).toMatchObject({ code: 'EPSG:26713', datumShift: { source: 'text' } });
});

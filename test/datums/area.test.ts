import { reactive, ref } from '@vue/reactivity';
import { createTransform, listShifts, parseCrs, settleShifts, toProjString, toWkt, transformGeoJson } from 'prjkit';
import { identify, lookup, withCode } from 'prjkit/epsg';
import { describe, expect, test } from 'vitest';
import { expectNear, refusal, useProj, warningCodes } from '../support/expect.js';

const proj = useProj();
const esri = (code) => toWkt(lookup(code), 'esri');
const MADRID = [-3.7, 40.4];
const points = (...coordinates) => ({ type: 'MultiPoint', coordinates });

// The coordinates are those of PROJ 9.1 with no grids.
describe.each([
  ['Madrid', 23030, MADRID, [440707.182, 4472597.435]],
  ['Lisbon', 23029, [-9.1, 38.7], [491425.736, 4283694.35]],
  ['Tunis', 23032, [10.2, 36.6], [607414.5, 4051360.513]],
  ['Wisconsin', 26715, [-90.5, 46.4], [692193.382, 5141313.024]],
  ['Mexico', 26714, [-99.1, 19.4], [489532.608, 2144889.916]],
  ['Amchitka, across the antimeridian', 26740, [179, 51.6], [1864875.361, 259063.989]],
  ['Lima', 24878, [-77, -12], [282462.19, 8673024.591]],
  ['Sardinia', 3003, [9.1, 39.9], [1508579.123, 4416669.665]],
  ['Košice', 5514, [21.3, 48.7], [-259805.504, -1241992.84]],
])('in %s', (_, code, place, xy) => {
  test("the area option and the data's own position give PROJ's result", () => {
    expectNear(createTransform('EPSG:4326', parseCrs(esri(code), { area: place })).forward(place), xy, 0.02);
    expectNear(transformGeoJson(points(place), 'EPSG:4326', esri(code)).coordinates[0], xy, 0.02);
    expectNear(transformGeoJson(points(xy), esri(code), 'EPSG:4326').coordinates[0], place, 2e-7);
  });

  test('without them, the accuracy covers the miss', () => {
    const { forward, accuracy, target } = createTransform('EPSG:4326', esri(code));
    const [x, y] = forward(place);
    expect(Math.hypot(x - xy[0], y - xy[1]) * target.metresPerUnit).toBeLessThan(accuracy);
  });
});

test('a chosen shift tells its operation and area', () => {
  expect(parseCrs(esri(23030), { area: MADRID })).toMatchObject({
    warnings: [],
    datumShift: { source: 'table', operation: 'EPSG:1633', accuracy: 1.5, area: [-7.54, 35.95, 3.39, 43.56] },
  });
});

test('an extent gets a shift that covers all of it, and may cross the antimeridian either way', () => {
  const operation = (code, area) => parseCrs(esri(code), { area }).datumShift.operation;
  expect(operation(4230, [-6, 38, 0, 42])).toBe('EPSG:1633');
  expect(operation(4230, [-6, 38, 10, 50])).toBe('EPSG:1133');
  expect([operation(4267, [173, 52, 179, 53]), operation(4267, [-187, 52, -181, 53])]).toEqual([
    'EPSG:1250',
    'EPSG:1250',
  ]);
  expect(parseCrs(esri(4267), { area: [173, 52, -170, 54] }).datumShift.chosenFor).toEqual([173, 52, 190, 54]);
});

test.each([4267, 4230, 4618, 23030, 26715])('EPSG:%i without a place gets a warning that names area', (code) => {
  const { warnings, datumShift } = parseCrs(esri(code));
  expect(warnings).toEqual([{ code: 'regional-shift', message: expect.stringContaining('area') }]);
  expect(datumShift.accuracy).toBeGreaterThan(10);
});

test.each([27572, 27700, 28992, 31467, 31370, 21781, 26777, 26741, 26917, 30169])('EPSG:%i gets no warning', (code) => {
  expect([parseCrs(esri(code)), lookup(code)].flatMap(warningCodes)).toEqual([]);
});

test('an area that no one shift covers is still warned of, and one off the datum has no accuracy', () => {
  expect(warningCodes(parseCrs(esri(4267), { area: [-120, 20, -70, 60] }))).toEqual(['regional-shift']);
  const swapped = parseCrs(esri(27572), { area: [48.9, 2.3] });
  expect([warningCodes(swapped), swapped.datumShift.accuracy]).toEqual([['regional-shift'], undefined]);
});

test("the text's own shift beats area, unless the table is asked for", () => {
  const text = toWkt(lookup(23030));
  expect(parseCrs(text, { area: MADRID }).datumShift.source).toBe('text');
  const operation = parseCrs(parseCrs(text, { area: MADRID }), { datumShift: 'table' }).datumShift.operation;
  expect(operation).toBe('EPSG:1633');
});

test.each([[[1]], [[1, 2, 3]], [[440000, 4470000]], [[0, 50, 1, 40]], [['1', '2']], [[NaN, 0]], ['Spain'], [null]])(
  'the area %j is refused',
  (area) => expect(refusal(() => parseCrs(esri(4230), { area })).code).toBe('invalid-argument'),
);

test('a listed shift can be used, and is recognised', () => {
  const gibraltar = listShifts(esri(4230)).find(({ operation }) => operation === 'EPSG:1629');
  expect(parseCrs(esri(4230), { datumShift: gibraltar.toWgs84 }).datumShift).toEqual({
    ...gibraltar,
    source: 'option',
  });
  expect(listShifts('+proj=longlat +ellps=intl')).toEqual([]);
});

describe('a CRS whose shift was chosen by area', () => {
  const crs = parseCrs(esri(23030), { area: MADRID });

  test('equals only one with the same shift, but is on the same datum as any', () => {
    expect(crs.equals(parseCrs(lookup(23030), { area: [-4, 38] }))).toBe(true);
    expect([crs.equals(lookup(23030)), lookup(23030).equals(crs)]).toEqual([false, false]);
    const transform = createTransform(crs, lookup(23030));
    expect([transform.forward([440000, 4470000]), transform.accuracy]).toEqual([[440000, 4470000], 0]);
  });

  test.each([
    ['JSON', JSON.stringify],
    ['WKT 1', toWkt],
    ['WKT 2', (one) => toWkt(one, 'wkt2')],
    ['a PROJ string', toProjString],
  ])('keeps it in %s', (_, write) => {
    const again = parseCrs(write(crs));
    expect([again.equals(crs), again.warnings]).toEqual([true, []]);
  });

  test("keeps its accuracy in JSON, is written by name in Esri's text, and is identified", () => {
    expect(parseCrs(JSON.stringify(crs)).datumShift).toMatchObject({ accuracy: 1.5, operation: 'EPSG:1633' });
    expect(toWkt(crs, 'esri')).toBe(esri(23030));
    expect([identify(crs), withCode(crs).datumShift.operation]).toEqual(['EPSG:23030', 'EPSG:1633']);
  });

  test('works behind a Proxy, and does not follow a change to the array that it was given', () => {
    const area = reactive([...MADRID]);
    const proxy = ref(parseCrs(esri(23030), { area })).value;
    area[1] = 55;
    expect(parseCrs(proxy, { datumShift: 'table' }).equals(crs)).toBe(true);
  });
});

describe('settleShifts', () => {
  const operations = (...input) => settleShifts(...input).map(({ datumShift }) => datumShift.operation);

  test('gives one data set one shift, which later data does not change', () => {
    expect(operations(points(MADRID, [2.3, 48.9]), 'CRS:84', esri(4230))[1]).toBe('EPSG:1133');
    const pair = settleShifts([{ type: 'Feature', geometry: points(MADRID) }], 'CRS:84', esri(4230));
    expect(operations(points([2.3, 48.9]), ...pair)[1]).toBe('EPSG:1633');
  });

  test('measures data across the antimeridian', () => {
    const [, { datumShift }] = settleShifts(points([179, 51.5], [-176, 52]), 'CRS:84', esri(4267));
    expectNear(datumShift.chosenFor, [179, 51.5, 184, 52], 1e-9);
  });

  test('leaves the usual shift for a map of the world, for no data, and on a datum that coincides with WGS 84', () => {
    const world = points([-170, -60], [-60, 0], [60, 10], [170, 85]);
    const usual = parseCrs(esri(23030)).datumShift.operation;
    for (const data of [world, points(), {}]) expect(operations(data, 'CRS:84', esri(23030))[1]).toBe(usual);
    expect(transformGeoJson(points([-157.8, 21.3]), 'CRS:84', lookup(4269)).coordinates).toEqual([[-157.8, 21.3]]);
  });

  test("gives data in the map's own datum no shift", async () => {
    const [expected] = await proj.project('EPSG:23030', [MADRID]);
    expectNear(transformGeoJson(points(MADRID), esri(4230), esri(23030)).coordinates[0], expected, 0.001);
  });
});

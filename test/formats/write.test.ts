import fc from 'fast-check';
import { createTransform, parseCrs, toProjJson, toProjString, toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test } from 'vitest';
import { expectNear, refusal, SEEDED, useProj } from '../support/expect.js';
import { oneOfEachMethod } from '../support/samples.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, WGS84 } from '../support/texts.js';

const proj = useProj();
const WRITERS = Object.entries({
  wkt1: toWkt,
  esri: (crs) => toWkt(crs, 'esri'),
  wkt2: (crs) => toWkt(crs, 'wkt2'),
  projjson: (crs) => JSON.stringify(toProjJson(crs)),
  proj: toProjString,
});

describe.each(WRITERS)('%s', (dialect, write) => {
  test('PROJ and we read Lambert II back, shift included', async () => {
    const text = write(parseCrs(LAMBERT_II));
    expectNear(createTransform('EPSG:4326', text).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
    expectNear((await proj.transform('EPSG:4326', text, [EIFFEL]))[0], EIFFEL_LAMBERT, 0.002);
  });

  test.each([
    [2222, [-110, 33]],
    [32661, [40, 80]],
    [5513, [15, 50]],
    [2046, [15, -23]],
    [3857, [5, 50]],
    [3375, [102, 4]],
    [9549, [6, 45]],
    [3002, [120, -3]],
  ])('PROJ reads EPSG:%i back', async (code, place) => {
    const [[expected], [actual]] = [
      await proj.project(`EPSG:${code}`, [place]),
      await proj.project(write(lookup(code)), [place]),
    ];
    expectNear(actual, expected, 0.001);
  });

  test('PROJ reads an orthographic on a sphere back, though its datum has an ellipsoid', async () => {
    const text = write(parseCrs(await proj.write('ESRI:102035', 'wkt2')));
    const [expected] = await proj.project('ESRI:102035', [[10, 20]]);
    const [actual] = await proj.project(text.replace('North_Pole_Orthographic', 'unnamed'), [[10, 20]]);
    expectNear(actual, expected, 0.001);
  });

  test('any conic reads back the same', () => {
    const between = (min, max) => fc.integer({ min: min * 1e6, max: max * 1e6 }).map((count) => count / 1e6);
    const conic = fc.tuple(
      fc.constantFrom('lcc', 'aea', 'eqdc'),
      between(5, 80),
      between(5, 80),
      between(-180, 180),
      between(-1e6, 1e6),
      fc.constantFrom('m', 'us-ft', 'link'),
    );
    fc.assert(
      fc.property(conic, ([id, first, second, meridian, easting, unit]) => {
        const crs = parseCrs(
          `+proj=${id} +lat_1=${first} +lat_2=${second} +lon_0=${meridian} +x_0=${easting} +units=${unit} +datum=WGS84`,
        );
        expectNear(parseCrs(write(crs)).project([meridian + 9, 40]), crs.project([meridian + 9, 40]), 1e-4);
      }),
      SEEDED,
    );
  });

  test('a name stays text', () => {
    const name = fc
      .array(fc.constantFrom(...'"\\[](),\n “”\'+=a', ' +proj=merc', '",UNIT["x",2]'))
      .map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(name, (given) => {
        const again = parseCrs(write(parseCrs({ ...toProjJson(parseCrs(WGS84)), name: given })));
        expect(again.equals(parseCrs(WGS84))).toBe(true);
        if (dialect !== 'esri' && dialect !== 'proj') expect(again.name).toBe(given);
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  test("a height's unit and direction are kept", () => {
    const compound = parseCrs(`COMPD_CS["c",${LAMBERT_II},VERT_CS["d",VERT_DATUM["sea",2006],UNIT["foot",0.3048]]]`);
    expect(parseCrs(write(compound)).vertical).toMatchObject({ direction: 'down', unit: { factor: 0.3048 } });
  });

  test('a shift that was turned off stays off', () => {
    expect(parseCrs(write(parseCrs(LAMBERT_II, { datumShift: 'none' }))).datumShift.source).toBe('none');
  });
});

test.each(oneOfEachMethod().map((input) => [parseCrs(input).method.name, parseCrs(input)]))(
  'WKT 1, WKT 2 and PROJJSON can say %s',
  (_, crs) => {
    for (const text of [toWkt(crs), toWkt(crs, 'wkt2'), toProjJson(crs)]) expect(parseCrs(text).equals(crs)).toBe(true);
  },
);

test("Esri's text has Esri's names", () =>
  expect(toWkt(lookup(27700), 'esri')).toContain('GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936"'));

test.each([
  ['a method', () => toProjString(lookup(2985)), 'variant C'],
  ['grads', () => toProjString(lookup(4807)), 'unit'],
  ['a shift', () => toWkt(parseCrs(LAMBERT_II, { datumShift: [1, 2, 3] }), 'esri'), 'datum shift'],
  ['an axis', () => toWkt(lookup(8044), 'esri'), 'axes'],
])('%s that a dialect cannot say is an error', (_, run, words) => {
  expect(refusal(run)).toMatchObject({ code: 'cannot-express', message: expect.stringContaining(words) });
});

test.each(WRITERS.filter(([dialect]) => !['esri', 'proj'].includes(dialect)))(
  "%s gives +datum=WGS84 EPSG's name for the datum",
  (_, write) => {
    expect(write(parseCrs('+proj=laea +lat_0=54 +lon_0=-3 +datum=WGS84'))).toContain('"World Geodetic System 1984"');
  },
);

import { createTransform } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test, vi } from 'vitest';
import { expectNear, refusal, useProj } from '../support/expect.js';
import { ANTARCTIC, EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, WGS84 } from '../support/texts.js';

const proj = useProj();
const toLambert = createTransform('EPSG:4326', LAMBERT_II);
const [X, Y] = EIFFEL_LAMBERT;

test('one 7-parameter datum to another agrees with PROJ both ways', async () => {
  const from = '+proj=tmerc +lon_0=-2 +ellps=airy +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 +type=crs';
  const to =
    '+proj=sterea +lat_0=52 +lon_0=5 +ellps=bessel +towgs84=565.417,50.3319,465.552,-0.398957,0.343988,-1.8774,4.0725 +type=crs';
  const transform = createTransform(from, to);
  expectNear(transform.forward([2e5, 58e5]), (await proj.transform(from, to, [[2e5, 58e5]]))[0], 0.001);
  const [back] = await proj.transform(to, from, [[1e4, 2e4]]);
  for (const run of [transform.inverse, transform.reversed().forward]) expectNear(run([1e4, 2e4]), back, 0.001);
});

test('further ordinates pass through, the input is left alone, and a failure is NaN', () => {
  const point = Object.freeze([...EIFFEL, 35, 7]);
  expectNear(toLambert.forward(point), [X, Y, 35, 7], 0.002);
  for (const bad of [
    [0, 91],
    [NaN, 1],
    [Infinity, 1],
    [null, 1],
    ['2', 48],
  ])
    expect(toLambert.forward([...bad, 5])).toEqual([NaN, NaN, 5]);
  expect(refusal(() => toLambert.forward([1])).code).toBe('invalid-argument');
});

test('the same CRS gives the same numbers, to the bit', () => {
  expect(createTransform(LAMBERT_II, LAMBERT_II).forward([X, Y])).toEqual([X, Y]);
  expect(createTransform('EPSG:4326', lookup(4258)).forward([190.1, 3.3])).toEqual([190.1, 3.3]);
});

test("axisOrder 'declared' follows the axes", () => {
  const declared = createTransform('EPSG:4326', lookup(3035), { axisOrder: 'declared' });
  expectNear(declared.forward([50, 5]), [2999718.85, 3962799.45], 0.01);
  expectNear(declared.forwardExtent([50, 5, 50, 5]), [2999718.85, 3962799.45], 0.01);
  expect(refusal(() => createTransform(WGS84, WGS84, { axisOrder: 'yx' })).code).toBe('invalid-argument');
});

describe('arrays', () => {
  const many = (point, count = 700) => Array.from({ length: count }, () => point).flat();

  test.each([
    [Float64Array, 0.002],
    [Float32Array, 0.5],
    [Array, 0.002],
  ])('%o, in place and not, over several blocks', (Kind, tolerance) => {
    const source = Kind.from(many([...EIFFEL, 9]));
    const copy = toLambert.forwardArray(source, Kind === Array ? [] : new Kind(source.length), 3);
    expectNear(source, many([...EIFFEL, 9]), 1e-5);
    expect(toLambert.forwardArray(source, undefined, 3)).toBe(source);
    for (const result of [copy, source]) expectNear(result, many([X, Y, 9]), tolerance);
    expectNear(toLambert.inverseArray(source, source, 3), many([...EIFFEL, 9]), 1e-5);
  });

  test.each([
    [0, 2],
    [2, 0],
    [1, 0],
  ])('views that overlap, at %i and %i', (from, to) => {
    const whole = new Float64Array(1402);
    whole.set(many(EIFFEL), from);
    expectNear(
      toLambert.forwardArray(whole.subarray(from, from + 1400), whole.subarray(to, to + 1400)),
      many([X, Y]),
      0.002,
    );
  });

  test('a point that fails does not stop the others', () => {
    const result = toLambert.forwardArray([0, 100, ...EIFFEL]);
    expect(result.slice(0, 2)).toEqual([NaN, NaN]);
    expectNear(result.slice(2), [X, Y], 0.002);
  });

  test('a bad call changes nothing', () => {
    const source = Float64Array.of(1, 2, 3, 4);
    for (const rest of [[source, 3], [source, 1], [new Float64Array(2)], [new Int32Array(4)]]) {
      expect(refusal(() => toLambert.forwardArray(source, ...rest)).code).toBe('invalid-argument');
    }
    expect([...source]).toEqual([1, 2, 3, 4]);
  });
});

test('onOutOfRange reports the first such point once, until it is re-armed', () => {
  const onOutOfRange = vi.fn();
  const transform = createTransform('EPSG:4326', LAMBERT_II, { onOutOfRange });
  transform.forward(EIFFEL);
  transform.forwardArray([...EIFFEL, 120, 40, 0, 100]);
  transform.forward([130, 40]);
  transform.rearm();
  transform.inverse([6e5, 3e7]);
  expect(onOutOfRange.mock.calls).toEqual([[[120, 40]], [[6e5, 3e7]]]);
});

test('clamp gives a finite point for one that fails, and moves no other', () => {
  const clamped = createTransform('EPSG:4326', LAMBERT_II, { clamp: true });
  expect(
    [...clamped.forward([0, -90]), ...clamped.forward([0, 95]), ...clamped.inverse([6e5, 3e7])].every(Number.isFinite),
  ).toBe(true);
  expect(clamped.forward([120, 40])).toEqual(toLambert.forward([120, 40]));
  expect(clamped.forward([NaN, 0])).toEqual([NaN, NaN]);
});

describe('extents', () => {
  const polar = createTransform('EPSG:4326', ANTARCTIC);

  test('a curved edge reaches past the corners', async () => {
    const [[, lowest]] = await proj.project('EPSG:2154', [[3, 41]]);
    expectNear([createTransform('EPSG:4326', lookup(2154)).forwardExtent([-5.1, 41, 9.7, 51])[1]], [lowest], 0.001);
  });

  test('a cap becomes the square around it', async () => {
    const [[, radius]] = await proj.project('EPSG:3031', [[0, -70]]);
    expectNear(polar.forwardExtent([-180, -90, 180, -70]), [-radius, -radius, radius, radius], 0.001);
  });

  test.each([[[-1e5, -2e5, 3e6, 1e6]], [[-10, -10, 3e6, 1e6]]])(
    '%j, around the pole off-centre, has every longitude',
    async (extent) => {
      const [[, north]] = await proj.transform('EPSG:3031', 'EPSG:4326', [[3e6, 1e6]]);
      expectNear(polar.inverseExtent(extent), [-180, -90, 180, north], 1e-9);
    },
  );

  test('across the antimeridian, east passes 180', () => {
    expectNear(
      polar
        .inverseExtent([-1e6, -2e6, 1e6, -1e6])
        .filter((_, k) => k % 2 === 0)
        .map((lon) => (lon + 360) % 360),
      [135, 225],
      1e-9,
    );
    const zone = createTransform('EPSG:4326', lookup(32660));
    expect(zone.forwardExtent([175, 0, -178, 10])).toEqual(zone.forwardExtent([175, 0, 182, 10]));
  });

  test('a whole world stays whole, and nothing becomes NaN', () => {
    const web = createTransform('EPSG:3857', 'EPSG:4326');
    expectNear(web.forwardExtent(web.source.extent), [-180, -85.0511287798, 180, 85.0511287798], 1e-8);
    expect(toLambert.inverseExtent([5e5, 2e7, 7e5, 3e7])).toEqual([NaN, NaN, NaN, NaN]);
  });
});

describe('heights', () => {
  const compound = (base, datum, rest) => `COMPD_CS["c",${base},VERT_CS["v",VERT_DATUM["${datum}",2005],${rest}]]`;
  const heights = { heights: true };

  test('on one vertical datum, only unit and direction change', () => {
    const transform = createTransform(
      compound(WGS84, 'IGN69', 'UNIT["metre",1]'),
      compound(LAMBERT_II, 'IGN69', 'UNIT["foot",0.3048],AXIS["d",DOWN]'),
      heights,
    );
    expectNear(transform.forward([...EIFFEL, 304.8, 7]), [X, Y, -1000, 7], 0.002);
    expectNear(transform.forwardArray([...EIFFEL, 304.8], undefined, 3), [X, Y, -1000], 0.002);
  });

  test("an ellipsoidal height goes through the shift, as in the Guidance Note's North Sea example", () => {
    const transform = createTransform('EPSG:4326', '+proj=longlat +ellps=intl +towgs84=-84.87,-96.49,-116.95', heights);
    const [lon, lat, height] = transform.forward([2 + 7 / 60 + 46.38 / 3600, 53 + 48 / 60 + 33.82 / 3600, 73]);
    expectNear([(lon - 2) * 3600 - 420, (lat - 53) * 3600 - 2880], [51.477, 36.565], 0.001);
    expectNear([height], [28.02], 0.01);
  });

  test('different vertical datums are refused, by both names', () => {
    const [one, other] = ['IGN69', 'ODN'].map((datum) => compound(WGS84, datum, 'UNIT["metre",1]'));
    expect(refusal(() => createTransform(one, other, heights))).toMatchObject({
      code: 'vertical-mismatch',
      message: expect.stringMatching(/IGN69.*ODN/),
    });
    expect(refusal(() => createTransform(one, 'EPSG:4326', heights)).message).toMatch(/IGN69.*ellipsoid/);
    expect(createTransform(one, other).forward([1, 2, 3])).toEqual([1, 2, 3]);
  });
});

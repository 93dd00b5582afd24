import fc from 'fast-check';
import { lookup } from 'prjkit/epsg';
import { expect, test } from 'vitest';
import { ALL_METHODS } from '../../src/formats/names.js';
import * as methods from '../../src/methods/all.js';
import { expectNear, SEEDED } from '../support/expect.js';
import { samplesOfAllMethods } from '../support/samples.js';

const samples = samplesOfAllMethods();
const share = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 0, max: 1000 }).map((count) => count / 1000) },
  fc.constantFrom(0, 0.5, 1),
);

test('every method has names and a sample', () => {
  const names = Object.values(methods)
    .map(({ name }) => name)
    .sort();
  expect(ALL_METHODS.map(({ name }) => name).sort()).toEqual(names);
  expect([...new Set(samples.map(({ method }) => method.name))].sort()).toEqual(names);
});

test.each(samples.map((crs) => [crs.method.name, crs]))(
  '%s: inside the bounds, the round trip holds and the extent has the point',
  (_, crs) => {
    const [[west, south, east, north], [minX, minY, maxX, maxY]] = [crs.bounds, crs.extent];
    expect(crs.extent.every(Number.isFinite)).toBe(true);
    fc.assert(
      fc.property(share, share, (across, up) => {
        const place = [west + across * (east - west), south + up * (north - south)];
        const [x, y] = crs.project(place);
        expect(Math.max(minX - x, x - maxX, minY - y, y - maxY) * crs.metresPerUnit).toBeLessThan(1e-4);
        expect(crs.distance(place, crs.unproject([x, y]))).toBeLessThan(0.001);
      }),
      SEEDED,
    );
  },
);

test.each([
  [27572, [2.33722917 - 85, -13.2, 2.33722917 + 85, 89]],
  [3857, [-180, -85.0511287798, 180, 85.0511287798]],
  [3031, [-180, -90, 180, 0]],
  [3413, [-225, 0, 135, 90]],
  [32660, [137, -90, 217, 90]],
])('the bounds of EPSG:%i are those that the manual promises', (code, bounds) =>
  expectNear(lookup(code).bounds, bounds, 1e-9),
);

test("a Mercator's extent is square", () =>
  expectNear(
    lookup(3395).extent,
    [-1, -1, 1, 1].map((sign) => sign * Math.PI * 6378137),
    0.001,
  ));

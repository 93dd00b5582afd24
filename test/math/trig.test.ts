import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arcTan, sinCos } from '../../src/math/trig.js';
import { expectNear, SEEDED } from '../support/expect.js';

const MANY = { ...SEEDED, numRuns: 5000 };
const within = (limit) => fc.integer({ min: -1e9, max: 1e9 }).map((count) => (count / 1e9) * limit);

test("sine and cosine agree with Math's over a turn", () => {
  fc.assert(
    fc.property(within(Math.PI), (angle) => {
      const values = Float64Array.of(angle, 0);
      sinCos(values, 0, 1);
      expectNear(values, [Math.sin(angle), Math.cos(angle)], 1e-15);
    }),
    MANY,
  );
});

test("the arc tangent agrees with Math's in every quadrant", () => {
  fc.assert(
    fc.property(within(7e6), within(7e6), (y, x) => {
      const values = Float64Array.of(y, x);
      arcTan(values, 0, 1);
      expectNear(values, [Math.atan2(y, x)], 1e-15);
    }),
    MANY,
  );
});

test('NaN stays NaN', () => {
  const values = Float64Array.of(NaN, 1, 1, NaN);
  sinCos(values, 0, 1);
  arcTan(values, 2, 3);
  expect([...values]).toEqual([NaN, NaN, NaN, NaN]);
});

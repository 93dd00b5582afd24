import { expect } from 'vitest';

/** Each ordinate is within `tolerance` of the one expected. */
export function expectNear(actual, expected, tolerance) {
  const miss = Math.max(...expected.map((value, k) => Math.abs(actual[k] - value)));
  expect(miss, `${[...actual]} should be ${expected}`).toBeLessThanOrEqual(tolerance);
}

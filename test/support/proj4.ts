import original from 'proj4';
import proj4 from 'prjkit/proj4';
import { expect } from 'vitest';
import { expectNear } from './near.js';

/** The same call gives a result of the same form from both, with numbers within the tolerance. */
export function expectAsProj4(call, tolerance = 0.005) {
  const [ours, theirs] = [proj4, original].map(call);
  const keys = (result) => Object.keys(result).filter((key) => result[key] !== undefined);
  expect(Array.isArray(ours)).toBe(Array.isArray(theirs));
  expect(keys(ours).sort()).toEqual(keys(theirs).sort());
  for (const key of keys(theirs)) {
    if (Number.isFinite(theirs[key])) expectNear([ours[key]], [theirs[key]], tolerance);
    else expect(ours[key]).toEqual(theirs[key]);
  }
}

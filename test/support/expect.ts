import { CrsError } from 'prjkit';
import { afterAll, beforeAll, expect } from 'vitest';
import { openProj } from '../../tools/proj.js';

export { expectNear } from './near.js';

/** The CrsError that `run` throws. */
export function refusal(run) {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(CrsError);
    return error;
  }
  throw new Error('Nothing was refused');
}

export const warningCodes = (crs) => crs.warnings.map(({ code }) => code);

/** PROJ, open for the tests of one file. */
export function useProj() {
  const proj = {};
  beforeAll(async () => void Object.assign(proj, await openProj()));
  afterAll(() => proj.close());
  return proj;
}

export const SEEDED = { seed: 27572, numRuns: 60 };

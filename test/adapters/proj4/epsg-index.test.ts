// The alias beside proj4, on the WKT and the PROJ string of each CRS in epsg-index. Whatever proj4 converts, the alias
// converts to the same centimetre both ways, unless tools/epsg-index/verdicts.csv holds PROJ's answer and that allows it,
// or PROJ corrects the text's rotations too. This takes a seeded twentieth. With EPSG_INDEX=all it takes every one.
import original from 'proj4';
import { parseCrs } from 'prjkit';
import proj4 from 'prjkit/proj4';
import { beforeAll, expect, test, vi } from 'vitest';
import {
  apart,
  compare,
  corrected,
  loadCases,
  readVerdicts,
  seeded,
  shiftIn,
  TOLERANCE,
} from '../../../tools/epsg-index/cases.js';
import { useProj } from '../../support/expect.js';

const proj = useProj();

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
const ids = (dialect, codes) => codes.map((code) => `${code} ${dialect}`);

/** Where PROJ's answer is not ours. `within` is how far, in metres, we may be from it, or from proj4 if it has none. */
const EXCEPTIONS = [
  {
    why: "PROJ has no shift for this text or this place, and EPSG's for the datum is used all the same",
    ids: ids(
      'wkt',
      [5520, 5680, 6325, 6637, 8692, 8693, 9017, 9072, 9474, 9524, 9525, 20062, 20063, 31491, 65061, 104017],
    ),
    within: 250,
  },
  {
    why: "PROJ takes another of the datum's shifts, and proj4, with none, is no nearer",
    ids: ids('wkt', [9475, 102060, 102221, 102555, 102556, 102586, 104131, 104135]),
    within: 'proj4',
  },
  {
    why: "PROJ refuses a scale of −1. The signs are proj4's, and the datum has EPSG's shift",
    ids: ids('wkt', range(102470, 102479)),
    within: 150,
  },
  {
    why: "With +R_A beside a datum PROJ makes latitudes geocentric. The result is PROJ's for the WKT of the same code",
    ids: ids('proj4', [54003, 54029]),
    sameAs: 'wkt',
  },
  {
    why: 'PROJ refuses a line from the equator. From a hair north of it, PROJ and proj4 both give our result',
    ids: ids('proj4', [53025, 54025]),
    nearlyAs: (text) => text.replace('+lat_1=0 ', '+lat_1=0.00001 '),
  },
  {
    why: 'PROJ converts nothing between the Earth and a moon, and these moons are flatter than the core takes',
    ids: [...ids('wkt', [104921, 104963]), ...ids('proj4', [104921, 104963])],
    isRefused: true,
  },
];

const all = loadCases();
const verdicts = readVerdicts();
const ALWAYS = ['27700', '31467', '3857', '2997', '4660', '5513', '3053', '102470', '102480', '54025', '54030'];
const cases = all.filter(
  ({ code }) => process.env.EPSG_INDEX === 'all' || ALWAYS.includes(code) || seeded(code, 0) < 0.05,
);
const TIME = process.env.EPSG_INDEX === 'all' ? 600_000 : undefined;

beforeAll(() => {
  proj4.onWarning = null;
  // proj4 logs each grid that it lacks.
  vi.spyOn(console, 'log').mockImplementation(() => {});
});

function isAllowed({ id, code, text, place }, { ours, theirs, metres }) {
  if (!verdicts.has(id)) return false;
  const { image, accuracy } = verdicts.get(id);
  const exception = EXCEPTIONS.find((one) => one.ids.includes(id));
  if (!ours) return Boolean(exception?.isRefused) && !image;
  if (apart(proj4(text).inverse(ours), place) * 111_320 > 2 * TOLERANCE) return false;
  const miss = apart(ours, image ?? theirs) * metres;
  if (exception?.sameAs) return apart(ours, verdicts.get(`${code} ${exception.sameAs}`).image) < TOLERANCE;
  if (exception?.nearlyAs) return apart(ours, original(exception.nearlyAs(text), place)) < 2;
  if (exception) return miss <= (exception.within === 'proj4' ? apart(theirs, image) * metres : exception.within);
  if (!image) return false;
  // PROJ has a shift for each region, or a grid, where one shift stands for the whole datum here.
  const { source, accuracy: stated = 0 } = parseCrs(text).datumShift;
  return miss <= TOLERANCE || (source === 'table' && miss <= stated + accuracy + 1);
}

const upheld = new Map();

/** Whether PROJ corrects this shift as we do, or for the CRS's code gives a place nearer to ours than to proj4's. */
async function isCorrectionUpheld(shift) {
  const first = all.find(({ text }) => shiftIn(text) === shift);
  const { ours, theirs, metres } = compare(proj4, first);
  const [byText] = await proj.transform('EPSG:4326', first.text, [first.place]);
  if (apart(ours, byText) * metres <= TOLERANCE) return true;
  const [byCode] = await proj.transform('EPSG:4326', `EPSG:${first.code}`, [first.place]);
  return apart(ours, byCode) < apart(theirs, byCode);
}

/** Many CRSs share a shift, so PROJ is asked once. With that shift corrected, proj4 must give our result. */
async function isCorrected({ text, place }, { ours, metres }) {
  const [shift, mended] = [shiftIn(text), corrected(proj4, text)];
  if (!mended) return false;
  if (!upheld.has(shift)) upheld.set(shift, await isCorrectionUpheld(shift));
  return upheld.get(shift) && apart(ours, original(mended, place)) * metres <= TOLERANCE;
}

test(
  'what proj4 converts, the alias converts alike, or as PROJ says',
  async () => {
    const results = cases.map((one) => [one, compare(proj4, one)]).filter(([, result]) => result);
    const faults = [];
    for (const [one, result] of results) {
      if (result.differs && !isAllowed(one, result) && !(await isCorrected(one, result))) faults.push([one, result]);
    }
    expect(faults.map(([{ id }, { ours, theirs }]) => ({ id, ours, theirs }))).toEqual([]);
    expect(results.length).toBeGreaterThan(0.9 * cases.length);
  },
  TIME,
);

/** Fields that proj4 has for a few methods alone, beside those that say the same. */
const UNLIKE = /^(lat1|lat_ts|k0|PROJCS|name|central_meridian|latitude_of_origin|false_easting|false_northing)$/;

function unlikeMembers(theirs, ours, path = '') {
  if (typeof theirs === 'number')
    return Math.abs(theirs - (ours ?? 0)) <= 1e-9 * Math.max(1, Math.abs(theirs)) ? [] : [path];
  if (typeof theirs !== 'object') return theirs === undefined || String(theirs) === String(ours) ? [] : [path];
  const keys = Object.keys(theirs).filter((key) => path || !UNLIKE.test(key));
  return keys.flatMap((key) => unlikeMembers(theirs[key], ours?.[key], `${path}.${key}`));
}

test(
  "a definition has proj4's fields, and proj4's own definition is read as its text is",
  () => {
    const faults = cases.flatMap((one) => {
      const result = compare(proj4, one);
      if (!result?.ours) return [];
      for (const library of [proj4, original]) library.defs('case', one.text);
      const unlike = unlikeMembers(original.defs('case'), proj4.defs('case'));
      // Fields say less than a text, so either library's result will do, with or without the table's datum shift.
      // Those of a CRS in grads do not say that it is.
      const image = proj4(original.defs('case'), one.place);
      const miss = Math.min(apart(image, result.ours), apart(image, result.theirs)) * result.metres;
      if (miss > TOLERANCE && !one.text.includes('"grad"')) unlike.push(`${miss} m`);
      return unlike.map((what) => `${one.id}: ${what}`);
    });
    expect(faults).toEqual([]);
  },
  TIME,
);

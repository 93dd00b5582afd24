// Writes the datum table, field for field as `src/datums/table/packed.ts` reads it.
import { ALPHABET, FIRST_CODE } from '../../src/datums/table/bits.ts';
import { groupBy } from './database.js';

const flag = (value) => (value ? '1' : '0');

function natural(value, order = 0) {
  if (!Number.isSafeInteger(value) || value < 0) throw new Error(`${value} cannot be packed`);
  const digits = (value + 2 ** order).toString(2);
  return '0'.repeat(digits.length - 1 - order) + digits;
}

const signed = (value, order) => flag(value < 0) + natural(Math.abs(value), order);
const list = (items, write) => natural(items.length) + items.map(write).join('');

/** Twelve places drop the noise of binary arithmetic, and no digit that EPSG gives. */
const placesOf = (value) => Number(value.toPrecision(13)).toFixed(12).replace(/0+$/, '').split('.')[1].length;

function decimals(values, order) {
  const places = Math.max(...values.map(placesOf));
  return natural(places) + values.map((value) => signed(Math.round(value * 10 ** places), order + 3 * places)).join('');
}

const hundredths = (area) => area.map((degrees) => Math.round(100 * degrees));

function areaOfDatum(area) {
  const [west, south, east, north] = hundredths(area);
  return signed(west, 13) + signed(south, 12) + natural(east - west, 9) + natural(north - south, 9);
}

/** `earlier` holds the datum's area and those of its shifts so far, and gains this one if it is new. */
function areaOfShift(area, earlier) {
  const index = earlier.findIndex((other) => hundredths(other).join() === hundredths(area).join());
  if (index >= 0) return natural(index && 1 + earlier.length - index);
  earlier.push(area);
  const [west, south, east, north] = hundredths(area);
  const [datumWest, datumSouth] = hundredths(earlier[0]);
  const size = natural(east - west, 8) + natural(north - south, 8);
  return natural(1) + signed(west - datumWest, 8) + signed(south - datumSouth, 8) + size;
}

function parameters(values) {
  const [translation, rotation, scale] = [values.slice(0, 3), values.slice(3, 6), values.slice(6)];
  if (!values.some(Boolean)) return flag(false);
  const rest = values.slice(3).some(Boolean) ? flag(true) + decimals(rotation, 0) + decimals(scale, 2) : flag(false);
  return flag(true) + decimals(translation, 7) + rest;
}

/** EPSG writes 999 for an accuracy that it does not know. */
const accuracyOf = ({ accuracy }) => (accuracy < 999 ? Number(accuracy.toFixed(3)) : -1);

const ellipsoidOf = ({ ellipsoid: { a, rf } }) => `[${Number(a.toFixed(4))}, ${Number(rf.toFixed(9))}]`;

/** The distinct results of `valueOf`, the most common first. */
const byFrequency = (items, valueOf) =>
  [...groupBy(items, valueOf)].sort((one, other) => other[1].length - one[1].length).map(([value]) => value);

function toText(bits) {
  return bits.replace(/.{1,6}/g, (sextet) => ALPHABET[parseInt(sextet.padEnd(6, '0'), 2)]);
}

export const packShifts = (shifts) => toText(list(shifts, parameters));

/** A part of the table. `datums` are in the order of their first codes. */
export function pack(datums) {
  const ellipsoids = byFrequency(datums, ellipsoidOf);
  const accuracies = byFrequency(
    datums.flatMap(({ routes }) => routes),
    accuracyOf,
  );
  const rows = datums.map((datum) => {
    const areas = [datum.area];
    const shift = (route) =>
      [
        list(route.codes, (code) => natural(code - FIRST_CODE, 10)),
        natural(accuracies.indexOf(accuracyOf(route)), 1),
        parameters(route.values),
        areaOfShift(route.area, areas),
        flag(route.isOffshore),
      ].join('');
    const ellipsoid = natural(ellipsoids.indexOf(ellipsoidOf(datum)));
    return toText(ellipsoid + areaOfDatum(datum.area) + list(datum.routes, shift) + flag(datum.coincides));
  });
  const codeSteps = datums.map(({ codes }, k) => codes[0] - (datums[k - 1]?.codes[0] ?? 0));
  const lines = datums.map(({ hashes }, k) => `${hashes.join('')} ${rows[k]}`).join('\n');
  return { ellipsoids: ellipsoids.map((text) => JSON.parse(text)), accuracies, codeSteps, lines };
}

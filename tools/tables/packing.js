// Packs datums into the string of bits that `src/datums/packed.ts` reads.
import { HASH_BITS } from '../../src/datums/name-hash.ts';
import { ALPHABET } from '../../src/datums/packed.ts';
import { groupBy } from './database.js';

const bits = (value, count) => (count ? value.toString(2).padStart(count, '0') : '');

function natural(value, order = 0) {
  if (!(value >= 0)) throw new Error(`${value} cannot be packed`);
  const digits = (value + 2 ** order).toString(2);
  return '0'.repeat(digits.length - 1 - order) + digits;
}

const signed = (value, order) => (value < 0 ? '1' : '0') + natural(Math.abs(value), order);

function decimals(values, order) {
  const places = Math.max(...values.map((value) => String(value).split('.')[1]?.length ?? 0));
  return natural(places) + values.map((value) => signed(Math.round(value * 10 ** places), order + 3 * places)).join('');
}

/** The distinct results of `encode`, the most common first. */
const byFrequency = (items, encode) =>
  [...groupBy(items, encode)].sort((one, other) => other[1].length - one[1].length).map(([encoded]) => encoded);

const figureOf = ({ semiAxes: [a, b] }) =>
  signed(Math.round((a - 6378137) * 10), 11) + signed(Math.round((b - 6356752) * 10), 11);
const accuracyOf = ({ accuracy }) => decimals([accuracy ?? -1], 3);

function shift({ values, area }, hasArea) {
  const [translation, rotation, scale] = [values.slice(0, 3), values.slice(3, 6), values.slice(6)];
  const [west, south, east, north] = area.map((degrees) => 4 * degrees);
  return [
    translation.some(Boolean) ? `1${decimals(translation, 7)}` : '0',
    values.slice(3).some(Boolean) ? `1${decimals(rotation, 0)}${decimals(scale, 2)}` : '0',
    hasArea ? signed(west, 7) + signed(south, 6) + natural(east - west, 4) + natural(north - south, 4) : '',
  ].join('');
}

/** `datums` are in the order of their first codes. */
export function pack(datums) {
  const figures = byFrequency(datums, figureOf);
  const accuracies = byFrequency(
    datums.flatMap(({ shifts }) => shifts),
    accuracyOf,
  );
  const rows = datums.map((datum, k) => {
    const {
      codes: [code, ...twins],
      hashes,
      shifts,
    } = datum;
    return [
      natural(code - (datums[k - 1]?.codes[0] ?? 0) - 1),
      natural(twins.length),
      ...twins.map((twin) => natural(twin, 12)),
      natural(figures.indexOf(figureOf(datum))),
      natural(hashes.length - 1, 1),
      ...hashes.map((hash) => bits(hash, HASH_BITS)),
      natural(shifts.length - 1),
      ...shifts.map((one) => natural(accuracies.indexOf(accuracyOf(one)), 1) + shift(one, shifts.length > 1)),
    ].join('');
  });
  const all = [figures, accuracies, rows].map((list) => natural(list.length) + list.join('')).join('');
  const values = all.match(/.{1,6}/g).map((sextet) => parseInt(sextet.padEnd(6, '0'), 2));
  return values.map((value) => ALPHABET[value]).join('');
}

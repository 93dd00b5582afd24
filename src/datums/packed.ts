// Unpacks the generated datum table. It is a string of bits, half the size of the same numbers in decimal, which the
// core has no room for. `tools/tables/packing.js` writes it, field for field as it is read here.
// It compresses best at the start of a bundle, so each module on the way to it imports it first.
import { PACKED } from './table.generated.js';
import type { Extent } from '../math/points.js';
import { HASH_BITS } from './name-hash.js';

export interface TableShift {
  toWgs84: number[];
  accuracy: number | undefined;
  area: Extent;
}

export interface KnownDatum {
  /** EPSG's code, then those of the same datum with other prime meridians. */
  codes: number[];
  hashes: number[];
  /** The ellipsoid's semi-axes in metres, to a decimetre: they only confirm a match. */
  semiAxes: number[];
  /** The most accurate first. */
  shifts: TableShift[];
}

/** The 64 characters most common in minified code, with which the table shares its gzip blocks. */
export const ALPHABET = ' &()*+,-./0123456789:;=>?ACEFGMNOPSW[]abcdefghiklmnoprstuvwxy{|}';

export function unpack(): KnownDatum[] {
  let at = 0;
  let held = 0;
  let heldCount = 0;
  function bits(count: number): number {
    for (; heldCount < count; heldCount += 6) held = (held << 6) | ALPHABET.indexOf(PACKED[at++]);
    return (held >> (heldCount -= count)) & ((1 << count) - 1);
  }
  /** An exponential Golomb code, shortest for numbers of up to `order` bits. */
  function natural(order = 0): number {
    let length = order;
    while (!bits(1)) length++;
    return bits(length) + (1 << length) - (1 << order);
  }
  const signed = (order: number) => (bits(1) ? -1 : 1) * natural(order);
  function list<T>(count: number, read: () => T): T[] {
    const items = [];
    while (count--) items.push(read());
    return items;
  }

  /** Numbers with one count of decimals, of about `order` bits before the point. */
  function decimals(count: number, order: number): number[] {
    const places = natural();
    return list(count, () => signed(order + 3 * places) / 10 ** places);
  }

  // The values that datums and shifts share, the most common first. An accuracy of -1 is unknown.
  const figures = list(natural(), () => [6378137 + signed(11) / 10, 6356752 + signed(11) / 10]);
  const accuracies = list(natural(), () => decimals(1, 3)[0]);

  function shift(hasArea: boolean): TableShift {
    const accuracy = accuracies[natural(1)];
    const toWgs84 = bits(1) ? decimals(3, 7) : [0, 0, 0];
    toWgs84.push(...(bits(1) ? [...decimals(3, 0), ...decimals(1, 2)] : [0, 0, 0, 0]));
    const [west, south, width, height] = hasArea
      ? [signed(7), signed(6), natural(4), natural(4)].map((n) => n / 4)
      : [-180, -90, 360, 180];
    return {
      accuracy: accuracy < 0 ? undefined : accuracy,
      toWgs84,
      area: [west, south, west + width, south + height],
    };
  }

  let code = 0;
  return list(natural(), () => {
    const codes = [(code += 1 + natural()), ...list(natural(), () => natural(12))];
    const semiAxes = figures[natural()];
    const hashes = list(1 + natural(1), () => bits(HASH_BITS));
    const count = 1 + natural();
    return { codes, semiAxes, hashes, shifts: list(count, () => shift(count > 1)) };
  });
}

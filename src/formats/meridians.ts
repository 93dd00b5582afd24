import { quote, type Warn } from '../definition/errors.js';
import { simplify } from '../definition/names.js';

/** EPSG's named prime meridians, in degrees from Greenwich. */
export const MERIDIANS = new Map(
  Object.entries({
    greenwich: 0,
    lisbon: -(9 + 7 / 60 + 54.862 / 3600),
    paris: 2.33722917,
    bogota: -(74 + 4 / 60 + 51.3 / 3600),
    madrid: -3.687375,
    rome: 12 + 27 / 60 + 8.4 / 3600,
    bern: 7 + 26 / 60 + 22.5 / 3600,
    jakarta: 106 + 48 / 60 + 27.79 / 3600,
    ferro: -(17 + 40 / 60),
    brussels: 4.367975,
    stockholm: 18 + 3 / 60 + 29.8 / 3600,
    athens: 23.7163375,
    oslo: 10 + 43 / 60 + 22.5 / 3600,
    parisrgs: 2 + 20 / 60 + 13.95 / 3600,
    copenhagen: 12.57775,
  }),
);

/**
 * The longitude of a prime meridian whose unit is in doubt. The name settles whether `value` is degrees or grads, and
 * restores digits that were rounded away; `degrees` is what the text's own rules make of it.
 */
export function meridianLongitude(name: string, value: number, degrees: number, warn: Warn): number {
  const known = MERIDIANS.get(simplify(name));
  if (known === undefined || known === degrees) return degrees;
  const decimals = Math.min(12, String(value).split('.')[1]?.length ?? 0);
  for (const size of [degrees / value, 1, 0.9]) {
    if (decimals > 1 && Number((known / size).toFixed(decimals)) === value) return known;
    // Authorities differ by a few seconds of arc, as they do for Madrid.
    if (Math.abs(value * size - known) < 0.002) return value * size;
  }
  warn('contradiction', `The prime meridian ${quote(name)} is given as ${degrees}°, which was used, not ${known}°`);
  return degrees;
}

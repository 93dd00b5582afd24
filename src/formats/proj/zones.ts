// `+proj=utm` and `+proj=ups`, which name a zone or a pole in place of their parameters.
import type { Warn } from '../../definition/errors.js';
import type { ParameterValues } from '../../definition/method.js';
import { upsValues, utmValues } from '../../definition/utm.js';
import type { Terms } from './terms.js';

/** PROJ has only `+south`. Undefined when the string does not say. */
function readIsSouth(terms: Terms, warn: Warn): boolean | undefined {
  const south = terms.flag('south');
  const north = terms.flag('north');
  if (south && north) warn('contradiction', 'Both +north and +south are given, and +south was used');
  return south || north ? south : undefined;
}

export function readUps(terms: Terms, warn: Warn): ParameterValues {
  return upsValues(readIsSouth(terms, warn) ?? false);
}

/** proj4 takes `32N`, `32U` or `-32` for zone 32, and looks at neither the letter nor the sign. */
const ZONE = /^(-?)(\d{1,2}(?:\.0*)?)([C-X]?)$/i;

export function readUtm(terms: Terms, warn: Warn): ParameterValues {
  const statedSouth = readIsSouth(terms, warn);
  const written = terms.text('zone');
  const place = terms.place('zone', 'proj');
  if (written === undefined) return utmValues(zoneAt(terms.angle('lon_0')), statedSouth ?? false, place);

  const [, minus, zone, letter] = ZONE.exec(written) ?? [];
  // The latitude bands C to M are south of the equator. S is one north of it, but mostly means "south".
  const looksSouth = Boolean(minus) || /^[C-MS]$/i.test(letter);
  const south = statedSouth ?? looksSouth;
  const values = utmValues(Number(zone), south, place);
  const hemisphere = south ? 'southern' : 'northern';
  if (statedSouth === undefined && looksSouth) {
    warn('ambiguous', `+zone=${written} was read as in the southern hemisphere; say +south or +north`);
  } else if ((minus || letter) && south !== looksSouth && letter.toUpperCase() !== 'S') {
    warn('contradiction', `+zone=${written} is not in the ${hemisphere} hemisphere, which was used`);
  }
  return values;
}

function zoneAt(longitude: number | undefined): number | undefined {
  if (longitude === undefined) return undefined;
  const fromAntimeridian = (((longitude + 180) % 360) + 360) % 360;
  return Math.floor(fromAntimeridian / 6) + 1;
}

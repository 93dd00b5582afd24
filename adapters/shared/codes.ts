// What a CRS is called in requests to a server, and the axis order that goes with that name.
import { createTransform, type Crs } from '../../src/running.js';
import { invalidArgument } from './arguments.js';
import type { MapCrsOptions } from './options.js';

const MADE_UP = 'prjkit:';

export const isMadeUp = (code: string) => code.startsWith(MADE_UP);

/** From the numbers alone, so that a CRS gets the same code in any dialect, and no name from a file reaches a URL. */
function madeUpCode(crs: Crs): string {
  const [west, south, east, north] = crs.bounds;
  const fromLonLat = createTransform('CRS:84', crs);
  const places = [0.41, 0.57].map((share) => [west + share * (east - west), north - share * (north - south)]);
  // The bounds move with the central meridian, so the images alone are the same in every zone of a family.
  const numbers = places.flatMap((place) => [...place, ...fromLonLat.forward(place)]);
  let hash = 0;
  for (const char of numbers.map((value) => value.toPrecision(11)).join())
    hash = Math.imul(hash, 31) + char.charCodeAt(0);
  return MADE_UP + (hash >>> 0).toString(36);
}

export function codeFor(crs: Crs, { code }: MapCrsOptions): string {
  if (code !== undefined)
    return typeof code === 'string' && code ? code : invalidArgument('The code is empty or not a string');
  const isUsable =
    /^[A-Z]\w{1,15}:[\w.-]{1,40}$/.test(crs.code ?? '') &&
    !crs.warnings.some((warning) => warning.code === 'code-mismatch');
  return isUsable ? crs.code! : madeUpCode(crs);
}

/** No server knows this code, so a request made in it fails and is not answered with a mirrored map. */
export const northUpCode = (code: string) => `${code}:north-up`;

/** Every geographic CRS of EPSG's has latitude first, whatever its text leaves out. */
export function isNorthingFirst(crs: Crs, code: string, { northingFirst }: MapCrsOptions): boolean {
  return northingFirst ?? (crs.northingFirst || (crs.kind === 'geographic' && code.startsWith('EPSG:')));
}

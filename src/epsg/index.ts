import { gridsOf, type PublishedGrid } from '../datums/table/better-grids.js';
import type { Crs, CrsInput } from '../index.js';
import { supplyEverything } from '../read/everything.js';
import { parseCrs, readAtOnce } from '../read/parse.js';
import { REGISTRY } from './bundled.js';
import { bestMatch, completed } from './identify.js';
import { lookupIn } from './lookup.js';

export type { PublishedGrid };
export { guess, type Guess, type GuessOptions } from './guess.js';
export type { CrsSummary } from './listing.js';
export { search, type SearchOptions } from './search.js';

/**
 * The CRS with an EPSG, Esri or IGNF code, in any spelling: a number, `EPSG:n`, `+init=epsg:n`, a URN, an OGC URL, or
 * two codes as in `EPSG:27572+5720`. It works offline.
 */
export function lookup(code: string | number): Crs {
  supplyEverything();
  return lookupIn(REGISTRY, code);
}

/** The code of the registry's CRS with the same datum and coordinates, such as `EPSG:27572`. */
export function identify(input: CrsInput): string | undefined {
  const crs = readAtOnce(input);
  return crs.code === 'CRS:84' ? crs.code : bestMatch(REGISTRY, crs)?.entry.code;
}

/**
 * A CRS with the code, the name, the axis order and the area of use that a .prj lacks; or the CRS itself if `identify`
 * finds none. It keeps its datum shift, its heights, its warnings and the options that it was read with.
 */
export function withCode(input: CrsInput): Crs {
  return completed(REGISTRY, readAtOnce(input));
}

/** The grids that agencies publish for a CRS's datum and area, best first. Nothing is fetched. */
export function gridsFor(input: CrsInput): PublishedGrid[] {
  const { datum, datumShift, homeArea } = parseCrs(input);
  return gridsOf(datum.code, datumShift.chosenFor ?? homeArea);
}

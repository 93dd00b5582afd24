// From the code that a tile service writes to the CRS of its grid.
import type { Crs, CrsInput } from '../crs/types.js';
import { CrsError, refuse } from '../definition/errors.js';

/** A grid's CRS, or a function from its code to it. */
export type GridCrsOption = CrsInput | ((code: string) => CrsInput);

/** `parseCrs`, of the full entry or of the lite one. */
export type ToCrs = (input: CrsInput) => Crs;

/** Other codes that servers use for the same x and y. The order of the axes is settled apart from this. */
const USUAL_CODES = new Map([
  ['CRS:84', 'EPSG:4326'],
  ['IGNF:WGS84G', 'EPSG:4326'],
  ['IGNF:LAMB93', 'EPSG:2154'],
  ['IGNF:LAMBE', 'EPSG:27572'],
  ['EPSG:27582', 'EPSG:27572'],
]);
const OLD_WEB_MERCATOR = /^\w+:(900913|102100|102113|3785)$/;

const usualCode = (code: string) => (OLD_WEB_MERCATOR.test(code) ? 'EPSG:3857' : (USUAL_CODES.get(code) ?? code));
const authorityOf = (code: string) => code.split(':')[0];

/** Codes of two authorities may name one CRS or two, so they give `'unknown'`, as does a missing code. */
export function compareCodes(one: string | undefined, other: string | undefined): 'same' | 'different' | 'unknown' {
  if (!one || !other) return 'unknown';
  const [first, second] = [usualCode(one), usualCode(other)];
  if (first === second) return 'same';
  return authorityOf(first) === authorityOf(second) ? 'different' : 'unknown';
}

/** Whether a service that writes this code should write y before x. IGN's register has the easting first throughout. */
export function declaresNorthingFirst(code: string | undefined, crs: Crs): boolean {
  return code !== 'CRS:84' && !code?.startsWith('IGNF:') && crs.northingFirst;
}

function lookUp(code: string, find: (code: string) => CrsInput, toCrs: ToCrs): Crs {
  try {
    return toCrs(find(code));
  } catch (error) {
    if (!(error instanceof CrsError) || usualCode(code) === code) throw error;
    return toCrs(find(usualCode(code)));
  }
}

export function gridCrs(code: string | undefined, option: GridCrsOption | undefined, toCrs: ToCrs): Crs {
  if (option && typeof option !== 'function') {
    const given = toCrs(option);
    if (compareCodes(code, given.code) !== 'different') return given;
    refuse('invalid-tile-grid', `The tile grid is in ${code}, but the CRS given is ${given.code}`);
  }
  if (!code) refuse('invalid-tile-grid', 'The tile grid names no CRS by code; pass the crs option');
  return lookUp(code, typeof option === 'function' ? option : (builtIn) => builtIn, toCrs);
}

import { ALPHABET } from './bits.js';

/** In characters of six bits each. */
export const HASH_LENGTH = 5;

/** A `datumKey` less the words and the century that spellings of one datum differ in. */
export function plainName(key: string): string {
  return key.replace(/datum|geodetic|19(?=\d\d)/g, '');
}

/**
 * What the table holds in place of a name: 30 bits of the FNV-1a hash of its `plainName`. A name that is not in the
 * table matches one on its ellipsoid less than once in a million times.
 */
export function nameHash(key: string): string {
  let hash = 0x811c9dc5;
  for (const char of plainName(key)) hash = Math.imul(hash ^ char.charCodeAt(0), 0x01000193);
  hash ^= hash >>> 30;
  return Array.from({ length: HASH_LENGTH }, (_, k) => ALPHABET[(hash >>> (6 * k)) & 0b111111]).join('');
}

export const HASH_BITS = 22;

/**
 * What the table holds in place of a name: FNV-1a of its `datumKey`, less the words and the century that spellings of
 * one datum differ in. A stranger's name matches one of the few hundred on its ellipsoid under once in 10,000 times.
 */
export function nameHash(key: string): number {
  let hash = 0x811c9dc5;
  for (const char of key.replace(/datum|geodetic|19(?=\d\d)/g, ''))
    hash = Math.imul(hash ^ char.charCodeAt(0), 0x01000193);
  return (hash ^ (hash >>> HASH_BITS)) & (2 ** HASH_BITS - 1);
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Four characters for a datum key: 24 bits of FNV-1a. The table holds these in place of names, at a third of the size.
 * A stranger's name matches one of the few hundred on its own ellipsoid about twice in 100,000 times.
 */
export function nameHash(key: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < key.length; k++) hash = Math.imul(hash ^ key.charCodeAt(k), 0x01000193);
  hash ^= hash >>> 24;
  return DIGITS[(hash >> 18) & 63] + DIGITS[(hash >> 12) & 63] + DIGITS[(hash >> 6) & 63] + DIGITS[hash & 63];
}

// Bytes to text, whatever saved them.
import { refuse } from '../definition/errors.js';

export const MAX_LENGTH = 2 ** 20;
export const MAX_DEPTH = 64;

/** What Windows-1252 puts at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, so it is spelled out. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) refuse('too-large', 'The definition is larger than 1 MiB');
}

export function checkSignature(start: string): void {
  if (start.startsWith("\0\0'\n"))
    refuse('not-a-crs', 'This is the .shp or .shx of a shapefile; its CRS is in the .prj');
  if (start.startsWith('PK\x03\x04')) refuse('not-a-crs', 'This is a zip archive, not a .prj');
}

export function decode(bytes: Uint8Array): string {
  checkSignature(String.fromCharCode(...bytes.subarray(0, 4)));
  checkLength(bytes.length);
  const [first, second, third, fourth] = bytes;
  // Every dialect starts in ASCII, so UTF-16 without a mark has a zero in every other byte.
  if ((first === 0xff && second === 0xfe) || (first && !second && third && !fourth)) return utf16(bytes, 'utf-16le');
  if ((first === 0xfe && second === 0xff) || (!first && second && !third && fourth)) return utf16(bytes, 'utf-16be');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

function utf16(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(bytes.subarray(0, bytes.length & ~1));
}

/** Drops byte-order marks, also ones decoded with the wrong encoding, and what pads or ends a file. */
export function clean(text: string): string {
  checkSignature(text);
  checkLength(text.length);
  return text
    .replace(/^(\ufeff|ï»¿|ÿþ|þÿ|\ufffd\ufffd)+/, '')
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .replace(/[\u200b\u2060]/g, ' ');
}

/** A decimal number, or NaN. `Number` alone would take blanks, hexadecimal and `Infinity`. */
export function toNumber(text: string): number {
  const plain = text.replace('−', '-');
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

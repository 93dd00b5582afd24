// Bytes to text, whatever saved them.
import { refuse } from '../definition/errors.js';
import { checkNotBinary, checkSignature } from './mistakes.js';

export { toNumber } from '../definition/numbers.js';

export const MAX_LENGTH = 2 ** 20;
export const MAX_DEPTH = 64;

/** What Windows-1252 puts at 0x80 to 0x9F. Some versions of Node decode it as Latin-1, so it is spelled out. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const PRINTABLE_ASCII = /^[ -~]*$/;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) refuse('too-large', 'The definition is larger than 1 MiB');
}

/** Every dialect starts in ASCII, so UTF-16 without a byte-order mark has a zero in every other byte. */
function findUtf16([first, second, third, fourth]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && !second && third && !fourth)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (!first && second && !third && fourth)) return 'utf-16be';
  return undefined;
}

export function decode(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const utf16 = findUtf16(bytes);
  checkSignature(start);
  if (!utf16) checkNotBinary(start);
  checkLength(bytes.length);
  if (utf16) return new TextDecoder(utf16).decode(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** Drops byte-order marks, also ones decoded with the wrong encoding, and what pads or ends a file. */
export function clean(text: string): string {
  // PROJ strings are short and parsed often, so that the checks below would be a good part of their cost.
  if (text[0] === '+' && text.length <= MAX_LENGTH && PRINTABLE_ASCII.test(text)) return text;
  checkSignature(text);
  checkNotBinary(text);
  checkLength(text.length);
  return text
    .replace(/^(\ufeff|ï»¿|ÿþ|þÿ|\ufffd\ufffd)+/, '')
    .replaceAll('\0', '')
    .replaceAll('\x1a', '')
    .replace(/[\u200b\u2060]/g, ' ');
}

/** What was copied with a Markdown fence around it, or with the quotes of a program's string or a spreadsheet's cell. */
export function unwrapped(source: string): string {
  const text = source.trim();
  if (text.startsWith('```') && text.endsWith('```')) return text.slice(0, -3).replace(/^```\w*/, '');
  if (!/^["'`][^"'`]/.test(text)) return source;
  const end = /[;,]$/.test(text) ? text.length - 1 : text.length;
  // The closing quote may be lost.
  const inner = text[end - 1] === text[0] ? text.slice(1, end - 1) : text.slice(1);
  const hasDoubledQuotes = /^[^"]*""[^,]/.test(inner);
  return hasDoubledQuotes ? inner.replaceAll('""', '"') : inner;
}

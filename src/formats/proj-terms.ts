import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import { DEGREE } from '../math/angles.js';
import { toNumber } from './text.js';

/** These change nothing about where a point is, or nothing that reaches a millimetre. */
const HARMLESS = /^(no_defs|wktext|type|approx|algo)$/;
const SEXAGESIMAL = /^([+-]?)([\d.]{1,20})(?:[d°](?:([\d.]{1,20})')?(?:([\d.]{1,20})"?)?)?([nsew]?)$/i;

/** The `+key=value` terms of a PROJ string. It notes which were read, so that none is dropped without a word. */
export class Terms {
  private readonly terms = new Map<string, { value: string; place: Place; read?: boolean }>();

  constructor(source: string, within?: Place) {
    // A title runs to the next plus sign, and a list may have spaces after its commas.
    for (const match of source.matchAll(
      /\+?(title)=([^+]*)|\+?([^\s=]+)(?:[ \t]{0,9}=[ \t]{0,9}((?:, {1,9}(?!\+[a-z])|\S)*))?/g,
    )) {
      const written = match[1] ?? match[3];
      const key = /^R(_[A-Za-z]+)?$/.test(written) ? written : written.toLowerCase();
      const value = (match[2] ?? match[4] ?? '').trim();
      const place = within ?? { source, offset: match.index };
      const before = this.terms.get(key);
      if (before && before.value !== value)
        refuse('invalid-value', `${quote(`+${key}`)} is given twice, with different values`, place);
      if (key !== '<>') this.terms.set(key, { value, place });
    }
  }

  place(...keys: string[]): Place {
    return this.terms.get(keys.find((key) => this.terms.has(key))!)?.place ?? {};
  }

  text(key: string): string | undefined {
    const term = this.terms.get(key);
    if (term) term.read = true;
    return term?.value;
  }

  flag(key: string): boolean {
    return !/^f/i.test(this.text(key) ?? 'false');
  }

  oneOf(key: string, pattern: RegExp): string | undefined {
    const value = this.text(key)?.toLowerCase();
    return value === undefined || pattern.test(value) ? value : this.invalid(key);
  }

  number(key: string): number | undefined {
    const parts = this.text(key)?.split('/').map(toNumber);
    return parts && this.finite(key, parts.length > 2 ? NaN : parts[0] / (parts[1] ?? 1));
  }

  numbers(key: string): number[] | undefined {
    return this.text(key)
      ?.split(',')
      .map((part) => this.finite(key, toNumber(part.trim())));
  }

  /** Degrees from `46.8`, `46d48'N` or `0.8168r`. */
  angle(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    if (/r$/i.test(text)) return this.finite(key, toNumber(text.slice(0, -1)) / DEGREE);
    const [whole, sign, degrees, minutes = 0, seconds = 0, side] = SEXAGESIMAL.exec(text) ?? [];
    if (!whole) return this.finite(key, toNumber(text));
    const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
    return this.finite(key, sign === '-' || /[sw]/i.test(side) ? -size : size);
  }

  finish(warn: Warn): void {
    for (const [key, { value, place, read }] of this.terms) {
      if (read || HARMLESS.test(key)) continue;
      if (toNumber(value) !== 0 && key !== 'over')
        refuse('unknown-parameter', `The term ${quote(`+${key}`)} is not supported here`, place);
      warn('ignored', `The term ${quote(`+${key}`)} was ignored`);
    }
  }

  private finite(key: string, value: number): number {
    return Number.isFinite(value) ? value : this.invalid(key);
  }

  private invalid(key: string): never {
    const value = this.text(key)!;
    const hint = /^[+-]?\d+,\d+$/.test(value) ? '; use a point for the decimal comma' : '';
    refuse('invalid-value', `+${key} cannot be ${quote(value)}${hint}`, this.place(key));
  }
}

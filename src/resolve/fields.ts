// Reading the members of an object that came from a file or a server, and so may hold anything.
import { quote } from '../definition/errors.js';
import { toNumber } from '../formats/text.js';
import { CrsError, type CrsErrorCode } from '../definition/errors.js';

export type Fields = Record<string, unknown>;

export function refuse(code: CrsErrorCode, message: string): never {
  throw new CrsError(code, message);
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A member that should be an object, or an empty one if it is not. */
export const fieldsOf = (value: unknown): Fields => (isFields(value) ? value : {});

export const hasAny = (fields: Fields, names: string[]) => names.some((name) => fields[name] !== undefined);

/** The first of these members that is a text with something in it. Readers of C strings may leave the zero on. */
export function textOf(fields: Fields, ...names: string[]): string | undefined {
  const texts = names.map((name) => fields[name]).filter((value) => typeof value === 'string');
  return texts.map((text) => text.replaceAll('\0', '').trim()).find(Boolean);
}

/** No member that is read here has more numbers than a datum shift. */
const MOST_NUMBERS = 7;

function itemsOf(value: unknown): ArrayLike<unknown> {
  if (typeof value === 'string') return value.match(/[^\s,[\]{}]+/g) ?? [];
  return Array.isArray(value) || ArrayBuffer.isView(value) ? (value as ArrayLike<unknown>) : [value];
}

/** A member that is a number, a list of them or a text of them. It is empty if the member is missing. */
export function numbersOf(fields: Fields, name: string): number[] {
  const items = itemsOf(fields[name] ?? []);
  if (items.length > MOST_NUMBERS) refuse('invalid-value', `${name} has ${items.length} values`);
  return Array.from(items, (item) => {
    const isPlain = ['string', 'number', 'bigint'].includes(typeof item);
    const number = isPlain ? toNumber(String(item)) : NaN;
    if (Number.isFinite(number)) return number;
    refuse('invalid-value', `${name} has ${isPlain ? quote(String(item)) : 'something else'} where a number belongs`);
  });
}

/** The first of these members that is there, which must be one number. */
export function numberOf(fields: Fields, ...names: string[]): number | undefined {
  for (const name of names) {
    const numbers = numbersOf(fields, name);
    if (numbers.length === 1) return numbers[0];
    if (numbers.length > 1) {
      refuse('invalid-value', `${name} has ${numbers.length} numbers, not one; for a decimal comma, use a point`);
    }
  }
}

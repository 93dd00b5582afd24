import { refuse } from '../../definition/errors.js';

type Part = string | number | false | undefined;

/** A WKT node. Parts that are undefined or false are left out; names must come through `text`. */
export function node(keyword: string, ...parts: Part[]): string {
  const written = parts.filter((part) => part !== undefined && part !== false);
  return `${keyword}[${written.map((part) => (typeof part === 'number' ? String(part).toUpperCase() : part)).join(',')}]`;
}

export function text(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A value that went through a change of unit, without the noise in its last digits. */
export function inUnit(value: number, factor: number): number {
  return factor === 1 ? value : Number((value / factor).toPrecision(15));
}

export function splitCode(code: string): [authority: string, id: string] {
  const colon = code.indexOf(':');
  return [code.slice(0, colon), code.slice(colon + 1)];
}

export function cannotExpress(dialect: string, what: string): never {
  refuse('cannot-express', `${dialect} cannot express ${what}`);
}

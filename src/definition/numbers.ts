const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A decimal number, or NaN. `Number` alone would take blanks, hexadecimal and `Infinity`. */
export function toNumber(text: string): number {
  const plain = text[0] === '−' ? `-${text.slice(1)}` : text;
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

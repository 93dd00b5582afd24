// Values as JavaScript source, laid out for people to read.

const WIDTH = 120;

/** A piece of source, such as an imported name. */
export class Source {
  constructor(readonly text: string) {}
}

/**
 * All but plain ASCII is escaped, and so is `<`. A name from a file can then neither end an inline script, nor hide
 * in marks of direction, nor be garbled by a shell that recodes what it redirects.
 */
function stringLiteral(text: string): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${text.replace(/[\\']/g, '\\$&').replace(/[^ -~]|</g, escaped)}'`;
}

/** `indent` is that of the line that the value starts on, and `column` is where. Keys must be plain words. */
export function literal(value: unknown, indent = '', column = 0): string {
  if (value instanceof Source) return value.text;
  if (typeof value === 'string') return stringLiteral(value);
  if (Object.is(value, -0)) return '-0';
  if (typeof value !== 'object') return String(value);
  const isArray = Array.isArray(value);
  const inner = `${indent}  `;
  const items = Object.entries(value!)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => {
      const start = isArray ? '' : `${key}: `;
      return start + literal(item, inner, inner.length + start.length);
    });
  const [open, close] = isArray ? '[]' : '{}';
  const onOneLine = isArray ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (column + onOneLine.length < WIDTH) return onOneLine;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close}`;
}

// Enough of XML for WMTS capabilities, since the core has no DOM. It expands no entity that a document declares.
import { refuse } from '../definition/errors.js';

/** Names are without their namespace prefix. */
export interface Element {
  name: string;
  attributes: Map<string, string>;
  children: Element[];
  text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const SKIPPED = [
  ['<![CDATA[', ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<!', '>'],
];

const local = (name: string) => name.slice(name.indexOf(':') + 1);
const unescape = (text: string) =>
  text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-fA-F]{1,5}|\d{1,6}));/g, (_, name?: string, number?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${number}`)),
  );

export function parseXml(source: string): Element {
  const malformed = (offset: number) =>
    refuse('invalid-tile-grid', 'The capabilities are not well-formed XML', { source, offset });
  const open: Element[] = [{ name: '', attributes: new Map(), children: [], text: '' }];
  const start = /<(\/?)([^\s<>/]+)/y;
  const attribute = /\s+([^\s<>/=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  const end = /\s*(\/?)>/y;
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  };

  for (let next; (next = source.indexOf('<', at)) >= 0;) {
    const parent = open.at(-1)!;
    parent.text += unescape(source.slice(at, next));
    at = next;
    const [opener, closer] = SKIPPED.find(([mark]) => source.startsWith(mark, at)) ?? [];
    if (opener) {
      const until = source.indexOf(closer, at);
      if (until < 0) malformed(at);
      if (closer === ']]>') parent.text += source.slice(at + opener.length, until);
      at = until + closer.length;
      continue;
    }
    const [, closing, name] = take(start) ?? malformed(at);
    const element: Element = { name: local(name), attributes: new Map(), children: [], text: '' };
    for (let match; (match = take(attribute));) element.attributes.set(local(match[1]), unescape(match[2] ?? match[3]));
    const [, empty] = take(end) ?? malformed(at);
    if (!closing) parent.children.push(element);
    if (closing && (open.length < 2 || open.pop()!.name !== element.name)) malformed(next);
    if (!closing && !empty) open.push(element);
  }
  return (open.length === 1 && open[0].children[0]) || malformed(source.length);
}

/** The elements at the end of a path of names. */
export function all(element: Element | undefined, ...path: string[]): Element[] {
  const start = element ? [element] : [];
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((one) => one.name === name)),
    start,
  );
}

export function textOf(element: Element | undefined, ...path: string[]): string | undefined {
  return all(element, ...path)[0]?.text.trim();
}

// The registry, with its parts loaded when they are first needed.
import { codeNumber, readSteps } from '../epsg/columns.js';
import { CATALOG } from '../epsg/data/catalog.generated.js';
import type { CrsPartName, PartName, Parts } from '../epsg/packed.js';
import { Registry } from '../epsg/registry.js';
import { need } from '../parts/store.js';

/** For use within `withParts`. */
export function readParts<Name extends PartName>(names: Name[]): Parts[Name][] {
  return need(...names);
}

/** The last of some items in rising order that starts at or before a number, or −1. */
const lastAtOrBefore = (starts: number[], number: number) => starts.filter((start) => start <= number).length - 1;

export function holdersOf(code: string): CrsPartName[] {
  const number = codeNumber(code);
  if (!number) return CATALOG.named[code.split(':')[0]] ?? [];
  const firsts = CATALOG.indexes.map(({ first }) => first);
  const indexName = CATALOG.indexes[lastAtOrBefore(firsts, number)]?.name;
  if (!indexName) return [];
  const [{ runStarts, runParts }] = readParts([indexName]);
  const part = readSteps(runParts)[lastAtOrBefore(readSteps(runStarts), number)];
  return [[...CATALOG.geographic, ...CATALOG.projected][part]?.name ?? 'heights'];
}

/** The same synchronous code serves this registry and the bundled one of `prjkit/epsg`. */
export const registry = /* @__PURE__ */ new Registry({ read: readParts, holdersOf });

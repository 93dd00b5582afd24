import type { ResolvedCrs } from '../crs/resolved.js';
import { quote } from '../definition/errors.js';
import { parse } from '../epsg/build.js';
import type { Registry } from '../epsg/registry.js';
import { CrsError } from '../definition/errors.js';
import type { ProjJson } from '../index.js';
import { refuse } from './fields.js';
import { codeIn, readCode, readText } from './text.js';

/** What a container says of its CRS, which is often the same thing several times. */
export interface Statement {
  /** The container, as a message names it. */
  holder: string;
  /** The fullest first. */
  definitions: (string | ProjJson | undefined)[];
  code?: string;
  /** It has no names, so it counts for less than the code. */
  projString?: string;
}

/** Zero and negative numbers are how these formats say that the CRS is unknown. */
export function numberedCode(number: number | undefined, authority = 'EPSG'): string | undefined {
  return number !== undefined && number > 0 ? `${authority}:${number}` : undefined;
}

/** The one CRS that all the parts of something are in, or undefined if it has no parts. */
export function soleCrs(crss: ResolvedCrs[], parts: string, cure: string): ResolvedCrs | undefined {
  const [first] = crss;
  const other = crss.find((crs) => !crs.equals(first));
  if (!other) return first;
  const names = [first, other].map(({ code, name }) => quote(code ?? name)).join(' and ');
  refuse('invalid-argument', `${parts} are in different CRSs, ${names}: ${cure}`);
}

/**
 * A definition beats the code beside it, which is then checked against it. Where one form cannot be read the next is
 * used, with a warning.
 */
export function readStatement(registry: Registry, { holder, definitions, code: spelling, projString }: Statement) {
  const code = spelling && (codeIn(spelling) ?? spelling);
  const readDefinition = (definition: string | ProjJson) => {
    const crs = typeof definition === 'string' ? readText(registry, definition) : parse(definition);
    return code && !crs.code && !crs.definition.compound ? crs.derive({ code }) : crs;
  };
  const readers: (() => ResolvedCrs)[] = [
    ...definitions.filter((one) => one !== undefined).map((definition) => () => readDefinition(definition)),
    ...(code ? [() => readCode(registry, code)] : []),
    ...(projString ? [() => readText(registry, projString)] : []),
  ];

  let refusal: CrsError | undefined;
  for (const read of readers) {
    try {
      const crs = read();
      // A database may number its own CRSs, so a code that no registry has is no cause for doubt.
      if (!refusal || refusal.code === 'unknown-code') return crs;
      const message = `${holder} has a definition that was passed over: ${quote(refusal.message)}`;
      return crs.derive({}, [{ code: 'ignored', message }]);
    } catch (error) {
      if (!(error instanceof CrsError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal) throw refusal;
  refuse('empty', `${holder} has no CRS`);
}

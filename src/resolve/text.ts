import { asCrs, type ResolvedCrs } from '../crs/crs.js';
import { parseCode } from '../definition/names.js';
import { parse } from '../epsg/build.js';
import { lookupIn } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';

/** The core knows all that the registry does of these, so they cost no download. */
const BUILT_IN = ['EPSG:4326', 'EPSG:3857', 'CRS:84'];

/** A code in the quotes that it was copied with, in a Content-Crs header's angle brackets, or in OGC's square ones. */
const WRAPPED = /^(?:"(.{1,300})"|'(.{1,300})'|(?:content-crs: ?)?<(.{1,300})>|\[(\w{2,12}:[\w.]{1,40})\])$/i;

/** The code that a text is. */
export const codeIn = (text: string) => parseCode(text.trim().replace(WRAPPED, '$1$2$3$4'));

export function readCode(registry: Registry, code: string): ResolvedCrs {
  return BUILT_IN.includes(code) ? parse(asCrs(code)) : lookupIn(registry, code);
}

/** A code, or anything that `parseCrs` reads. */
export function readText(registry: Registry, text: string): ResolvedCrs {
  const code = codeIn(text);
  return code ? readCode(registry, code) : parse(text);
}

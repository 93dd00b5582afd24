// The list of named definitions. As in proj4, they are the properties of the function `defs` itself.
import { CrsError, parseCrs, toProjString } from '../../src/index.js';
import { describe } from './describe.js';
import { isProjString, termsOf, textOf } from './terms.js';
import type { PROJJSONDefinition, ProjectionDefinition } from './types.js';

type Given = string | ProjectionDefinition | PROJJSONDefinition;
const AUTHORITIES = ['EPSG', 'ESRI', 'IAU2000'] as const;
type Coded = Partial<ProjectionDefinition & Record<(typeof AUTHORITIES)[number], string | number>>;

/** Defines a name, or with `null` removes it. Given only a name, it gives the definition. */
export interface Defs {
  (name: string, projection: Given | null): void;
  (list: readonly (readonly (string | Given)[] | string)[]): (ProjectionDefinition | undefined)[];
  (name: string): ProjectionDefinition;
  (definition: Coded): void;
}

export const defs = function (...input: [unknown, (Given | null)?]): unknown {
  const [first, given] = input;
  if (input.length > 1) return define(String(first), given);
  if (typeof first === 'string') return definitionNamed(first);
  if (Array.isArray(first)) return first.map((one) => Reflect.apply(defs, undefined, Array.isArray(one) ? one : [one]));
  const coded = Object(first) as Coded;
  const authority = AUTHORITIES.find((one) => one in coded);
  if (authority) return define(`${authority}:${coded[authority]}`, coded as ProjectionDefinition);
  throw new CrsError('invalid-argument', 'defs takes a name, a name and a definition, or a list of such pairs');
} as Defs;

export function definitionNamed(name: string): ProjectionDefinition | undefined {
  // Every function has a `name` and a `length`, which are no definitions.
  return Object.prototype.propertyIsEnumerable.call(defs, name) ? Reflect.get(defs, name) : undefined;
}

/** Puts a defined code's text in the place of `+init=code`. Beside `+proj` that term counts for nothing, as in proj4. */
export function withoutInit(text: string): string {
  if (!/\+init=/i.test(text) || !isProjString(text)) return text;
  const terms = termsOf(text);
  const code = String(terms.get('init'));
  const { projStr, crsText } = definitionNamed(code.toUpperCase()) ?? definitionNamed(code) ?? {};
  if (terms.has('proj') || !(projStr ?? crsText)) return text;
  for (const term of ['init', 'no_defs', 'type']) terms.delete(term);
  if (!terms.size) return projStr ?? crsText!;
  return `${projStr ?? toProjString(parseCrs(crsText!))} ${textOf(terms)}`;
}

export function refuseCode(code: string): never {
  throw new CrsError('unknown-code', `${JSON.stringify(code)} is not defined: call proj4.defs(code, text) first`);
}

function define(name: string, given: Given | null | undefined): void {
  if (given === null || given === undefined) return void Reflect.deleteProperty(defs, name);
  const isFields = typeof given === 'object' && 'projName' in given;
  const value = isFields ? given : describe(typeof given === 'string' ? withoutInit(given) : JSON.stringify(given));
  Object.defineProperty(defs, name, { value, enumerable: true, writable: true, configurable: true });
}

define('EPSG:4326', '+title=WGS 84 (long/lat) +proj=longlat +ellps=WGS84 +datum=WGS84 +units=degrees');
define('EPSG:4269', '+title=NAD83 (long/lat) +proj=longlat +ellps=GRS80 +datum=NAD83 +units=degrees');
const WEB_MERCATOR = '+a=6378137 +b=6378137 +lat_ts=0.0 +lon_0=0.0 +x_0=0.0 +y_0=0 +k=1.0';
define('EPSG:3857', `+title=WGS 84 / Pseudo-Mercator +proj=merc ${WEB_MERCATOR} +units=m +nadgrids=@null +no_defs`);
for (let zone = 1; zone <= 60; zone++) {
  define(`EPSG:${32600 + zone}`, `+proj=utm +zone=${zone} +datum=WGS84 +units=m`);
  define(`EPSG:${32700 + zone}`, `+proj=utm +zone=${zone} +south +datum=WGS84 +units=m`);
}
const UPS = '+lon_0=0 +k=0.994 +x_0=2000000 +y_0=2000000 +datum=WGS84 +units=m';
define('EPSG:5041', `+title=WGS 84 / UPS North (E,N) +proj=stere +lat_0=90 ${UPS}`);
define('EPSG:5042', `+title=WGS 84 / UPS South (E,N) +proj=stere +lat_0=-90 ${UPS}`);
define('WGS84', defs('EPSG:4326'));
for (const alias of ['EPSG:3785', 'GOOGLE', 'EPSG:900913', 'EPSG:102113']) define(alias, defs('EPSG:3857'));

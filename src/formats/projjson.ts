// PROJJSON is WKT 2 in another notation, so it is turned into the same tree and read by the same code.
import { quote, refuse } from '../definition/errors.js';
import { DEGREE } from '../math/angles.js';
import { refuseJson } from './mistakes.js';
import { checkLength, MAX_DEPTH, toNumber } from './text.js';
import { GEOGRAPHIC } from './wkt/nodes.js';
import type { Node } from './wkt/syntax.js';

export type { ProjJson } from '../crs/types.js';

type Json = Record<string, unknown>;

/** The keyword of each member that holds an object, or a list of them. */
const MEMBERS = Object.entries({
  base_crs: 'BASEGEOGCRS',
  datum: 'DATUM',
  datum_ensemble: 'ENSEMBLE',
  ellipsoid: 'ELLIPSOID',
  prime_meridian: 'PRIMEM',
  conversion: 'CONVERSION',
  transformation: 'ABRIDGEDTRANSFORMATION',
  method: 'METHOD',
  parameters: 'PARAMETER',
  axis: 'AXIS',
  meridian: 'MERIDIAN',
  usages: 'USAGE',
  bbox: 'BBOX',
  id: 'ID',
  ids: 'ID',
  source_crs: 'SOURCECRS',
  target_crs: 'TARGETCRS',
  components: '',
});

/** The members that become a node's values, where that is more than its name. */
const VALUES: Record<string, string[]> = {
  ELLIPSOID: ['name', 'semi_major_axis', 'inverse_flattening'],
  PRIMEM: ['name', 'longitude'],
  PARAMETER: ['name', 'value'],
  PARAMETERFILE: ['name', 'value'],
  AXIS: ['name', 'direction'],
  MERIDIAN: ['longitude'],
  BBOX: ['south_latitude', 'west_longitude', 'north_latitude', 'east_longitude'],
  ID: ['authority', 'code'],
  UNIT: ['name', 'conversion_factor'],
};

const UNITS = new Map([
  ['metre', 1],
  ['degree', DEGREE],
  ['unity', 1],
]);

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isPlain = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number';
const leaf = (keyword: string, ...values: (string | number)[]): Node => ({
  keyword,
  values: values.map(String),
  children: [],
});

function unitNode(unit: unknown): Node {
  const [name, factor] = isObject(unit) ? [unit.name, unit.conversion_factor] : [unit, UNITS.get(unit as string)];
  if (isPlain(name) && isPlain(factor)) return leaf('UNIT', name, factor);
  refuse('invalid-value', `The unit ${quote(isPlain(name) ? name : '')} has no conversion_factor`);
}

/** An ellipsoid by its axes or radius, each perhaps with a unit, to the one form that WKT has. */
function plainEllipsoid(json: Json): Json {
  const metres = (length: unknown) => {
    const [value, factor] = isObject(length) ? [length.value, Number(unitNode(length.unit).values[1])] : [length, 1];
    return isPlain(value) ? toNumber(String(value)) * factor : undefined;
  };
  const a = metres(json.semi_major_axis ?? json.radius);
  const b = metres(json.semi_minor_axis ?? json.radius);
  return {
    name: json.name,
    semi_major_axis: a,
    inverse_flattening: json.inverse_flattening ?? (a && b && (a === b ? 0 : a / (a - b))),
  };
}

function crsKeyword(json: Json): string {
  if (json.type === 'DerivedGeographicCRS') return 'GEOGCRS';
  if (typeof json.type === 'string' && json.type.endsWith('CRS')) return json.type.toUpperCase();
  if (json.type === undefined && json.conversion) return 'PROJCRS';
  refuseJson(json);
}

/** `given` is the keyword that the member holding this object implies, or empty for a CRS, which has its own type. */
function keywordOf(given: string, json: Json, parent: string): string {
  if (!given) return crsKeyword(json);
  if (given === 'DATUM' && parent === 'VERTICALCRS') return 'VDATUM';
  if (given === 'CONVERSION' && GEOGRAPHIC.includes(parent)) return 'DERIVINGCONVERSION';
  const isFileName = typeof json.value === 'string' && Number.isNaN(Number(json.value));
  return given === 'PARAMETER' && parent === 'ABRIDGEDTRANSFORMATION' && isFileName ? 'PARAMETERFILE' : given;
}

/** The node with its values, and with the children that are plain members in PROJJSON. */
function shallowNode(keyword: string, json: Json): Node {
  const node = leaf(keyword);
  for (const member of VALUES[keyword] ?? ['name']) {
    // A measure is a number, or an object with a value and a unit.
    const field = json[member];
    const value = isObject(field) ? field.value : field;
    if (isObject(field)) node.children.push(unitNode(field.unit));
    else if (member === 'longitude') node.children.push(unitNode('degree'));
    if (isPlain(value)) node.values.push(String(value));
    else if (member === 'name') node.values.push('');
  }
  if (json.unit !== undefined) node.children.push(unitNode(json.unit));
  if (keyword === 'ABRIDGEDTRANSFORMATION' && isPlain(json.accuracy)) {
    node.children.push(leaf('OPERATIONACCURACY', json.accuracy));
  }
  if (isPlain(json.remarks)) node.children.push(leaf('REMARK', json.remarks));
  return node;
}

export function projJsonToTree(root: unknown): Node {
  // An object, unlike a text, can share its parts or hold itself, so its size is counted as it is walked.
  let size = 0;

  function convert(given: string, value: unknown, parent: string, depth: number): Node {
    if (depth > MAX_DEPTH) refuse('too-large', `The PROJJSON is nested more than ${MAX_DEPTH} deep`);
    if (!isObject(value)) refuse('syntax', `PROJJSON has something other than an object for ${given || 'a CRS'}`);
    if (given === 'SOURCECRS' || given === 'TARGETCRS') {
      return { ...leaf(given), children: [convert('', value, given, depth + 1)] };
    }
    const json = given === 'ELLIPSOID' ? plainEllipsoid(value) : value;
    const node = shallowNode(keywordOf(given, json, parent), json);
    size += 8 + node.values.join().length;
    checkLength(size);

    const system = isObject(json.coordinate_system) ? json.coordinate_system : {};
    if (isPlain(system.subtype)) node.children.push(leaf('CS', system.subtype));
    for (const [member, keyword] of MEMBERS) {
      const held = (member === 'axis' ? system : json)[member] ?? [];
      for (const item of Array.isArray(held) ? held : [held]) {
        node.children.push(convert(keyword, item, node.keyword, depth + 1));
      }
    }
    return node;
  }

  return convert('', root, '', 1);
}

export function parseJson(source: string): unknown {
  let depth = 0;
  for (let at = 0, quoted = false; at < source.length; at++) {
    const char = source[at];
    if (char === '"') quoted = !quoted;
    else if (quoted) at += char === '\\' ? 1 : 0;
    else if (char === '}' || char === ']') depth--;
    else if ((char === '{' || char === '[') && ++depth > MAX_DEPTH) {
      refuse('too-large', `The JSON is nested more than ${MAX_DEPTH} deep`, { source, offset: at });
    }
  }
  try {
    // JSON does not count a no-break space as white space.
    return JSON.parse(source.replace(/[\u00a0\u202f]/g, ' '));
  } catch (error) {
    if (depth > 0)
      refuse('truncated', 'The text ends before the JSON is closed; it may have been cut short', { source });
    const position = /position (\d+)/.exec(String(error))?.[1];
    refuse('syntax', 'The text is not valid JSON', position ? { source, offset: Number(position) } : undefined);
  }
}

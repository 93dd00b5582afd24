// GeoJSON's `crs` member, which RFC 7946 dropped and GDAL, PostGIS and servers still write, and JSON-FG's `coordRefSys`.
import type { ResolvedCrs } from '../crs/resolved.js';
import { quote } from '../definition/errors.js';
import { MAX_DEPTH } from '../formats/text.js';
import { parse } from '../epsg/build.js';
import { addHeights } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';
import type { CrsWarning } from '../index.js';
import { fieldsOf, isFields, numberOf, refuse, textOf, type Fields } from './fields.js';
import { numberedCode, readStatement, soleCrs } from './statement.js';
import { codeIn, readCode, readText } from './text.js';

const GEOJSON_TYPES = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

const isCrsMember = ({ type, properties }: Fields) =>
  typeof type === 'string' && /^(name|link|epsg|ogc)$/i.test(type) && isFields(properties);

const isFeatures = ({ type }: Fields) => type === 'Feature' || type === 'FeatureCollection';

export const isGeoJson = (fields: Fields) =>
  isCrsMember(fields) || (typeof fields.type === 'string' && GEOJSON_TYPES.test(fields.type));

function readMember(registry: Registry, member: unknown): ResolvedCrs {
  if (member === undefined) return readCode(registry, 'CRS:84');
  if (member === null) refuse('empty', "The GeoJSON's crs member is null, which says that its CRS is not known");
  if (typeof member === 'string') return readText(registry, member);
  if (!isFields(member) || !isCrsMember(member)) {
    refuse('invalid-value', 'The crs member is not of the form { type: "name", properties: { name } }');
  }
  const properties = member.properties as Fields;
  const link = textOf(properties, 'href');
  if (link && !codeIn(link)) {
    refuse('unsupported', `The crs member is a link, which is never followed unasked: pass ${quote(link)} as a URL`);
  }
  const definition = textOf(properties, 'name', 'urn', 'href');
  const code = numberedCode(numberOf(properties, 'code'));
  return readStatement(registry, { holder: 'The crs member', definitions: [definition], code });
}

/** Equal for members that say the same, so that each is read once. */
function keyOf(member: unknown): unknown {
  if (!isFields(member)) return member;
  const { name, urn, href, code } = fieldsOf(member.properties);
  return [member.type, name, urn, href, code].map((one) => (typeof one === 'object' ? '' : String(one))).join('\n');
}

/** No data has this many ways to spell one CRS, so more of them need not be read. */
const MOST_MEMBERS = 100;

/** The different `crs` members at any level, with undefined for geometries that none applies to, and a `coordRefSys`. */
function survey(geojson: Fields): { members: unknown[]; coordRefSys: unknown } {
  const members = new Map<unknown, unknown>();
  let coordRefSys: unknown;

  function visit(object: unknown, isCovered: boolean, depth: number): void {
    if (!isFields(object)) return;
    if (depth > MAX_DEPTH) refuse('too-large', `The GeoJSON has collections nested over ${MAX_DEPTH} deep`);
    const { crs, features, geometries, geometry, coordinates, place } = object;
    // Within a collection, some writers put null on whatever has no member of its own.
    const hasOwn = crs !== undefined && !(crs === null && depth > 0);
    if (hasOwn || (!isCovered && Array.isArray(coordinates) && coordinates.length > 0)) {
      members.set(keyOf(hasOwn ? crs : undefined), hasOwn ? crs : undefined);
    }
    if (members.size > MOST_MEMBERS) refuse('too-large', `The GeoJSON has over ${MOST_MEMBERS} different crs members`);
    coordRefSys ??= [object.coordRefSys, fieldsOf(place).coordRefSys].find((one) => one && !isCrs84(one));
    const children = [features, geometries].find(Array.isArray) ?? [geometry];
    for (const child of children) visit(child, isCovered || hasOwn, depth + 1);
  }

  visit(geojson, false, 0);
  return { members: members.size > 0 ? [...members.values()] : [undefined], coordRefSys };
}

const isCrs84 = (reference: unknown) => typeof reference === 'string' && /CRS:?84h?\]?$/i.test(reference);

const PLACE_PASSED_OVER: CrsWarning = {
  code: 'ignored',
  message:
    "This is JSON-FG, and the CRS is that of each feature's geometry. For the coordinates in place, pass the " +
    'coordRefSys member itself to resolveCrs',
};

export function readGeoJson(registry: Registry, fields: Fields): ResolvedCrs {
  if (isCrsMember(fields)) return readMember(registry, fields);
  const { members, coordRefSys } = survey(fields);
  const crss = members.map((member) => readMember(registry, member));
  const crs = soleCrs(crss, "The GeoJSON's parts", 'read and convert each feature by itself')!;
  return coordRefSys ? crs.derive({}, [PLACE_PASSED_OVER]) : crs;
}

/** A `coordRefSys` that lists a horizontal and a vertical CRS. */
export const isCompoundReference = (input: unknown) =>
  Array.isArray(input) && input.length === 2 && input.every(referenceIn);

/** JSON-FG's `coordRefSys`, from itself or from a geometry that has one. */
export function coordRefSysIn(fields: Fields): unknown {
  if (fields.type === 'Reference' || fields.type === 'PROJJSON') return fields;
  return isFeatures(fields) ? undefined : (fields.coordRefSys ?? undefined);
}

function referenceIn(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value : textOf(fieldsOf(value), 'href');
  return text && !/^\d+$/.test(text) ? codeIn(text) : undefined;
}

export function readCoordRefSys(registry: Registry, member: unknown): ResolvedCrs {
  const [first, heights] = Array.isArray(member) ? member : [member];
  const { value } = fieldsOf(first);
  const code = isCrs84(first) ? 'CRS:84' : referenceIn(first);
  if (!code && !isFields(value)) refuse('invalid-value', "JSON-FG's coordRefSys is not the address of a known CRS");
  const crs = code ? readCode(registry, code) : parse(value as Fields);
  const verticalCode = referenceIn(heights);
  return verticalCode ? addHeights(registry, crs, verticalCode) : crs;
}

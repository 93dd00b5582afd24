// Reads the structure of GeoJSON, and refuses what is none before anything is drawn.
import { invalidArgument } from '../arguments.js';
import type { Feature, Geometry, Line, Position, Simple } from './types.js';

/** How many arrays lie around each position. */
const DEPTHS = new Map([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);

/** Collections within collections, which would otherwise overflow the stack. */
const DEEPEST_COLLECTION = 64;

interface Member {
  type?: unknown;
  features?: unknown;
  geometry?: unknown;
  geometries?: unknown;
  coordinates?: unknown;
}

function listIn(member: Member, name: 'features' | 'geometries', depth: number): unknown[] {
  if (depth > DEEPEST_COLLECTION)
    invalidArgument(`The GeoJSON's collections are nested over ${DEEPEST_COLLECTION} deep`);
  const list = member[name];
  return Array.isArray(list) ? list : invalidArgument(`The GeoJSON has no list of ${name}`);
}

function isNested(value: unknown, depth: number): boolean {
  if (!Array.isArray(value)) return false;
  // GeoJSON lets an empty geometry have no numbers at all.
  if (depth === 0) return value.length === 0 || (typeof value[0] === 'number' && typeof value[1] === 'number');
  return value.every((inner) => isNested(inner, depth - 1));
}

function checkGeometry(given: unknown, depth: number): void {
  const geometry = (given ?? {}) as Member;
  const type = String(geometry.type).slice(0, 40);
  if (type === 'GeometryCollection') {
    for (const inner of listIn(geometry, 'geometries', depth)) checkGeometry(inner, depth + 1);
  } else if (
    !isNested(geometry.coordinates, DEPTHS.get(type) ?? invalidArgument(`"${type}" is not a type of GeoJSON`))
  ) {
    invalidArgument(`The coordinates of a ${type} are not numbers, nested as they should be`);
  }
}

/** Every feature in any GeoJSON object or a list of them. A bare geometry becomes a feature. */
export function featuresOf(given: unknown, depth = 0): Feature[] {
  if (typeof given === 'string') invalidArgument('The GeoJSON is a string; give JSON.parse(text) in its place');
  const member: Member = Array.isArray(given) ? { type: 'FeatureCollection', features: given } : (given ?? {});
  if (member.type === 'FeatureCollection')
    return listIn(member, 'features', depth).flatMap((inner) => featuresOf(inner, depth + 1));
  const feature = (
    member.type === 'Feature' ? member : { type: 'Feature', properties: {}, geometry: member }
  ) as Feature;
  if (feature.geometry) checkGeometry(feature.geometry, depth);
  return [feature];
}

/** A feature for `toGeoJSON` to copy, which gives degrees: without the members that speak of the data's own CRS. */
export function withoutCrs<Given extends Feature>(feature: Given): Given {
  if (!('bbox' in feature || 'crs' in feature)) return feature;
  const copy: Given & { bbox?: unknown; crs?: unknown } = { ...feature };
  delete copy.bbox;
  delete copy.crs;
  return copy;
}

export function firstPosition(geometry: Geometry | null | undefined): Position | undefined {
  if (geometry?.type === 'GeometryCollection') return firstPosition(geometry.geometries[0]);
  let inner: unknown[] | undefined = geometry?.coordinates;
  while (Array.isArray(inner?.[0])) inner = inner[0];
  return inner?.length ? (inner as Position) : undefined;
}

/** Converts each line of a geometry, and keeps their nesting. A point is a line of one position. */
export function mapLines<Made>(geometry: Simple, convert: (line: Line) => Made): Made | Made[] | Made[][] {
  switch (geometry.type) {
    case 'Point':
      return convert([geometry.coordinates]);
    case 'MultiPoint':
    case 'LineString':
      return convert(geometry.coordinates);
    case 'MultiLineString':
    case 'Polygon':
      return geometry.coordinates.map(convert);
    case 'MultiPolygon':
      return geometry.coordinates.map((polygon) => polygon.map(convert));
  }
}

/** A geometry of the same type and nesting, with other lines. */
export function withLines(geometry: Simple, convert: (line: Line) => Line): Simple {
  const lines = mapLines(geometry, convert);
  return { type: geometry.type, coordinates: geometry.type === 'Point' ? lines[0] : lines } as Simple;
}

export function linesOf(geometry: Geometry | null): Line[] {
  if (geometry?.type === 'GeometryCollection') return geometry.geometries.flatMap(linesOf);
  const lines: Line[] = [];
  if (geometry) mapLines(geometry, (line) => lines.push(line));
  return lines;
}

/** A copy with other positions, and none of the members that speak of the old ones. */
export function withPositions<Given extends Geometry>(
  geometry: Given,
  convert: (position: Position) => Position,
): Given {
  if (geometry.type !== 'GeometryCollection') return withLines(geometry, (line) => line.map(convert)) as Given;
  return {
    type: geometry.type,
    geometries: geometry.geometries.map((inner) => withPositions(inner, convert)),
  } as Given;
}

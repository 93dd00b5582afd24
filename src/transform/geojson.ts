import { resolve } from '../crs/crs.js';
import type { CrsInput } from '../crs/types.js';
import { quote, refuse } from '../definition/errors.js';
import type { Line, Position } from './geometry/positions.js';
import { shapesBetween, type Shapes } from './geometry/shapes.js';

/** Options of `transformGeoJson`. */
export interface GeoJsonOptions {
  /** How far, in metres, an edge may stray from its true course. 10 by default. */
  tolerance?: number;
}

interface Member {
  type: string;
  coordinates?: unknown;
  geometry?: Member | null;
  geometries?: Member[];
  features?: Member[];
  bbox?: unknown;
  crs?: unknown;
}

/** How deep each kind of geometry nests its positions. */
const DEPTHS = new Map([
  ['Point', 0],
  ['LineString', 1],
  ['Polygon', 2],
]);

function isNested(value: unknown, depth: number): boolean {
  return (
    Array.isArray(value) && value.every((inner) => (depth ? isNested(inner, depth - 1) : typeof inner === 'number'))
  );
}

function list(members: Member[] | undefined, name: string): Member[] {
  return Array.isArray(members) ? members : refuse('invalid-argument', `The GeoJSON has no list of ${name}`);
}

function convert(member: Member, shapes: Shapes): Member {
  const copy = { ...member };
  // Both describe the coordinates as they were.
  delete copy.bbox;
  delete copy.crs;
  const type = String(copy.type);
  if (type === 'FeatureCollection')
    return { ...copy, features: list(copy.features, 'features').map((one) => convert(one, shapes)) };
  if (type === 'GeometryCollection') {
    return {
      ...copy,
      geometries: list(copy.geometries, 'geometries')
        .map((one) => convert(one, shapes))
        .filter(hasContent),
    };
  }
  if (type === 'Feature') {
    const geometry = copy.geometry && convert(copy.geometry, shapes);
    return { ...copy, geometry: geometry && hasContent(geometry) ? geometry : null };
  }
  const single = type.replace(/^Multi/, '');
  const depth = DEPTHS.get(single) ?? refuse('invalid-argument', `${quote(type)} is not a type of GeoJSON`);
  const given = type === single ? [copy.coordinates] : copy.coordinates;
  if (!isNested(given, depth + 1))
    refuse('invalid-argument', `The coordinates of a ${type} are not nested as they should be`);
  const parts = (given as unknown[]).flatMap<unknown>((part) =>
    depth === 0
      ? shapes.point(part as Position)
      : depth === 1
        ? shapes.line(part as Line)
        : shapes.polygon(part as Line[]),
  );
  return type === single && parts.length === 1
    ? { ...copy, coordinates: parts[0] }
    : { ...copy, type: `Multi${single}`, coordinates: parts };
}

function hasContent({ geometries, coordinates }: Member): boolean {
  return (geometries ?? (coordinates as unknown[])).length > 0;
}

/**
 * A copy of any GeoJSON object in another CRS, fit to draw: edges are densified, cut at the projection's seam and
 * clipped to its bounds. A geometry may become its Multi form, and a feature with nothing left has a null geometry.
 */
export function transformGeoJson<T extends { type: string }>(
  geojson: T,
  from: CrsInput,
  to: CrsInput,
  options?: GeoJsonOptions,
): T {
  const { tolerance = 10 } = options ?? {};
  if (!(tolerance > 0)) refuse('invalid-argument', `The tolerance is ${tolerance}; it must be more than 0`);
  return convert(geojson, shapesBetween(resolve(from), resolve(to), tolerance)) as T;
}

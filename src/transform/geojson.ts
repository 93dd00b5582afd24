import { resolve, type ResolvedCrs } from '../crs/crs.js';
import type { CrsOrCode } from '../crs/types.js';
import { quote, refuse } from '../definition/errors.js';
import { readCrsMembers } from './crs-members.js';
import { MOST_ADDED_POSITIONS } from './geometry/densify.js';
import type { Line, Position } from './geometry/positions.js';
import { shapesBetween, type Shapes } from './geometry/shapes.js';
import { survey, type Member } from './geometry/survey.js';
import { verticesBetween } from './geometry/vertices.js';
import { settleShifts } from './settle.js';

/** Options of `transformGeoJson`. */
export interface GeoJsonOptions {
  /** How far, in metres, an edge may stray from its true course. 10 by default. */
  tolerance?: number;
  /**
   * Where a datum has several shifts and its CRS was given no `area`, the one for the data's position is used. This
   * names the CRSs that keep their own instead, such as that of a map on which the data must agree with other layers.
   */
  keepShift?: 'source' | 'target' | 'both';
  /** For saving: converts each position, and adds, cuts and leaves out nothing. A position that fails is refused. */
  verticesOnly?: boolean;
}

function convertPart(kind: string, part: unknown, shapes: Shapes): unknown[] {
  if (kind === 'Point') return shapes.point(part as Position);
  return kind === 'LineString' ? shapes.line(part as Line) : shapes.polygon(part as Line[]);
}

const hasContent = ({ type, geometries, coordinates }: Member) =>
  (type === 'GeometryCollection' ? geometries! : (coordinates as unknown[])).length > 0;

/** `isKept` says whether a geometry stays once it is converted. */
function convert(member: Member, shapes: Shapes, isKept = hasContent): Member {
  const copy = { ...member };
  // Both describe the coordinates as they were.
  if ('bbox' in copy) delete copy.bbox;
  if ('crs' in copy) delete copy.crs;
  const { type } = member;
  if (type === 'FeatureCollection') {
    copy.features = member.features!.map((feature) => convert(feature, shapes, isKept));
  } else if (type === 'GeometryCollection') {
    copy.geometries = member.geometries!.map((geometry) => convert(geometry, shapes, isKept)).filter(isKept);
  } else if (type === 'Feature') {
    const geometry = member.geometry && convert(member.geometry, shapes, isKept);
    copy.geometry = geometry && isKept(geometry) ? geometry : null;
  } else {
    const isMulti = type.startsWith('Multi');
    const kind = isMulti ? type.slice('Multi'.length) : type;
    const parts = isMulti
      ? (member.coordinates as unknown[]).flatMap((part) => convertPart(kind, part, shapes))
      : convertPart(kind, member.coordinates, shapes);
    const isSingle = !isMulti && parts.length === 1;
    copy.type = isSingle ? kind : `Multi${kind}`;
    copy.coordinates = isSingle ? parts[0] : parts;
  }
  return copy;
}

function pairFor(geojson: Member, from: ResolvedCrs, to: ResolvedCrs, keepShift: GeoJsonOptions['keepShift']) {
  if (keepShift === 'both') return [from, to];
  if (keepShift !== undefined && keepShift !== 'source' && keepShift !== 'target')
    refuse('invalid-argument', `keepShift is 'source', 'target' or 'both', not ${quote(keepShift)}`);
  const [source, target] = settleShifts(geojson, from, to);
  return [keepShift === 'source' ? from : resolve(source), keepShift === 'target' ? to : resolve(target)];
}

/** Whether edges of this length in all might take too many positions, were they curved a few times as the Earth is. */
function mightBeTooMany(length: number, source: ResolvedCrs, tolerance: number): boolean {
  const spacing = Math.sqrt(8 * tolerance * source.datum.ellipsoid.semiMajorAxis);
  return (length * source.metresPerUnit) / spacing > MOST_ADDED_POSITIONS / 10;
}

/**
 * A copy of any GeoJSON object in another CRS, fit to draw: edges are densified, cut at the projection's seams and
 * clipped to what it shows. A geometry may become its Multi form, and a feature with nothing left has a null geometry.
 */
export function transformGeoJson<T extends { type: string }>(
  geojson: T,
  from: CrsOrCode,
  to: CrsOrCode,
  options?: GeoJsonOptions,
): T {
  const { tolerance = 10, keepShift, verticesOnly } = options ?? {};
  if (!(tolerance > 0)) refuse('invalid-argument', `The tolerance is ${tolerance}; it must be more than 0`);
  const length = survey(geojson);
  readCrsMembers(geojson, true);
  const [source, target] = pairFor(geojson, resolve(from), resolve(to), keepShift);
  if (verticesOnly) return convert(geojson, verticesBetween(source, target), () => true) as T;
  const run = (isForecast: boolean) =>
    convert(geojson, shapesBetween(source, target, tolerance, { added: 0, isForecast }));
  // A forecast refuses too much work before the time and the memory are spent on it.
  if (mightBeTooMany(length, source, tolerance)) run(true);
  return run(false) as T;
}

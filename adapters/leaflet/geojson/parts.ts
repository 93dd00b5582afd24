// The layers that draw a feature: one marker, line or polygon for each of its parts.
import type { Feature, Geometry } from 'geojson';
import type { CRS, FeatureGroup, GeoJSONOptions, LatLng, Layer, Polyline } from 'leaflet';
import type { Transform } from '../../../src/running.js';
import { linesOf, mapLines } from '../../shared/features/members.js';
import type { Position, Simple } from '../../shared/features/types.js';
import { replaceVertices } from '../internals.js';
import { L, ringsOf, type Vertices } from '../leaflet.js';
import { planeOf, type Plane } from '../crs/map-plane.js';
import { scratchSpace } from '../crs/scratch-arrays.js';
import { numbersOf } from './read-shape.js';

export interface Part {
  /** The coordinates that it was made from, by which it is found in its feature. */
  readonly source: unknown;
  /** In the data's CRS, with any edits that were made before it was last cut. */
  geometry: Simple;
  /** All of it in WGS 84, uncut. */
  whole: Vertices;
  layer: Layer & { setLatLng?(place: LatLng): unknown };
  /** The vertices that we last gave its layer, by which an edit is told. */
  shown: number[][];
  /** The CRS that they were cut for. */
  cutFor?: CRS;
  /** On a map that repeats: its least and greatest x, and how many worlds to the east of there it is drawn. */
  span?: [west: number, east: number];
  turns?: number;
  /** The group that holds it, in a feature of several parts. */
  group?: FeatureGroup;
  /** Its layer has other vertices than `whole`. */
  isCut?: boolean;
  /** Nothing of it is on the map. */
  isOff?: boolean;
  /** We took it out of its group, and are to put it back. */
  isHidden?: boolean;
}

/** Metres. A vertex that lands this near to its true point is left as it is. */
const SAME_POINT = 0.005;

const space = /* @__PURE__ */ scratchSpace();

function withAltitude(place: LatLng, position: Position): LatLng {
  if (position.length > 2) place.alt = position[2];
  return place;
}

/** A line's places, without any that has none. */
export function placesOf(line: Position[], toDegrees: Transform): LatLng[] {
  const flat = space(2 * line.length);
  line.forEach((position, k) => {
    flat[2 * k] = position[0];
    flat[2 * k + 1] = position[1];
  });
  toDegrees.forwardArray(flat);
  const places: LatLng[] = [];
  line.forEach((position, k) => {
    if (Number.isFinite(flat[2 * k] + flat[2 * k + 1]))
      places.push(withAltitude(new L.LatLng(flat[2 * k + 1], flat[2 * k]), position));
  });
  return places;
}

/** Makes a feature's layer as Leaflet's GeoJSON layer does, and tells which layer draws which part. */
export function buildFeature(feature: Feature, options: GeoJSONOptions, verticesOf: (geometry: Simple) => Vertices) {
  const parts: Part[] = [];

  function groupOf<Member>(members: Member[], buildMember: (member: Member) => Layer | undefined): Layer | undefined {
    const first = parts.length;
    const layers = members.map(buildMember).filter((layer) => layer !== undefined);
    if (!layers.length) return undefined;
    const group = new L.FeatureGroup(layers);
    // Those of a group within this one have theirs already.
    for (const part of parts.slice(first)) part.group ??= group;
    return group;
  }

  function layerOf(geometry: Simple, whole: Vertices, owner: Feature): Layer | undefined {
    if (geometry.type.endsWith('Polygon')) return new L.Polygon(whole, options);
    if (geometry.type !== 'Point') return new L.Polyline(whole as LatLng[], options);
    const [place] = whole as LatLng[];
    if (options.pointToLayer) return options.pointToLayer(owner as Feature<typeof geometry>, place) ?? undefined;
    return new L.Marker(place, options.markersInheritOptions ? options : undefined);
  }

  function build(geometry: Geometry, owner: Feature): Layer | undefined {
    if (geometry.type === 'GeometryCollection') {
      const { properties } = owner;
      return groupOf(geometry.geometries, (inner) => build(inner, { type: 'Feature', properties, geometry: inner }));
    }
    if (geometry.type === 'MultiPoint')
      return groupOf(geometry.coordinates, (coordinates) => build({ type: 'Point', coordinates }, owner));
    const whole = verticesOf(geometry);
    const layer = ringsOf(whole).some((ring) => ring.length > 0) ? layerOf(geometry, whole, owner) : undefined;
    if (layer) parts.push({ source: geometry.coordinates, geometry, whole, layer, shown: numbersOf(layer) });
    return layer;
  }

  return { layer: build(feature.geometry, feature), parts };
}

function landsOn(places: LatLng[], points: Position[], plane: Plane): boolean {
  if (places.length !== points.length) return false;
  const flat = space(2 * places.length);
  places.forEach(({ lng, lat }, k) => {
    flat[2 * k] = lng;
    flat[2 * k + 1] = lat;
  });
  plane.exact.forwardArray(flat);
  const near = SAME_POINT / plane.crs.metresPerUnit;
  return points.every((point, k) => Math.abs(point[0] - flat[2 * k]) + Math.abs(point[1] - flat[2 * k + 1]) < near);
}

/** Whether Leaflet draws a part's own vertices just where they should be, as it does for most. */
function needsNoCut(part: Part, drawn: Simple, plane: Plane): boolean {
  const rings = ringsOf(part.whole);
  const lines = linesOf(drawn);
  return rings.length === lines.length && rings.every((ring, k) => landsOn(ring, lines[k], plane));
}

/** Gives a part's layer the geometry that is to be drawn on a CRS's plane, or notes that there is none. */
export function reshape(part: Part, drawn: Simple | null, crs: CRS): void {
  [part.isOff, part.cutFor, part.turns] = [!drawn, crs, 0];
  if (!drawn || needsNoCut(part, drawn, planeOf(crs))) {
    if (part.isCut) setVertices(part, part.whole);
    part.isCut = false;
    return;
  }
  const unproject = (point: Position) => withAltitude(crs.unproject(new L.Point(point[0], point[1])), point);
  setVertices(
    part,
    mapLines(drawn, (line) => line.map(unproject)),
  );
  part.isCut = true;
}

function setVertices(part: Part, vertices: Vertices): void {
  const { geometry, layer } = part;
  // A shape is reshaped just before it is drawn, so it need not be drawn here.
  if (geometry.type === 'Point') layer.setLatLng?.(vertices[0] as LatLng);
  else replaceVertices(layer as Polyline, vertices);
  part.shown = numbersOf(layer);
}

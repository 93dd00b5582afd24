// On a map that repeats, data that lies across the antimeridian is drawn on whichever copy of it is nearest to the view.
import type { CRS, LatLng, LatLngBounds, Layer } from 'leaflet';
import { linesOf } from '../../shared/features/members.js';
import type { Simple } from '../../shared/features/types.js';
import { planeOf } from '../crs/map-plane.js';
import { replaceVertices } from '../internals.js';
import { L, ringsOf, type Vertices } from '../leaflet.js';
import { isTogether, spanOf } from './join.js';
import type { Part } from './parts.js';
import { verticesOfLayer } from './read-shape.js';

function turned(vertices: Vertices, degrees: number): Vertices {
  return vertices.map((inner) =>
    Array.isArray(inner) ? turned(inner, degrees) : new L.LatLng(inner.lat, inner.lng + degrees, inner.alt),
  ) as Vertices;
}

/** Moves the layer as it is, so that edits go with it. */
function setTurns(part: Part, turns: number): void {
  const degrees = 360 * (turns - part.turns!);
  if (!degrees) return;
  const { layer, shown } = part;
  const vertices = turned(verticesOfLayer(layer), degrees);
  for (const numbers of shown) for (let k = 0; k < numbers.length; k += 3) numbers[k] += degrees;
  [part.turns, part.isCut] = [turns, true];
  if (layer instanceof L.Polyline) {
    replaceVertices(layer, vertices);
    layer.redraw();
  } else layer.setLatLng?.(vertices[0] as LatLng);
}

/** Places along the map are counted in widths of the world, from its western edge. The seam is at 1. */
export class Repeats {
  /** Of all the parts, with those in the western half taken to the east of the seam. */
  private west = Infinity;
  private east = -Infinity;
  private hasCrossing = false;
  private hasMoved = false;
  private view = 1;

  constructor(private readonly crs: CRS) {}

  private placeOf(x: number): number {
    const [minX, , maxX] = planeOf(this.crs).extent;
    return (x - minX) / (maxX - minX);
  }

  add(part: Part, drawn: Simple | null): void {
    part.span = drawn ? (spanOf(linesOf(drawn)).map((x) => this.placeOf(x)) as Part['span']) : undefined;
    if (!part.span) return;
    const [west, east] = part.span;
    this.west = Math.min(this.west, west + turnsToSeam(part.span));
    this.east = Math.max(this.east, east + turnsToSeam(part.span));
    this.hasCrossing ||= crosses(part.span);
  }

  /** With no longitude, the view is where it was. */
  follow(parts: () => Part[], longitude?: number): void {
    if (longitude !== undefined) this.view = (longitude - this.crs.wrapLng![0]) / 360;
    const { west, east, hasCrossing, view } = this;
    const isAcross = west < 1 && east > 1 && isTogether(east - west, hasCrossing);
    if (!(this.hasMoved ||= isAcross || hasCrossing)) return;
    for (const part of parts()) {
      const { span } = part;
      if (!span) continue;
      if (isAcross) setTurns(part, turnsToSeam(span) + Math.round(view - (west + east) / 2));
      else setTurns(part, crosses(span) ? Math.round(view - (span[0] + span[1]) / 2) : 0);
    }
  }
}

const turnsToSeam = ([west, east]: [number, number]) => (west + east < 1 ? 1 : 0);

/** By more than rounding. */
const crosses = ([, east]: [number, number]) => east > 1 + 1e-8;

function* linesIn(layers: Layer[]): Generator<LatLng[]> {
  for (const layer of layers) {
    if (layer instanceof L.LayerGroup) yield* linesIn(layer.getLayers());
    else yield* ringsOf(verticesOfLayer(layer));
  }
}

/** For layers that have not been cut for a map: their bounds, with longitudes past 180° if they lie together there. */
export function boundsAcrossSeam(bounds: LatLngBounds, layers: Layer[]): LatLngBounds {
  if (!bounds.isValid() || bounds.getEast() - bounds.getWest() <= 180) return bounds;
  let [west, east, crossesSeam] = [Infinity, -Infinity, false];
  for (const line of linesIn(layers)) {
    for (const [k, { lng }] of line.entries()) {
      const previous = line[k - 1]?.lng ?? lng;
      const isLeap = Math.abs(lng - previous) > 180;
      if (!isLeap && lng < 0 !== previous < 0) return bounds;
      crossesSeam ||= isLeap;
      west = Math.min(west, lng < 0 ? lng + 360 : lng);
      east = Math.max(east, lng < 0 ? lng + 360 : lng);
    }
  }
  const isAcross = west < east && isTogether((east - west) / 360, crossesSeam);
  return isAcross ? new L.LatLngBounds([bounds.getSouth(), west], [bounds.getNorth(), east]) : bounds;
}

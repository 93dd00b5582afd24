import type { CRS, LatLng, Layer, LayerEvent, Polyline } from 'leaflet';
import { transformGeoJson } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { mapOf } from '../internals.js';
import { L, ringsOf, type Vertices } from '../leaflet.js';
import { setOutline } from './lines.js';
import { findPlane, resolutionAt } from '../crs/map-plane.js';

/** Degrees of longitude. GeoJSON reads an edge of over 180° as one that goes the other way round. */
const LONGEST_EDGE = 90;
/** How far an edge may stray: in pixels, but no less than so many metres, which bounds the count of vertices. */
const TOLERANCE = { pixels: 0.25, metres: 0.05, offMap: 100 };

/** A line as GeoJSON's positions, with long edges split. */
function positionsOf(line: LatLng[]): number[][] {
  return line.flatMap((to, k) => {
    const from = line[k - 1] ?? to;
    // Over 32 parts the longitudes are not meant as places, and may be infinite.
    const parts = Math.min(32, Math.ceil(Math.abs(to.lng - from.lng) / LONGEST_EDGE) || 1);
    return Array.from({ length: parts }, (_, part) => {
      const left = 1 - (part + 1) / parts;
      return [to.lng - left * (to.lng - from.lng), to.lat - left * (to.lat - from.lat)];
    });
  });
}

function geometryOf(shape: Polyline) {
  const vertices = shape.getLatLngs();
  const linesOf = (part: Vertices) => ringsOf(part).filter((line) => line.length > 0);
  if (!(shape instanceof L.Polygon))
    return { type: 'MultiLineString', coordinates: linesOf(vertices).map(positionsOf) };
  const isMulti = Array.isArray((vertices as LatLng[][])[0]?.[0]);
  const polygons = (isMulti ? vertices : [vertices]) as Vertices[];
  const closed = (ring: LatLng[]) => positionsOf([...ring, ring[0]]);
  return { type: 'MultiPolygon', coordinates: polygons.map((polygon) => linesOf(polygon).map(closed)) };
}

function curvedRings(shape: Polyline, crs: CRS): LatLng[][] | undefined {
  const plane = findPlane(crs);
  // Where the world repeats at ±180° the graticule is straight already, and a shape may run on into the next repeat.
  if (!plane || crs.wrapLng?.[0] === -180) return undefined;
  const zoom = mapOf(shape)?.getZoom();
  const pixel = resolutionAt(crs, zoom) * plane.crs.metresPerUnit;
  const tolerance = Math.max(TOLERANCE.pixels * pixel, TOLERANCE.metres) || TOLERANCE.offMap;
  const { type, coordinates } = transformGeoJson(geometryOf(shape), 'CRS:84', plane.crs, {
    tolerance,
    keepShift: 'both',
  });
  const rings = (type === 'MultiPolygon' ? coordinates.flat() : coordinates) as number[][][];
  return rings.map((ring) => ring.map(([x, y]) => crs.unproject(new L.Point(x, y))));
}

const followAdded = ({ layer }: LayerEvent) => void followGraticule(layer);

/**
 * Makes the edges of a stock line, polygon or rectangle, or of those in a group, straight in longitude and latitude and
 * not on the map. Their `getLatLngs`, `getBounds` and `toGeoJSON` stay as they were. Returns the layer.
 */
export function followGraticule<Given extends Layer>(layer: Given): Given {
  if (!(layer instanceof L.Layer)) invalidArgument('followGraticule takes a line, a polygon, a rectangle or a group');
  if (layer instanceof L.LayerGroup) layer.eachLayer(followGraticule).on('layeradd', followAdded);
  if (layer instanceof L.Polyline) {
    setOutline(layer, (crs) => curvedRings(layer, crs));
    layer.redraw();
  }
  return layer;
}

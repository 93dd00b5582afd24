// Geometries to and from well-known binary and text, by way of OpenLayers' formats.
import type { Geometry } from 'geojson';
import GeoJsonFormat from 'ol/format/GeoJSON.js';
import WkbFormat from 'ol/format/WKB.js';
import WktFormat from 'ol/format/WKT.js';
import type OlGeometry from 'ol/geom/Geometry.js';
import GeometryCollection from 'ol/geom/GeometryCollection.js';
import SimpleGeometry from 'ol/geom/SimpleGeometry.js';

const geoJson = new GeoJsonFormat();
const wkb = new WkbFormat({ hex: false, ewkb: false });
const wkt = new WktFormat();

/** GeoJSON has no room for a measure, which would pass for a height. */
function dropMeasures(geometry: OlGeometry): void {
  if (geometry instanceof GeometryCollection) geometry.getGeometriesArray().forEach(dropMeasures);
  if (!(geometry instanceof SimpleGeometry) || !geometry.getLayout().endsWith('M')) return;
  const kept = geometry.getLayout() === 'XYZM' ? 3 : 2;
  const trimmed = (part: unknown[]): unknown[] =>
    Array.isArray(part[0]) ? (part as unknown[][]).map(trimmed) : part.slice(0, kept);
  geometry.setCoordinates(trimmed(geometry.getCoordinates()!), kept === 3 ? 'XYZ' : 'XY');
}

function plain(geometry: OlGeometry): Geometry {
  dropMeasures(geometry);
  return geoJson.writeGeometryObject(geometry) as Geometry;
}

export const fromWkb = (bytes: Uint8Array) => plain(wkb.readGeometry(bytes)!);
export const fromWkt = (text: string) => plain(wkt.readGeometry(text));
export const toWkb = (geometry: Geometry) =>
  new Uint8Array(wkb.writeGeometry(geoJson.readGeometry(geometry)!) as ArrayBuffer);
export const toWktGeometry = (geometry: Geometry) => wkt.writeGeometry(geoJson.readGeometry(geometry)!);

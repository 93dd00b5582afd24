// Geometries to and from well-known binary and text, by way of OpenLayers' formats.
import type { Geometry } from 'geojson';
import GeoJsonFormat from 'ol/format/GeoJSON.js';
import WkbFormat from 'ol/format/WKB.js';
import WktFormat from 'ol/format/WKT.js';
import type OlGeometry from 'ol/geom/Geometry.js';

const geoJson = new GeoJsonFormat();
const wkb = new WkbFormat({ hex: false, ewkb: false });
const wkt = new WktFormat();

const plain = (geometry: OlGeometry) => geoJson.writeGeometryObject(geometry) as Geometry;

export const fromWkb = (bytes: Uint8Array) => plain(wkb.readGeometry(bytes)!);
export const fromWkt = (text: string) => plain(wkt.readGeometry(text));
export const toWkb = (geometry: Geometry) =>
  new Uint8Array(wkb.writeGeometry(geoJson.readGeometry(geometry)!) as ArrayBuffer);
export const toWktGeometry = (geometry: Geometry) => wkt.writeGeometry(geoJson.readGeometry(geometry)!);

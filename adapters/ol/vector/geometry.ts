// OpenLayers' geometries as GeoJSON's, and back.
import type Circle from 'ol/geom/Circle.js';
import type { default as OlGeometry, GeometryLayout } from 'ol/geom/Geometry.js';
import GeometryCollection from 'ol/geom/GeometryCollection.js';
import LineString from 'ol/geom/LineString.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import MultiPoint from 'ol/geom/MultiPoint.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import Point from 'ol/geom/Point.js';
import Polygon, { fromCircle } from 'ol/geom/Polygon.js';
import type SimpleGeometry from 'ol/geom/SimpleGeometry.js';
import type { Geometry, Simple } from '../../shared/features/types.js';

const CIRCLE_SIDES = 64;

/** GeoJSON has no circle, so one becomes a polygon. */
export function plainGeometry(geometry: OlGeometry): Geometry {
  const type = geometry.getType();
  if (type === 'Circle') return plainGeometry(fromCircle(geometry as Circle, CIRCLE_SIDES));
  if (type === 'GeometryCollection')
    return { type, geometries: (geometry as GeometryCollection).getGeometriesArray().map(plainGeometry) };
  const coordinates = (geometry as SimpleGeometry).getCoordinates();
  return { type: type === 'LinearRing' ? 'LineString' : type, coordinates } as Simple;
}

/** The one layout that the number of ordinates does not tell. */
export const measuredLayoutOf = (geometry: OlGeometry | undefined): GeometryLayout | undefined =>
  (geometry as Partial<SimpleGeometry> | undefined)?.getLayout?.() === 'XYM' ? 'XYM' : undefined;

export function olGeometry(geometry: Geometry, layout?: GeometryLayout): OlGeometry {
  if (geometry.type === 'GeometryCollection')
    return new GeometryCollection(geometry.geometries.map((inner) => olGeometry(inner)));
  const Kind = { Point, MultiPoint, LineString, MultiLineString, Polygon, MultiPolygon }[geometry.type];
  return new Kind(geometry.coordinates as never, layout);
}

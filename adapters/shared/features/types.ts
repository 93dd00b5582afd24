// GeoJSON's types, which fit those of @types/geojson. Users of OpenLayers need not have that package.

export type Position = number[];
export type Line = Position[];

/** A geometry that has coordinates of its own. */
export type Simple =
  | { type: 'Point'; coordinates: Position }
  | { type: 'MultiPoint'; coordinates: Line }
  | { type: 'LineString'; coordinates: Line }
  | { type: 'MultiLineString'; coordinates: Line[] }
  | { type: 'Polygon'; coordinates: Line[] }
  | { type: 'MultiPolygon'; coordinates: Line[][] };

export type Geometry = Simple | { type: 'GeometryCollection'; geometries: Geometry[] };

export interface Feature {
  type: 'Feature';
  id?: string | number;
  properties: Record<string, unknown> | null;
  geometry: Geometry | null;
}

/** Features in the CRS that `crs` names, or in WGS 84 longitude and latitude where there is none. */
export interface DataGeoJson {
  type: 'FeatureCollection';
  crs?: { type: 'name'; properties: { name: string } };
  features: Feature[];
}

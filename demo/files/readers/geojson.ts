import type { Feature, GeoJSON } from 'geojson';
import { extentOf, mayBeDegrees, shapesOf, type Contents, type CrsPlace, type NamedFile } from '../contents.js';
import { placesIn, type FindSidecar } from './bundle.js';

function featuresOf(json: GeoJSON | null): Feature[] {
  if (json?.type === 'FeatureCollection' && Array.isArray(json.features)) return json.features;
  if (json?.type === 'Feature') return [json];
  const isGeometry = /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/.test(json?.type ?? '');
  if (!isGeometry) throw new Error('It is JSON, but not GeoJSON');
  return [{ type: 'Feature', geometry: json as Feature['geometry'], properties: {} }];
}

const namesCrs = (member: object | null) => Boolean(member && 'crs' in member && member.crs);

export async function readGeoJson({ blob }: NamedFile, find: FindSidecar): Promise<Contents> {
  const json = JSON.parse(await blob.text());
  const shapes = shapesOf(featuresOf(json));
  const { geojson } = shapes.data;
  if (json.crs) Object.assign(geojson, { crs: json.crs });
  const itself: CrsPlace = ['its crs member', geojson];
  if (json.crs || geojson.features.some((feature) => namesCrs(feature) || namesCrs(feature.geometry)))
    return { ...shapes, crsPlaces: [itself], doubts: [] };

  const beside = placesIn(find('prj'));
  // The standard says longitude and latitude, but many files are in a projection and do not say so.
  const isStandard = beside.length === 0 && mayBeDegrees(extentOf(shapes.data));
  return { ...shapes, crsPlaces: isStandard ? [itself] : beside, doubts: [] };
}

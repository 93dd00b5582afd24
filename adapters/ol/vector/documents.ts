// Reads features in their own coordinates, and finds what the document says of their CRS.
import Feature, { type FeatureLike } from 'ol/Feature.js';
import type FeatureFormat from 'ol/format/Feature.js';
import GeoJSON from 'ol/format/GeoJSON.js';
import RenderFeature, { toFeature } from 'ol/render/Feature.js';
import { readCrsMembers } from '../../../src/running.js';
import { featuresOf } from '../../shared/features/members.js';
import { crsNameIn } from '../../shared/features/named-crs.js';

export type Format = FeatureFormat<FeatureLike>;

/** A format converts nothing between two projections that are the same. */
const AS_THEY_ARE = { dataProjection: 'EPSG:4326', featureProjection: 'EPSG:4326' };

const GEOJSON_TYPE = /^(Feature|Geometry|Multi|Point|LineString|Polygon)/;

/** A `RenderFeature` cannot be given another geometry. */
export const editable = (feature: FeatureLike): Feature =>
  feature instanceof RenderFeature ? toFeature(feature) : feature;

/** OpenLayers finds the CRS of EsriJSON only if it is registered, and that of GML only on its first element. */
function nameIn(document: unknown): string | undefined {
  const { spatialReference, querySelector } = document as Partial<Document> & {
    spatialReference?: { wkid?: number; latestWkid?: number; wkt?: string };
  };
  const wkid = spatialReference?.latestWkid ?? spatialReference?.wkid;
  const srsName =
    typeof document === 'string'
      ? /\ssrsName=["']([^"']+)/.exec(document)?.[1]
      : querySelector?.call(document, '[srsName]')?.getAttribute('srsName');
  return readCrsMembers({ crs: wkid ? `EPSG:${wkid}` : (spatialReference?.wkt ?? srsName) }, true).name;
}

/** With no format, `given` is GeoJSON. There is no name if the caller has been told the CRS. */
export function readDocument(
  given: unknown,
  format: Format | undefined,
  isTold: boolean,
  warn: (message: string) => void,
): { features: Feature[]; name?: string } {
  if (Array.isArray(given) && given.every((one) => one instanceof Feature || one instanceof RenderFeature))
    return { features: given.map(editable) };
  const reader = format ?? new GeoJSON();
  const isJson = reader.getType() === 'json';
  const document = isJson && typeof given === 'string' ? JSON.parse(given) : given;
  const read = (from: unknown) => reader.readFeatures(from as object, AS_THEY_ARE).map(editable);
  const codeIn = (from: unknown) => reader.readProjection(from as object)?.getCode();

  if (!format || (isJson && (Array.isArray(document) || GEOJSON_TYPE.test(document?.type)))) {
    const features = featuresOf(document);
    const name = crsNameIn(document, features, isTold, warn);
    return { features: read({ type: 'FeatureCollection', features }), name };
  }
  return { features: read(document), name: isTold ? undefined : (nameIn(document) ?? codeIn(document)) };
}

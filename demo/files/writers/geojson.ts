// GeoJSON. Outside WGS 84 it names its CRS in the member that the standard of 2008 had, and that GDAL still reads.
import { toWkt } from 'prjkit';
import type { Writer } from './writer.js';

export const writeGeoJson: Writer = (features, { crs, code, stem }) => {
  const name = code ? `urn:ogc:def:crs:${code.replace(':', '::')}` : toWkt(crs, 'wkt2');
  const member = code === 'EPSG:4326' ? '' : `"crs":${JSON.stringify({ type: 'name', properties: { name } })},`;
  const lines = features.map((feature, k) => `${k > 0 ? ',' : ''}\n${JSON.stringify(feature)}`);
  const parts = [`{"type":"FeatureCollection",${member}"features":[`, ...lines, '\n]}\n'];
  return new File(parts, `${stem}.geojson`, { type: 'application/geo+json' });
};

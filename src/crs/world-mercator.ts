import { mercatorA } from '../methods/mercator.js';
import { changed, resolve } from './crs.js';
import { projectionOf } from './projection.js';
import type { Crs } from './types.js';

/** EPSG:3395, which Leaflet has of its own. It is no built-in code, as those are the ones that proj4 knows. */
export function worldMercator(): Crs {
  const webMercator = resolve('EPSG:3857');
  const conversion = { method: mercatorA, values: { ...webMercator.parameters, scaleFactor: 1 } };
  const definition = { ...webMercator.definition, name: 'WGS 84 / World Mercator', code: 'EPSG:3395', conversion };
  return changed(webMercator, { definition, projection: projectionOf(definition) });
}

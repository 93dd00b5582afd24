import type { CRS } from 'leaflet';
import { parseCrs, type CrsInput } from '../../../src/index.js';
import * as lite from '../crs/leaflet-crs.js';

/** A CRS for the `crs` option of a Leaflet map. A grid of westings or southings is drawn north up. */
export function toLeafletCrs(input: CrsInput, options: lite.LeafletCrsOptions = {}): CRS {
  return lite.toLeafletCrs(parseCrs(input), options);
}

import { asCrs } from '../../../src/running.js';
import { installLookup, type Resolve, type ResolveProjectionsOptions, type Texts } from '../lookup/resolve.js';

/** The writer checks its text by reading it back, so it is large, and waits until a code is looked up. */
// eslint-disable-next-line local/no-reading, local/no-eager -- It is loaded on demand.
const toWkt: Texts['toWkt'] = async (crs, dialect) => (await import('../../../src/read/write.js')).toWkt(crs, dialect);

/**
 * Lets OpenLayers find CRSs by itself, with no proj4 and no network service: in `fromEPSGCode`, in GeoZarr, and in a
 * GeoTIFF source. Call it once, before making such sources, with `resolveCrs` from `prjkit/lite`.
 */
export function resolveProjections(resolveCrs: Resolve, options: ResolveProjectionsOptions = {}): void {
  installLookup(resolveCrs, { read: asCrs, toWkt }, options);
}

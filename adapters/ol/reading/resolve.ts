import { parseCrs, toWkt } from '../../../src/index.js';
import { installLookup, type Resolve, type ResolveProjectionsOptions } from '../lookup/resolve.js';

/**
 * Lets OpenLayers find CRSs by itself, with no proj4 and no network service: in `fromEPSGCode`, in GeoZarr, and in a
 * GeoTIFF source. Call it once, before making such sources, with `resolveCrs` from `prjkit/resolve`.
 */
export function resolveProjections(resolveCrs: Resolve, options: ResolveProjectionsOptions = {}): void {
  installLookup(resolveCrs, { read: parseCrs, toWkt }, options);
}

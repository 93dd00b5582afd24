// The functions of the running half, for CRSs that may still have to be read.
import * as shifts from '../crs/shifts.js';
import type { Crs, CrsInput } from '../crs/types.js';
import type { DatumShift } from '../datums/types.js';
import * as running from '../running.js';
import type { GeoJsonOptions, Transform, TransformOptions } from '../running.js';
import { parseCrs } from './parse.js';

/** Joins two CRSs, datum shift included. */
export function createTransform(from: CrsInput, to: CrsInput, options?: TransformOptions): Transform {
  return running.createTransform(parseCrs(from), parseCrs(to), options);
}

/**
 * A copy of any GeoJSON object in another CRS, fit to draw: edges are densified, cut at the projection's seams and
 * clipped to what it shows. A geometry may become its Multi form, and a feature with nothing left has a null geometry.
 */
export function transformGeoJson<T extends { type: string }>(
  geojson: T,
  from: CrsInput,
  to: CrsInput,
  options?: GeoJsonOptions,
): T {
  return running.transformGeoJson(geojson, parseCrs(from), parseCrs(to), options);
}

/**
 * Two CRSs with their datum shifts chosen for where some GeoJSON, or a list of it, lies. The data is in `from`. A CRS
 * comes back as it is if it was given an `area`, has no choice of shifts, or is on the other's datum.
 */
export function settleShifts(geojson: object, from: CrsInput, to: CrsInput): [from: Crs, to: Crs] {
  return running.settleShifts(geojson, parseCrs(from), parseCrs(to));
}

/** Every shift that the datum table has for a CRS's datum, the most accurate first. To use one, pass its `toWgs84`. */
export function listShifts(crs: CrsInput): DatumShift[] {
  return shifts.listShifts(parseCrs(crs));
}

import type { CrsInput } from '../crs/types.js';
import type { LoadOptions } from '../read/load.js';

/**
 * What `resolveCrs` reads: all that `parseCrs` does; a code; a File, Blob, Response or URL; or an object that holds a
 * CRS, such as GeoTIFF keys, CF attributes, an ArcGIS spatial reference, GeoJSON, a STAC item or a database row. It
 * takes `null` so that a reader's result can be passed as it is, and refuses it.
 */
export type ResolveInput = CrsInput | number | Blob | Response | URL | object | null;

/** Options of `resolveCrs`. */
export interface ResolveOptions extends LoadOptions {
  /**
   * The unit of the data's x and y, such as `'km'`, where it is not the CRS's own: the `units` of a netCDF file's x
   * variable. A CRS of longitude and latitude takes no notice of it.
   */
  unit?: string;
}

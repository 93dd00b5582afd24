import type { Crs } from '../crs/types.js';
import { supplyEverything } from '../read/everything.js';
import { resolveWith } from './resolve.js';
import type { ResolveInput, ResolveOptions } from './types.js';

export type { ResolveInput, ResolveOptions };

/**
 * Reads a CRS from wherever it is kept, and gives it its code, axis order and area of use where the registry has
 * them. It loads only the parts of the registry that it needs, from this package's own files. A string is the CRS
 * itself, never an address.
 */
export function resolveCrs(input: ResolveInput, options?: ResolveOptions): Promise<Crs> {
  supplyEverything();
  return resolveWith([], input, options);
}

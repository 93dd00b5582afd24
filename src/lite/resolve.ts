import type { Crs } from '../crs/types.js';
import { resolveWith } from '../resolve/resolve.js';
import type { ResolveInput, ResolveOptions } from '../resolve/types.js';
import { readyCore } from './imports.js';

/**
 * Reads a CRS from wherever it is kept, as `prjkit/resolve` does. It also loads the reader, the method and the part of
 * the datum table only when an input needs them. A string is the CRS itself, never an address.
 */
export function resolveCrs(input: ResolveInput, options?: ResolveOptions): Promise<Crs> {
  return resolveWith(readyCore(), input, options);
}

// Reading as the full entries do it: at once, with every part in the bundle.
import { unwrap, type ResolvedCrs } from '../crs/crs.js';
import type { Crs, CrsInput, ParseOptions } from '../crs/types.js';
import { checkedOptions } from '../datums/options.js';
import type { ShiftOptions } from '../datums/types.js';
import { supplyEverything } from './everything.js';
import { loadBytes, type LoadOptions } from './load.js';
import { readCrs } from './read.js';

/** `readCrs`, which now lacks no part. */
export function readAtOnce(input: CrsInput, options?: ShiftOptions): ResolvedCrs {
  supplyEverything();
  return readCrs(input, options);
}

/** Reads a CRS from its text or bytes. It is right, or has `warnings`, or throws a `CrsError`. */
export function parseCrs(input: CrsInput, options?: ParseOptions): Crs {
  const checked = checkedOptions(options);
  return (!checked && unwrap(input)) || readAtOnce(input, checked);
}

/** Reads a CRS from a URL, a File or Blob, or a Response. A string is a URL. */
export async function loadCrs(source: string | URL | Blob | Response, options?: LoadOptions): Promise<Crs> {
  return parseCrs(await loadBytes(source, options?.signal), options);
}

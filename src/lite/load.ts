import type { Crs } from '../crs/types.js';
import { checkedOptions } from '../datums/options.js';
import { untilAborted } from '../definition/abort.js';
import * as text from '../formats/read.js';
import { withParts } from '../parts/load.js';
import { supply } from '../parts/store.js';
import { loadBytes, type LoadOptions } from '../read/load.js';
import { readCrs } from '../read/read.js';
import { readyCore } from './imports.js';

/**
 * Reads a CRS from a URL, a File or Blob, or a Response. A string is a URL. It loads only the reader, the method and the
 * part of the datum table that the text needs, from this package's own files.
 */
export async function loadCrs(source: string | URL | Blob | Response, options?: LoadOptions): Promise<Crs> {
  const signal = options?.signal;
  return untilAborted(signal, async () => {
    const bytes = await loadBytes(source, signal);
    // Every file needs this part, so it is in the bundle and costs no round of requests.
    supply({ text });
    const checked = checkedOptions(options);
    return withParts(() => readCrs(bytes, checked), readyCore(), signal);
  });
}

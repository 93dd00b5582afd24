import { CrsError, refuse } from '../definition/errors.js';
import { MAX_LENGTH } from '../formats/text.js';
import { parseCrs } from './crs.js';
import type { Crs, ParseOptions } from './types.js';

/** Options of `loadCrs`. */
export interface LoadOptions extends ParseOptions {
  /** Cancels the request. */
  signal?: AbortSignal;
}

/** Stops just past the limit on a definition's size, so that a wrong URL does not download a whole data set. */
async function readStart(response: Response): Promise<Blob> {
  const reader = response.body?.getReader();
  if (!reader) return response.blob();
  const chunks = [];
  for (let size = 0; size <= MAX_LENGTH;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  void reader.cancel().catch(() => {});
  return new Blob(chunks);
}

/** Reads a CRS from a URL, a File or Blob, or a Response. A string is a URL. */
export async function loadCrs(source: string | URL | Blob | Response, options?: LoadOptions): Promise<Crs> {
  const isUrl = typeof source === 'string' || source instanceof URL;
  if (!isUrl && typeof source?.arrayBuffer !== 'function')
    refuse('invalid-argument', 'loadCrs takes a URL, a File or a Response');
  const label = isUrl ? String(source) : 'status' in source ? source.url || 'the response' : 'the file';
  let bytes;
  try {
    const body = isUrl ? await fetch(source, { signal: options?.signal }) : source;
    if ('status' in body && !body.ok)
      refuse('load-failed', `Could not load ${label}: HTTP ${body.status} ${body.statusText}`.trim());
    const blob = 'status' in body ? await readStart(body) : body;
    bytes = await blob.slice(0, MAX_LENGTH + 1).arrayBuffer();
  } catch (cause) {
    if (cause instanceof CrsError || options?.signal?.aborted) throw cause;
    throw new CrsError('load-failed', `Could not load ${label}: ${String(cause)}`, { cause });
  }
  return parseCrs(bytes, options);
}

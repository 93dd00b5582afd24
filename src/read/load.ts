import { CrsError, refuse } from '../definition/errors.js';
import { MAX_LENGTH } from '../formats/text.js';
import type { ParseOptions } from '../crs/types.js';

/** Options of `loadCrs`. */
export interface LoadOptions extends ParseOptions {
  /** Cancels the request. */
  signal?: AbortSignal;
}

/** Stops just past the limit on a definition's size, so that a wrong URL does not download a whole data set. */
export async function readStart(response: Response): Promise<Blob> {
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

const isUrlLike = (source: unknown): source is string | URL => typeof source === 'string' || source instanceof URL;

/** The bytes at a URL, or of a File, Blob or Response, up to just past the limit on a definition's size. */
export async function loadBytes(
  source: string | URL | Blob | Response,
  signal?: AbortSignal,
  readBody = readStart,
): Promise<ArrayBuffer> {
  const isUrl = isUrlLike(source);
  if (!isUrl && typeof source?.arrayBuffer !== 'function') {
    refuse('invalid-argument', 'loadCrs takes a URL, a File or a Response');
  }
  const label = isUrl ? String(source) : 'status' in source ? source.url || 'the response' : 'the file';
  try {
    const body = isUrl ? await fetch(source, { signal }) : source;
    if ('status' in body && !body.ok)
      refuse('load-failed', `Could not load ${label}: HTTP ${body.status} ${body.statusText}`.trim());
    const blob = 'status' in body ? await readBody(body) : body;
    return await blob.slice(0, MAX_LENGTH + 1).arrayBuffer();
  } catch (cause) {
    if (cause instanceof CrsError || signal?.aborted) throw cause;
    throw new CrsError('load-failed', `Could not load ${label}: ${String(cause)}`, { cause });
  }
}

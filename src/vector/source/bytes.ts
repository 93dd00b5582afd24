// Gets a tile's bytes, within a limit on their size.
import { CrsError, refuse } from '../../definition/errors.js';
import type { WarpVectorOptions } from '../types.js';

/** Of a tile or a TileJSON, both before and after unzipping. Producers aim at half a MiB. */
export const MOST_BYTES = 16 * 2 ** 20;

export type Fetch = NonNullable<WarpVectorOptions['fetch']>;

function checkSize(size: number, name: string): void {
  if (size > MOST_BYTES) refuse('too-large', `${name} is over ${MOST_BYTES / 2 ** 20} MiB`);
}

/** Stops at the limit, so that neither a wrong URL nor a small file that unzips to a huge one fills the memory. */
async function readAll(stream: ReadableStream<Uint8Array>, name: string): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    chunks.push(chunk.value);
    size += chunk.value.length;
    if (size > MOST_BYTES) void reader.cancel().catch(() => {});
    checkSize(size, name);
  }
  const bytes = new Uint8Array(size);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

/** Undefined for what the server does not have. */
export async function fetchBytes(fetch: Fetch, url: string, name: string, signal?: AbortSignal) {
  const response = await fetch(url, { signal });
  if (response.ok) return response.body ? readAll(response.body, name) : new Uint8Array(await response.arrayBuffer());
  void response.body?.cancel().catch(() => {});
  if (response.status === 404) return undefined;
  return refuse('load-failed', `${name} could not be loaded: HTTP ${response.status} ${response.statusText}`.trim());
}

/** Any other error becomes a `CrsError` that names what was being loaded. */
export async function loading<Result>(name: string, load: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await load();
  } catch (cause) {
    if (cause instanceof CrsError) throw cause;
    throw new CrsError('load-failed', `${name} could not be loaded: ${String(cause)}`, { cause });
  }
}

const isGzipped = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Takes what a loader gave. */
export async function unzipped(given: unknown, name: string): Promise<Uint8Array> {
  if (given === undefined || given === null) return new Uint8Array();
  // `instanceof` would miss the buffers of another realm, such as a frame's.
  const isBuffer = Object.prototype.toString.call(given) === '[object ArrayBuffer]';
  const view = isBuffer ? new Uint8Array(given as ArrayBuffer) : given;
  if (!ArrayBuffer.isView(view)) refuse('invalid-argument', `${name} is not a Uint8Array or an ArrayBuffer`);
  const bytes = new Uint8Array(view.buffer as ArrayBuffer, view.byteOffset, view.byteLength);
  checkSize(bytes.length, name);
  if (!isGzipped(bytes)) return bytes;
  try {
    return await readAll(new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip')), `${name}, unzipped,`);
  } catch (cause) {
    if (cause instanceof CrsError) throw cause;
    throw new CrsError('invalid-value', `${name} is damaged: it cannot be unzipped`, { cause });
  }
}

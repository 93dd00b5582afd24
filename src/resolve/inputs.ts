// What `resolveCrs` does with anything but a plain code. It is a part, so that a code loads none of it.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { CrsInput } from '../crs/types.js';
import { CrsError } from '../definition/errors.js';
import { completed } from '../epsg/identify.js';
import * as text from '../formats/read.js';
import { clean, decode } from '../formats/text.js';
import { part, supply } from '../parts/store.js';
import { loadBytes, readStart } from '../read/load.js';
import { readCrs } from '../read/read.js';
import type * as Containers from './containers.js';
import { registry } from './parts.js';
import { codeIn } from './text.js';
import type { ResolveInput } from './types.js';
import { inUnit } from './units.js';

/** By its tag, since an object from another window or worker is no instance of this one's class. */
const tagOf = (input: unknown) => Object.prototype.toString.call(input).slice(8, -1);

/** OGC's APIs name the CRS of a response in a header, and not in its GeoJSON. In JSON-FG it is that of `place` alone. */
function contentCrsOf(headers: Headers): string | null {
  return /fg\+json|jsonfg/.test(headers.get('content-type') ?? '') ? null : headers.get('content-crs');
}

/** The body of a caller's own response is left for the caller to read, where its header says all. */
function bodyReader(isOwnRequest: boolean) {
  return async (response: Response): Promise<Blob> => {
    const named = contentCrsOf(response.headers);
    if (!named) return readStart(response);
    if (isOwnRequest) void response.body?.cancel().catch(() => {});
    return new Blob([named]);
  };
}

/** A text for whatever holds bytes, and anything else as it is. */
export async function opened(input: ResolveInput, signal: AbortSignal | undefined): Promise<unknown> {
  const tag = tagOf(input);
  // OGC's URLs are names, which need not be fetched.
  if (tag === 'URL' && codeIn(String(input))) return String(input);
  if (tag === 'Headers') return (input as Headers).get('content-crs');
  if (/^(File|Blob|Response|URL)$/.test(tag))
    return opened(await loadBytes(input as Blob, signal, bodyReader(tag === 'URL')), signal);
  if (tag.endsWith('ArrayBuffer')) return clean(decode(new Uint8Array(input as ArrayBuffer)));
  if (ArrayBuffer.isView(input)) return clean(decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)));
  return typeof input === 'string' ? clean(input) : input;
}

/** Whether `parseCrs` may have refused an input only because the CRS is somewhere inside it. */
const mayBeContainer = (input: unknown) =>
  typeof input === 'string' ? /^\s*[<{[]|\+init=/i.test(input) : /^(Object|Array|Map)$/.test(tagOf(input));

function readDefinition(input: unknown, unit: string | undefined): ResolvedCrs {
  try {
    return readCrs(input as CrsInput);
  } catch (refusal) {
    if (!(refusal instanceof CrsError)) throw refusal;
    const pointsHere = typeof input === 'string' && /resolveCrs|not a PROJJSON/.test(refusal.message);
    if (!pointsHere && !mayBeContainer(input)) throw refusal;
    const { readContainer, refusalOf } = part<typeof Containers>('containers');
    const crs = readContainer(registry, input, unit);
    if (crs) return crs;
    throw refusalOf(input, refusal, pointsHere);
  }
}

/** A definition or a container, with what the registry knows of its CRS. */
export function readInput(input: unknown, unit: string | undefined): ResolvedCrs {
  if (input === null) throw new CrsError('empty', 'The CRS is null, as it is for a file that has none');
  supply({ text });
  return completed(registry, inUnit(readDefinition(input, unit), unit));
}

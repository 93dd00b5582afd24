import { loadBytes } from '../read/load.js';
import type { ResolvedCrs } from '../crs/resolved.js';
import { parse } from '../epsg/build.js';
import { clean, decode } from '../formats/text.js';
import { CrsError, parseCrs, type Crs, type CrsInput, type LoadOptions } from '../index.js';
import { load } from './load.js';
import { withRegistry } from './parts.js';
import { codeIn, readCode } from './text.js';
import { inUnit } from './units.js';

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

/** By its tag, since an object from another window or worker is no instance of this one's class. */
const tagOf = (input: unknown) => Object.prototype.toString.call(input).slice(8, -1);

/** OGC's APIs name the CRS of a response in a header, and not in its GeoJSON. In JSON-FG it is that of `place` alone. */
function contentCrsOf(input: ResolveInput, tag: string): string | undefined {
  if (tag === 'Headers') return (input as Headers).get('content-crs') ?? undefined;
  if (tag !== 'Response') return undefined;
  const { ok, headers } = input as Response;
  const isJsonFg = /fg\+json|jsonfg/.test(headers.get('content-type') ?? '');
  return ok && !isJsonFg ? (headers.get('content-crs') ?? undefined) : undefined;
}

/** A text for whatever holds bytes, and anything else as it is. */
async function opened(input: ResolveInput, signal: AbortSignal | undefined): Promise<unknown> {
  const tag = tagOf(input);
  // OGC's URLs are names, which need not be fetched.
  if (tag === 'URL' && codeIn(String(input))) return String(input);
  const named = contentCrsOf(input, tag);
  if (named) return named;
  if (/^(File|Blob|Response|URL)$/.test(tag)) return opened(await loadBytes(input as Blob, signal), signal);
  if (tag.endsWith('ArrayBuffer')) return clean(decode(new Uint8Array(input as ArrayBuffer)));
  if (ArrayBuffer.isView(input)) return clean(decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)));
  return typeof input === 'string' ? clean(input) : input;
}

/** Whether `parseCrs` may have refused an input only because the CRS is somewhere inside it. */
const mayBeContainer = (input: unknown) =>
  typeof input === 'string' ? /^\s*[<{[]|\+init=/i.test(input) : /^(Object|Array|Map)$/.test(tagOf(input));

async function readDefinition(input: unknown, unit: string | undefined): Promise<ResolvedCrs> {
  try {
    return parse(input as CrsInput);
  } catch (refusal) {
    if (!(refusal instanceof CrsError)) throw refusal;
    const pointsHere = typeof input === 'string' && refusal.message.includes('resolveCrs');
    if (!pointsHere && !mayBeContainer(input)) throw refusal;
    const { readContainer, refusalOf } = await load(() => import('./containers.js'));
    const crs = await withRegistry((registry) => readContainer(registry, input, unit));
    if (crs) return crs;
    throw refusalOf(input, refusal, pointsHere);
  }
}

async function read(input: unknown, unit: string | undefined): Promise<Crs> {
  if (input === null) throw new CrsError('empty', 'The CRS is null, as it is for a file that has none');
  const code = typeof input === 'number' ? `EPSG:${input}` : typeof input === 'string' && codeIn(input);
  if (code) return withRegistry((registry) => inUnit(readCode(registry, code), unit));
  const crs = inUnit(await readDefinition(input, unit), unit);
  const { completed } = await load(() => import('../epsg/identify.js'));
  return withRegistry((registry) => completed(registry, crs));
}

/**
 * Reads a CRS from wherever it is kept, and gives it its code, axis order and area of use where the registry has
 * them. It loads only the parts of the registry that it needs, from this package's own files. A string is the CRS
 * itself, never an address.
 */
export async function resolveCrs(input: ResolveInput, options?: ResolveOptions): Promise<Crs> {
  options?.signal?.throwIfAborted();
  const crs = await read(await opened(input, options?.signal), options?.unit);
  options?.signal?.throwIfAborted();
  return parseCrs(crs, options);
}

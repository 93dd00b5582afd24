// `resolveCrs`, for the full entry and the lite one.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { Crs, CrsInput } from '../crs/types.js';
import { checkedOptions } from '../datums/options.js';
import { CrsError } from '../definition/errors.js';
import { IMPORTS as REGISTRY_IMPORTS } from '../epsg/data/imports.generated.js';
import type * as Identify from '../epsg/identify.js';
import { clean, decode } from '../formats/text.js';
import { untilAborted, withParts, type Imports } from '../parts/load.js';
import { part, together } from '../parts/store.js';
import { loadBytes, type LoadOptions } from '../read/load.js';
import { readCrs } from '../read/read.js';
import type * as Containers from './containers.js';
import { registry } from './parts.js';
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

function readDefinition(input: unknown, unit: string | undefined): ResolvedCrs {
  try {
    return readCrs(input as CrsInput);
  } catch (refusal) {
    if (!(refusal instanceof CrsError)) throw refusal;
    const pointsHere = typeof input === 'string' && refusal.message.includes('resolveCrs');
    if (!pointsHere && !mayBeContainer(input)) throw refusal;
    const { readContainer, refusalOf } = part<typeof Containers>('containers');
    const crs = readContainer(registry, input, unit);
    if (crs) return crs;
    throw refusalOf(input, refusal, pointsHere);
  }
}

function read(input: unknown, unit: string | undefined): ResolvedCrs {
  if (input === null) throw new CrsError('empty', 'The CRS is null, as it is for a file that has none');
  const code = typeof input === 'number' ? `EPSG:${input}` : typeof input === 'string' && codeIn(input);
  if (code) return inUnit(readCode(registry, code), unit);
  const [crs, { completed }] = together(
    () => inUnit(readDefinition(input, unit), unit),
    () => part<typeof Identify>('identify'),
  );
  return completed(registry, crs);
}

const OWN_IMPORTS: Imports = {
  containers: () => import('./containers.js'),
  identify: () => import('../epsg/identify.js'),
};

/** `imports` are for the parts of the core that are not in the bundle. */
export async function resolveWith(imports: Imports[], input: ResolveInput, options?: ResolveOptions): Promise<Crs> {
  const { signal, unit } = options ?? {};
  return untilAborted(signal, async () => {
    const content = await opened(input, signal);
    const work = () => readCrs(read(content, unit), checkedOptions(options));
    return withParts(work, [OWN_IMPORTS, REGISTRY_IMPORTS, ...imports], signal);
  });
}

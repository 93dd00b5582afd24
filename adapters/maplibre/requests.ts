// Loads a style's resources as MapLibre would: through `transformRequest`, and the protocols that are registered.
import type { RequestParameters, RequestTransformFunction, ResourceType } from 'maplibre-gl';
import { CrsError } from '../../src/running.js';
import { maplibre } from './maplibre.js';

/** Without the query, which often holds a key. */
const nameOf = (url: string) => JSON.stringify(url.split('?')[0].slice(0, 200));

function protocolFor(url: string) {
  const [, scheme] = /^(?!https?:|file:)([\w+.-]+):\/\//.exec(url) ?? [];
  if (!scheme) return undefined;
  const protocols = maplibre.config.REGISTERED_PROTOCOLS;
  if (Object.hasOwn(protocols, scheme)) return protocols[scheme];
  throw new Error(`call addProtocol(${JSON.stringify(scheme)}, …) before warpStyle`);
}

function controllerFollowing(signal: AbortSignal | undefined): AbortController {
  const controller = new AbortController();
  signal?.addEventListener('abort', () => controller.abort(signal.reason), { once: true });
  return controller;
}

async function send(request: RequestParameters, signal: AbortSignal | undefined): Promise<unknown> {
  signal?.throwIfAborted();
  const protocol = protocolFor(request.url);
  if (protocol) return (await protocol(request, controllerFollowing(signal))).data;
  const { url, method, headers, body, credentials, cache, referrerPolicy } = request;
  const response = await fetch(url, { method, headers, body, credentials, cache, referrerPolicy, signal });
  if (!response.ok) throw Object.assign(new Error(`HTTP ${response.status}`), { status: response.status });
  return request.type === 'json' ? response.json() : response.arrayBuffer();
}

/** Gives undefined for a tile that the server does not have. Any other failure is a `CrsError` that names the URL. */
export async function load(
  url: string,
  [resourceType, type]: [ResourceType, RequestParameters['type']],
  transformRequest: RequestTransformFunction | undefined,
  signal?: AbortSignal,
): Promise<unknown> {
  try {
    const request = (await transformRequest?.(url, resourceType)) ?? { url };
    return await send({ ...request, type }, signal);
  } catch (cause) {
    signal?.throwIfAborted();
    const { status, message } = (cause ?? {}) as { status?: number; message?: string };
    if (resourceType === 'Tile' && status === 404) return undefined;
    throw new CrsError('load-failed', `Could not load ${nameOf(url)}: ${message ?? cause}`, { cause });
  }
}

/** A URL or a template, relative to the document that holds it. */
export function resolveUrl(url: string, base: string | undefined): string {
  if (!base || /^[\w+.-]+:/.test(url)) return url;
  const absoluteBase = new URL(base, globalThis.location?.href);
  if (!/^https?:/.test(absoluteBase.protocol)) return url;
  return new URL(url, absoluteBase).href.replaceAll('%7B', '{').replaceAll('%7D', '}');
}

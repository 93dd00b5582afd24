// Serves warped tiles to MapLibre, at URLs of a protocol of our own.
import type {
  AddProtocolResponseData,
  RequestParameters,
  RequestTransformFunction,
  SourceSpecification,
} from 'maplibre-gl';
import { CrsError } from '../../src/running.js';
import { maplibre } from './maplibre.js';
import { PAGE_ID } from './projection.js';

export type GetTile = (z: number, x: number, y: number, signal: AbortSignal) => Promise<AddProtocolResponseData>;

/** Starts on a source. `likeTheMap` adds to a request what the map's own `transformRequest` adds to ours. */
export type Open = (likeTheMap: RequestTransformFunction) => Promise<GetTile>;

interface Served {
  open: Open;
  /** The last request for one of its tiles. */
  latest?: RequestParameters;
}

const SCHEME = `prjkit-${PAGE_ID}`;

/** Nothing tells us when a style goes out of use, so only the sources last asked for keep their caches. */
const MOST_OPEN = 16;

const served: Served[] = [];
/** From the longest unused. */
const opened = new Map<Served, Promise<GetTile>>();

function likeRequest(url: string, model: RequestParameters | undefined): RequestParameters {
  const [, query] = model?.url.split('?') ?? [];
  const isWeb = /^https?:/.test(url);
  return { ...model, url: query && isWeb ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url };
}

function tilesOf(source: Served): Promise<GetTile> {
  const tiles = opened.get(source) ?? source.open((url) => likeRequest(url, source.latest));
  opened.delete(source);
  opened.set(source, tiles);
  if (opened.size > MOST_OPEN) opened.delete(opened.keys().next().value!);
  return tiles;
}

async function answer(request: RequestParameters, { signal }: AbortController) {
  const [index, z, x, y] = /\/\/(\d+)\/(\d+)\/(\d+)\/(\d+)/.exec(request.url)?.slice(1).map(Number) ?? [];
  const source = served[index];
  if (!source) throw new CrsError('invalid-argument', `${JSON.stringify(request.url)} is no tile of a warped style`);
  source.latest = request;
  const getTile = await tilesOf(source);
  return { data: await getTile(z, x, y, signal) };
}

/**
 * The template of a source's tiles. It fails now if the source cannot be opened. It ends with the start of the source's
 * own template, for a `transformRequest` that looks for a host, and for whoever reads an error.
 */
export async function serve(ownTemplate: string, open: Open): Promise<string> {
  const source = { open };
  await tilesOf(source);
  maplibre.addProtocol(SCHEME, answer);
  return `${SCHEME}://${served.push(source) - 1}/{z}/{x}/{y}/${ownTemplate.split(/[{?#]/)[0]}`;
}

/** Whether a source is one that `serve` has made, in this page or another. */
export function isServed(source: SourceSpecification): boolean {
  return 'tiles' in source && /^prjkit-\w+:/.test(source.tiles?.[0] ?? '');
}

// The kinds of source, made alike.
import { quote, refuse } from '../../definition/errors.js';
import { NO_MLT } from '../mvt/read.js';
import type {
  PmTilesArchive,
  TileJson,
  VectorLayerInfo,
  VectorTileInput,
  VectorTileLoader,
  WarpVectorOptions,
} from '../types.js';
import { fetchBytes, loading, unzipped, type Fetch } from './bytes.js';

/** A source, and what it says of itself. */
export interface Opened extends Pick<WarpVectorOptions, 'minZoom' | 'maxZoom' | 'bounds'> {
  load: VectorTileLoader;
  /** For the start of a message. */
  nameOf(z: number, x: number, y: number): string;
  scheme?: string;
  attribution?: string;
  vectorLayers?: readonly VectorLayerInfo[];
}

/** The values of `tileType` in the header of a PMTiles archive. */
const PMTILES = { unknown: 0, mvt: 1, mlt: 6 };

const tileName = (z: number, x: number, y: number) => `The tile ${z}/${x}/${y}`;

/** A query often holds a key, which has no place in a log. */
const withoutQuery = (url: string) => url.replace(/[?#].*/s, '');

const withBraces = (url: string) => url.replace(/%7B([\w-]+)%7D/gi, '{$1}');

const isTemplate = (url: string) => ['{z}', '{x}', '{y}'].every((part) => url.replace('{-y}', '{y}').includes(part));

function fromTemplates(templates: string[], fetch: Fetch, { sourceGrid }: WarpVectorOptions): Opened {
  function urlOf(z: number, x: number, y: number): string {
    const level = sourceGrid?.levels[z];
    const rows = level?.matrixSize[1] ?? 2 ** z;
    const values = { z: level?.id ?? z, x, y, '-y': rows - 1 - y, s: 'abc'[(x + y) % 3] };
    return templates[(x + y) % templates.length].replace(/\{(z|x|-?y|s)\}/g, (_, key: keyof typeof values) =>
      encodeURIComponent(values[key]).replaceAll('%3A', ':'),
    );
  }
  const nameOf = (z: number, x: number, y: number) => `${tileName(z, x, y)} (${withoutQuery(urlOf(z, x, y))})`;
  return { nameOf, load: (z, x, y, signal) => fetchBytes(fetch, urlOf(z, x, y), nameOf(z, x, y), signal) };
}

function creditsOf(metadata: unknown): Pick<Opened, 'attribution' | 'vectorLayers'> {
  const { attribution, vector_layers: layers } = (metadata ?? {}) as Partial<TileJson>;
  return {
    attribution: typeof attribution === 'string' ? attribution : undefined,
    vectorLayers: Array.isArray(layers) ? layers : undefined,
  };
}

/** Some servers write numbers as strings, and bounds as one string, as MBTiles holds them. */
const numberIn = (value: unknown) => (value === undefined || value === null ? undefined : Number(value));

function fromTileJson(json: TileJson, name: string, base: string, fetch: Fetch, options: WarpVectorOptions): Opened {
  const { tiles, format, encoding, scheme } = json ?? {};
  if (format === 'mlt' || encoding === 'mlt') refuse('unsupported', `${name} ${NO_MLT}`);
  if (/^(png|jpe?g|webp|avif)/.test(String(format))) refuse('unsupported', `${name} is of images, not vector tiles`);
  if (
    !Array.isArray(tiles) ||
    !tiles.length ||
    !tiles.every((url) => typeof url === 'string' && isTemplate(withBraces(url)))
  )
    refuse('invalid-argument', `${name} has no list of tiles, as URLs with {z}, {x} and {y}`);
  const templates = tiles.map((url) =>
    withBraces(URL.canParse(url) || !URL.canParse(url, base) ? url : new URL(url, base).href),
  );
  const bounds = json.bounds ? String(json.bounds).split(',').map(Number) : undefined;
  const zooms = { minZoom: numberIn(json.minzoom), maxZoom: numberIn(json.maxzoom) };
  return { ...fromTemplates(templates, fetch, options), ...creditsOf(json), ...zooms, bounds, scheme };
}

async function fromUrl(url: string, fetch: Fetch, options: WarpVectorOptions): Promise<Opened> {
  if (isTemplate(url)) return fromTemplates([url], fetch, options);
  if (/^pmtiles:|\.pmtiles$/.test(withoutQuery(url)))
    refuse('invalid-argument', "Open a PMTiles archive first, with new PMTiles(url) from the 'pmtiles' package");
  if (/\{\w+\}/.test(url))
    refuse('invalid-argument', `The template ${quote(withoutQuery(url))} needs {z}, {x} and {y}`);
  const name = `The TileJSON ${withoutQuery(url)}`;
  let base = url;
  const noting: Fetch = async (...request) => {
    const response = await fetch(...request);
    base = response.url || url;
    return response;
  };
  const json = await loading(name, async () => {
    const bytes =
      (await fetchBytes(noting, url, name)) ?? refuse('load-failed', `${name} could not be loaded: HTTP 404`);
    return JSON.parse(new TextDecoder().decode(await unzipped(bytes, name))) as TileJson;
  });
  return fromTileJson(json, name, base, fetch, options);
}

async function fromArchive(archive: PmTilesArchive): Promise<Opened> {
  const name = 'The PMTiles archive';
  const { tileType, minZoom, maxZoom, minLon, minLat, maxLon, maxLat } = await loading(name, () => archive.getHeader());
  if (tileType === PMTILES.mlt) refuse('unsupported', `${name} ${NO_MLT}`);
  if (tileType !== PMTILES.mvt && tileType !== PMTILES.unknown)
    refuse('unsupported', `${name} is of images, not vector tiles`);
  return {
    ...creditsOf(await loading(name, () => archive.getMetadata())),
    load: async (z, x, y, signal) => (await archive.getZxy(z, x, y, signal))?.data,
    nameOf: tileName,
    minZoom,
    maxZoom,
    bounds: minLat < maxLat ? [minLon, minLat, maxLon, maxLat] : undefined,
  };
}

export async function openSource(source: VectorTileInput, options: WarpVectorOptions): Promise<Opened> {
  const fetch: Fetch = options.fetch ?? ((url, init) => globalThis.fetch(url, init));
  if (typeof source === 'function') return { load: source, nameOf: tileName };
  if (typeof source === 'string' || source instanceof URL) return fromUrl(withBraces(String(source)), fetch, options);
  if (typeof source === 'object' && source) {
    if ('getZxy' in source) return fromArchive(source);
    if ('getTile' in source && typeof source.getTile === 'function') {
      const { minZoom, maxZoom } = source;
      return { load: (...tile) => source.getTile(...tile), nameOf: tileName, minZoom, maxZoom };
    }
    if ('tiles' in source) return fromTileJson(source, 'The TileJSON', '', fetch, options);
  }
  return refuse('invalid-argument', 'A source is a URL, a TileJSON, a PMTiles object, a function or { getTile }');
}

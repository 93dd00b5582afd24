// A style's source of Web Mercator tiles: what it says of itself, and the URL of each tile.
import type { RasterSourceSpecification, RequestTransformFunction, VectorSourceSpecification } from 'maplibre-gl';
import { load, resolveUrl } from './requests.js';

export type TiledSource = VectorSourceSpecification | RasterSourceSpecification;

export interface TileSet {
  tiles: string[];
  minzoom: number;
  maxzoom: number;
  tileSize: number;
  bounds?: number[];
  scheme?: string;
  attribution?: string;
  encoding?: string;
}

/** Half the width of the world in Web Mercator, in metres. */
const HALF_WORLD = Math.PI * 6378137;

/** As in MapLibre, the source's own members beat those of its TileJSON, and the defaults are the specification's. */
export async function describe(source: TiledSource, transformRequest?: RequestTransformFunction): Promise<TileSet> {
  const { url } = source;
  const tileJson = url ? ((await load(url, ['Source', 'json'], transformRequest)) as Partial<TileSet>) : {};
  const given = [...Object.entries({ ...tileJson }), ...Object.entries(source)];
  const set: Partial<TileSet> = Object.fromEntries(given.filter(([, value]) => value !== null && value !== undefined));
  const { tiles } = set;
  if (!Array.isArray(tiles) || !tiles.length) throw new Error('it names no tiles');
  return { minzoom: 0, maxzoom: 22, tileSize: 512, ...set, tiles: tiles.map((template) => resolveUrl(template, url)) };
}

/** How many of its pixels a raster tile has to one of its `tileSize`. */
export const densityOf = ({ tiles }: TileSet) =>
  tiles[0].includes('{ratio}') && globalThis.devicePixelRatio > 1 ? 2 : 1;

function quadkey(z: number, x: number, y: number): string {
  const bit = (value: number, k: number) => (value >> (z - 1 - k)) & 1;
  return Array.from({ length: z }, (_, k) => bit(x, k) + 2 * bit(y, k)).join('');
}

function box(z: number, x: number, y: number): string {
  const side = (2 * HALF_WORLD) / 2 ** z;
  const [left, top] = [x * side - HALF_WORLD, HALF_WORLD - y * side];
  return [left, top - side, left + side, top].join();
}

/** With every placeholder that MapLibre knows. Rows count from the top. */
export function tileUrl(set: TileSet, z: number, x: number, y: number): string {
  const { tiles, scheme } = set;
  const values = new Map<string, string | number>([
    ['z', z],
    ['x', x],
    ['y', scheme === 'tms' ? 2 ** z - 1 - y : y],
    ['prefix', (x % 16).toString(16) + (y % 16).toString(16)],
    ['ratio', densityOf(set) > 1 ? '@2x' : ''],
    ['quadkey', quadkey(z, x, y)],
    ['bbox-epsg-3857', box(z, x, y)],
    ['bbox', box(z, x, y)],
  ]);
  return tiles[(x + y) % tiles.length].replace(/\{([\w-]+)\}/g, (whole, name) => String(values.get(name) ?? whole));
}

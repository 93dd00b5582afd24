// Answers a page's requests to OpenFreeMap: its styles, its TileJSON and tiles in plain colours.
import type { Page } from 'playwright-core';
import { worldTile } from '../../support/vector-tiles.js';
import { colour, OPEN_FREE_MAP } from './demo.js';

const HOST = new URL(OPEN_FREE_MAP).origin;

export const STAND_IN = { isWater: colour(0x0040ff), isMarked: colour(0xff0000), attribution: 'A stand-in' };

const fill = (layer: string, color: string) => ({
  id: layer,
  type: 'fill',
  source: 'openmaptiles',
  'source-layer': layer,
  paint: { 'fill-color': color },
});

/** As in OpenFreeMap's styles, land is the background, and the first source is not the vector one. */
const styleMarking = (country: string) => ({
  version: 8,
  sources: {
    ne2_shaded: { type: 'raster', tiles: [`${HOST}/natural_earth/{z}/{x}/{y}.png`], tileSize: 256, maxzoom: 6 },
    openmaptiles: { type: 'vector', url: `${HOST}/planet` },
  },
  layers: [
    { id: 'background', type: 'background', paint: { 'background-color': '#00c000' } },
    fill('water', '#0040ff'),
    { ...fill('country', '#ff0000'), filter: ['==', ['get', 'name'], country] },
  ],
});

const TILE_JSON = {
  tilejson: '3.0.0',
  tiles: [`${HOST}/planet/latest/{z}/{x}/{y}.pbf`],
  maxzoom: 14,
  attribution: STAND_IN.attribution,
};

/** One country is marked. */
export async function standInForOpenFreeMap(page: Page, country: string) {
  const headers = { 'Access-Control-Allow-Origin': '*' };
  await page.route(OPEN_FREE_MAP, (route) => {
    const { pathname } = new URL(route.request().url());
    if (/^\/styles\/(liberty|dark)$/.test(pathname)) return route.fulfill({ headers, json: styleMarking(country) });
    if (pathname === '/planet') return route.fulfill({ headers, json: TILE_JSON });
    const tile = /^\/planet\/latest\/(\d+)\/(\d+)\/(\d+)\.pbf$/.exec(pathname)?.slice(1).map(Number);
    return route.fulfill(tile ? { headers, body: Buffer.from(worldTile(...tile) ?? []) } : { headers, status: 404 });
  });
}

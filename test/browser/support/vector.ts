// The page and the server of the tests of vector basemaps.
import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { boxRing, collectionOf, featureOf, tilesOf } from '../../support/vector-tiles.js';
import { listen, useMapPage } from './browser.js';

export const [WIDTH, HEIGHT] = [640, 480];
export const GLOBE = '+proj=ortho +lat_0=55 +lon_0=10 +datum=WGS84';

const toShare = ([lon, lat]) => [lon / 360 + 0.5, 0.5 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI)];

/** The nearest place that tiles of every zoom hold exactly. */
export function onLattice(place) {
  const [x, y] = toShare(place).map((share) => Math.round(share * 4096) / 4096);
  return [360 * x - 180, (Math.atan(Math.sinh(2 * Math.PI * (0.5 - y))) * 180) / Math.PI];
}

export const DOT_PAINT = { 'circle-color': 'red', 'circle-radius': 4 };

/** A seam between tiles shows in the sea as a lighter or darker line, or as a green one. */
export const LAYERS = [
  { id: 'paper', type: 'background', paint: { 'background-color': 'white' } },
  { id: 'sea', type: 'fill', source: 'tiles', 'source-layer': 'sea', paint: { 'fill-color': 'rgba(0,0,255,0.5)' } },
  { id: 'shore', type: 'line', source: 'tiles', 'source-layer': 'sea', paint: { 'line-color': 'lime' } },
  { id: 'dot', type: 'circle', source: 'tiles', 'source-layer': 'dot', paint: DOT_PAINT },
];

/** A world of sea with one dot. */
export const seaWithDot = (place) =>
  tilesOf({
    sea: collectionOf(featureOf('Polygon', [boxRing(-180, -90, 180, 90)])),
    dot: collectionOf(featureOf('Point', place, { name: 'the dot' }, 7)),
  });

/** Blue, with a red dot. */
function pictureWithDot(place, z, x, y) {
  const png = new PNG({ width: 256, height: 256 });
  const [dotX, dotY] = toShare(place).map((share, k) => 256 * (share * 2 ** z - [x, y][k]));
  for (let k = 0; k < 256 * 256; k++) {
    const isDot = Math.hypot((k % 256) + 0.5 - dotX, (k >> 8) + 0.5 - dotY) < 5;
    png.data.set(isDot ? [255, 0, 0, 255] : [0, 0, 255, 255], 4 * k);
  }
  return PNG.sync.write(png);
}

function answer(url, files) {
  const [, folder, ...rest] = url.split('?')[0].split('/');
  const name = rest.join('/');
  if (folder === 'maplibre') return readFileSync(`node_modules/maplibre-gl/dist/${name}`);
  if (folder === 'files') return files[name];
  const place = folder.split(',').map(Number);
  if (name === 'style.json')
    return {
      version: 8,
      sources: { tiles: { type: 'vector', url: `${files.url}/${folder}/tiles.json` } },
      layers: LAYERS,
    };
  if (name === 'tiles.json')
    return { tiles: [`${files.url}/${folder}/{z}/{x}/{y}.pbf`], maxzoom: 8, attribution: 'Made for a test' };
  const tile = rest.map((text) => parseInt(text));
  if (name.endsWith('.pbf')) return seaWithDot(place)(...tile);
  return name.endsWith('.png') ? pictureWithDot(place, ...tile) : undefined;
}

/**
 * A page with all three libraries. `it.at(place)` is a folder with style.json, tiles.json and z/x/y.pbf or .png, whose
 * dot is at that place. A test may put more under `it.files`, and reads `it.requests` and `it.messages`.
 */
export function useVectorPage(alias = {}) {
  let server;
  beforeAll(async () => {
    server = await listen(({ url, method, headers }, response) => {
      response.setHeader('Access-Control-Allow-Origin', '*').setHeader('Access-Control-Allow-Headers', '*');
      if (method === 'OPTIONS') return response.end();
      if (url.startsWith('/maplibre/')) response.setHeader('Content-Type', 'text/javascript');
      else it.requests.push({ url, headers });
      const body = answer(url, { ...it.files, url: server.url });
      const [first, last] = headers.range?.match(/\d+/g).map(Number) ?? [];
      if (body && headers.range) return response.writeHead(206).end(body.subarray(first, last + 1));
      response.writeHead(body ? 200 : 404).end(!body || body instanceof Uint8Array ? body : JSON.stringify(body));
    });
    Object.assign(it, { url: server.url, at: (place) => `${server.url}/${place}` });
  });
  // The oldest OpenLayers has no WebGL layer for vector tiles.
  const standIn = alias.ol ? { 'ol/layer/WebGLVectorTile.js': `${alias.ol}/layer/VectorTile.js` } : {};
  const it = useMapPage({ ...alias, ...standIn }, 'vector-page.js', { logLevel: 'error' });
  beforeEach(async () => {
    Object.assign(it, { files: {}, requests: [], messages: [] });
    it.page.on('console', (message) => {
      const isChromiums = /GL Driver|WebGL|Failed to load resource/.test(message.text());
      if (/warning|error/.test(message.type()) && !isChromiums) it.messages.push(message.text());
    });
    await it.page.evaluate((url) => maplibre.setWorkerUrl(url), `${server.url}/maplibre/maplibre-gl-worker.mjs`);
  });
  afterAll(() => server.close());
  return it;
}

/** A view with a point off its centre, and the pixel that the point should be at. */
export function viewBeside([x, y], resolution, [right, down] = [37, -53]) {
  return {
    point: [x - right * resolution, y + down * resolution],
    resolution,
    pixel: [WIDTH / 2 + right, HEIGHT / 2 + down],
  };
}

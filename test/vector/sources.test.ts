// Each kind of source, and what is refused.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { PbfWriter } from 'pbf';
import { CrsError, parseTileMatrixSet } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { warpVectorTiles } from 'prjkit/vector';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { useProj } from '../support/expect.js';
import { boxRing, decodeTile, PLACES, rawTile, worldTile } from '../support/vector-tiles.js';
import { coatsAt, layersOf, locate, noting, PIXEL, strokesOf } from '../support/warped-tiles.js';

const proj = useProj();
const crs = lookup(3035);
const TILE = [4, 7, 4];
const TEMPLATE = 'https://example.org/{z}/{x}/{y}.pbf';
const cut = async (source, options) => (await warpVectorTiles(source, crs, options)).getTile(...TILE);

let expected;
beforeAll(async () => {
  expected = await cut(worldTile);
  expect(Object.keys(decodeTile(expected))).toContain('country');
});

/** A `fetch` that answers with `documents` by URL, and with tiles. */
function server(documents = {}, tileOf = worldTile) {
  return vi.fn(async (url) => {
    if (url in documents) return new Response(JSON.stringify(documents[url]));
    const bytes = tileOf(...(url.match(/(\d+)\/(\d+)\/(\d+)\.pbf/) ?? []).slice(1).map(Number));
    return bytes ? new Response(bytes) : new Response('Not found', { status: 404 });
  });
}

describe('sources', () => {
  const fromBottom = (z, x, y) => worldTile(z, x, 2 ** z - 1 - y);

  test('a template, with gzipped tiles or rows from the bottom', async () => {
    expect(await cut(TEMPLATE, { fetch: server() })).toEqual(expected);
    expect(await cut(new URL(TEMPLATE), { fetch: server({}, (...tile) => gzipSync(worldTile(...tile))) })).toEqual(
      expected,
    );
    expect(await cut(TEMPLATE, { fetch: server({}, fromBottom), scheme: 'tms' })).toEqual(expected);
    expect(await cut(TEMPLATE.replace('{y}', '{-y}'), { fetch: server({}, fromBottom) })).toEqual(expected);
  });

  test('a TileJSON, with URLs relative to its own', async () => {
    const json = {
      tiles: ['v1/{z}/{x}/{y}.pbf'],
      scheme: 'tms',
      maxzoom: 9,
      attribution: '© Us',
      vector_layers: [{ id: 'water' }],
    };
    const fetch = server({ 'https://example.org/a/tiles.json': json }, fromBottom);
    const warped = await warpVectorTiles('https://example.org/a/tiles.json', crs, { fetch });
    expect(warped).toMatchObject({ attribution: '© Us', vectorLayers: [{ id: 'water' }], maxZoom: 9 });
    expect(await warped.getTile(...TILE)).toEqual(expected);
    expect(fetch.mock.lastCall[0]).toMatch(/^https:\/\/example.org\/a\/v1\/\d/);
    expect(await cut({ tiles: [TEMPLATE] }, { fetch: server() })).toEqual(expected);
    expect(await cut({ tiles: [TEMPLATE], bounds: [100, 0, 110, 10] }, { fetch: server() })).toHaveLength(0);
  });

  test('missing tiles are empty', async () => {
    expect(await cut(TEMPLATE, { fetch: server({}, () => undefined) })).toHaveLength(0);
    expect(await cut(TEMPLATE, { fetch: async () => new Response(null, { status: 204 }) })).toHaveLength(0);
    expect(await cut(() => null)).toHaveLength(0);
  });

  test('a PMTiles archive', async () => {
    const { PMTiles } = await import('pmtiles');
    const bytes = archiveOf(worldTile(0, 0, 0), 1);
    const open = (file) =>
      new PMTiles({
        getKey: () => 'a',
        getBytes: async (at, length) => ({ data: file.slice(at, at + length).buffer }),
      });
    const warped = await warpVectorTiles(open(bytes), crs);
    expect(warped.attribution).toBe('© Us');
    expect(await warped.getTile(...TILE)).toEqual(await cut(worldTile, { maxZoom: 0 }));
    await expect(warpVectorTiles(open(archiveOf(worldTile(0, 0, 0), 6)), crs)).rejects.toThrow(/MLT/);
  });

  test('national tiles go on an ordinary map', async () => {
    const [left, top, side] = [100_000, 7_200_000, 1_228_800];
    const tileMatrices = [0, 1].map((z) => ({
      id: `L${z}`,
      cellSize: side / 256 / 2 ** z,
      pointOfOrigin: [left, top],
      tileWidth: 256,
      tileHeight: 256,
      matrixWidth: 2 ** z,
      matrixHeight: 2 ** z,
    }));
    const sourceGrid = parseTileMatrixSet({ id: 'L93', crs: 'EPSG:2154', tileMatrices }, { crs: lookup });
    const bytes = rawTile({
      land: [{ type: 3, tags: {}, geometry: [boxRing(-64, -64, 4160, 4160)] }],
      place: [{ type: 1, tags: {}, geometry: [[4000, 4000]] }],
    });
    const fetch = vi.fn(async () => new Response(bytes));
    const warped = await warpVectorTiles(TEMPLATE, 'EPSG:3857', { sourceGrid, fetch });
    const offset = ((4000 / 4096) * side) / 2;
    const [point] = await proj.transform('EPSG:2154', 'EPSG:3857', [[left + offset, top - offset]]);
    for (const z of [8, 16]) {
      const { tile, at } = locate(warped, z, point);
      const { land, place } = await layersOf(warped, tile);
      expect(Math.hypot(place[0].parts[0][0][0] - at[0], place[0].parts[0][0][1] - at[1])).toBeLessThan(PIXEL / 2);
      expect([coatsAt(land, at), strokesOf(land)]).toEqual([1, []]);
    }
    expect(fetch.mock.calls[0][0]).toBe('https://example.org/L1/0/0.pbf');
    expect(coatsAt((await layersOf(warped, [0, 0, 0])).land, locate(warped, 0, point).at)).toBe(1);
    expect(await warped.getTile(3, 0, 0)).toHaveLength(0);
  });
});

/** An archive of tile 0 alone, by version 3 of the PMTiles specification, with nothing compressed. */
function archiveOf(tile, tileType) {
  const directory = new PbfWriter();
  for (const value of [1, 0, 1, tile.length, 1]) directory.writeVarint(value);
  const sections = [directory.finish(), Buffer.from('{"attribution":"© Us"}'), Buffer.alloc(0), tile];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  sections.reduce((offset, { length }, k) => {
    header.writeUInt32LE(offset, 8 + 16 * k);
    header.writeUInt32LE(length, 16 + 16 * k);
    return offset + length;
  }, header.length);
  header.set([1, 1, tileType], 97);
  [-180, -85, 180, 85].forEach((degrees, k) => header.writeInt32LE(degrees * 1e7, 102 + 4 * k));
  return new Uint8Array(Buffer.concat([header, ...sections]));
}

test('layers, their order, ids and properties are kept', async () => {
  const tags = { text: 'Ölüdeniz 東京', yes: false, count: 3, below: -40, real: 0.1, big: 2 ** 40 };
  const point = { type: 1, id: 2 ** 50, tags, geometry: [[2000, 2000]] };
  const tiles = [
    rawTile({ b: [point], d: [point] }),
    rawTile({ a: [point], b: [point], c: [point], d: [point] }, 8192),
  ];
  const warped = await warpVectorTiles({ getTile: (z, x) => tiles[x], minZoom: 1 }, lookup(8857));
  const layers = await layersOf(warped, [0, 0, 0]);
  expect(Object.keys(layers)).toEqual(['a', 'b', 'c', 'd']);
  for (const [feature] of Object.values(layers)) expect([feature.id, feature.properties]).toEqual([2 ** 50, tags]);
});

test('an id keeps all of its 64 bits', async () => {
  const id = [0x08, 0xfd, ...Array(8).fill(0xff), 0x01];
  const feature = [...id, 0x18, 1, 0x22, 5, 9, 0x80, 0x20, 0x80, 0x20];
  const layer = [0x0a, 1, 0x61, 0x12, feature.length, ...feature];
  const bytes = Uint8Array.of(0x1a, layer.length, ...layer);
  const warped = await warpVectorTiles({ getTile: () => bytes, maxZoom: 0 }, lookup(8857));
  expect(Buffer.from(await warped.getTile(0, 0, 0)).includes(Buffer.from(id))).toBe(true);
});

describe('a bad tile', () => {
  const good = worldTile(0, 0, 0);

  test.each([
    ['cut short', good.subarray(0, 999), 'invalid-value', /is damaged: it is cut short/],
    ['badly zipped', gzipSync(good).subarray(0, 999), 'invalid-value', /cannot be unzipped/],
    ['an image', readFileSync('docs/polar-basemap.png'), 'invalid-value', /an image/],
    ['a page', Buffer.from('<!doctype html><p>Sign in'), 'invalid-value', /HTML/],
    ['in MLT', Buffer.from('\x0d\x01\x05water\x80\x20\x01\x04\x02\x30', 'latin1'), 'unsupported', /MLT/],
    ['too large', new Uint8Array(2 ** 24 + 1), 'too-large', /is over 16 MiB/],
    ['too large when unzipped', gzipSync(new Uint8Array(2 ** 24 + 1)), 'too-large', /unzipped, is over 16 MiB/],
    ['no bytes', 'text', 'invalid-argument', /not a Uint8Array/],
  ])('that is %s is named', async (_, bytes, code, message) => {
    const error = await cut({ getTile: () => bytes, maxZoom: 0 }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CrsError);
    expect(error.code).toBe(code);
    expect(error.message).toMatch(/^The tile 0\/0\/0/);
    expect(error.message).toMatch(message);
  });

  test('spoils only its own area, and is reported once', async () => {
    const source = noting((z, x, y) => (x === 0 && y === 0 ? good.subarray(0, 99) : worldTile(z, x, y)), {
      minZoom: 1,
      maxZoom: 1,
    });
    const strict = await warpVectorTiles(source, crs);
    await expect(strict.getTile(0, 0, 0)).rejects.toThrow(/1\/0\/0/);
    expect(await strict.getTile(...locate(strict, 8, crs.project(PLACES.Berlin)).tile)).not.toHaveLength(0);

    const onError = vi.fn();
    const warped = await warpVectorTiles(source, crs, { onError });
    await warped.getTile(0, 0, 0);
    const names = (await layersOf(warped, [0, 0, 0])).place.map(({ properties }) => properties.name);
    expect([names.includes('Berlin'), names.includes('Brest')]).toEqual([true, false]);
    expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: 'invalid-value' })]]);
  });

  test('that failed to load is tried again, and its key stays out of the message', async () => {
    const fetch = server().mockResolvedValueOnce(new Response('', { status: 503 }));
    const warped = await warpVectorTiles(`${TEMPLATE}?key=secret`, crs, { fetch, maxZoom: 0 });
    await expect(warped.getTile(0, 0, 0)).rejects.toMatchObject({
      code: 'load-failed',
      message: 'The tile 0/0/0 (https://example.org/0/0/0.pbf) could not be loaded: HTTP 503',
    });
    expect(await warped.getTile(0, 0, 0)).not.toHaveLength(0);
  });
});

test.each([
  [undefined, {}, /A source is/],
  ['https://example.org/{z}/{x}.pbf', {}, /needs \{z\}, \{x\} and \{y\}/],
  ['pmtiles://https://example.org/a.pmtiles', {}, /new PMTiles/],
  ['https://example.org/none.json', { fetch: server({}, () => undefined) }, /none.json could not be loaded: HTTP 404/],
  [
    'https://example.org/style.json',
    { fetch: server({ 'https://example.org/style.json': { layers: [] } }) },
    /no list of tiles/,
  ],
  [{ tiles: [TEMPLATE], encoding: 'mlt' }, {}, /MLT/],
  [{ tiles: [TEMPLATE], format: 'png' }, {}, /images/],
  [TEMPLATE, { minZoom: 5, maxZoom: 2 }, /zooms/],
  [TEMPLATE, { bounds: [1, 2, 3] }, /bounds/],
  [TEMPLATE, { scheme: 'wmts' }, /scheme/],
  [TEMPLATE, { width: 0 }, /width/],
  [TEMPLATE, { origin: [0] }, /origin/],
  [TEMPLATE, { sourceGrid: {} }, /TileGrid/],
])('%j with %j is refused', async (source, options, message) => {
  const error = await warpVectorTiles(source, crs, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(CrsError);
  expect(error.message).toMatch(message);
});

test('a tile that cannot be is refused', async () => {
  const warped = await warpVectorTiles(worldTile, crs);
  for (const tile of [
    [-1, 0, 0],
    [31, 0, 0],
    [1, 0.5, 0],
    ['1', 0, 0],
  ])
    await expect(warped.getTile(...tile)).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('a grid of every UTM zone at once is refused', async () => {
  await expect(warpVectorTiles(worldTile, lookup(32600))).rejects.toMatchObject({ code: 'unsupported' });
});

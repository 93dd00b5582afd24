// What warpStyle asks for and gives, with a stand-in for MapLibre. The browser tests draw the result.
import { afterEach, expect, test, vi } from 'vitest';
import { lookup } from 'prjkit/epsg';
import { warpStyle } from 'prjkit/maplibre';
import { tileUrl } from '../../adapters/maplibre/tile-set.js';

const maplibre = vi.hoisted(() => ({
  getVersion: () => '5.9.0',
  addProjection: vi.fn(),
  addProtocol: vi.fn(),
  config: { REGISTERED_PROTOCOLS: {} },
  getGlobalDispatcher: () => ({ registerMessageHandler() {} }),
  importScriptInWorkers() {},
}));
vi.mock('maplibre-gl', () => ({ default: maplibre }));
afterEach(() => void vi.unstubAllGlobals());

const EMPTY = { version: 8, sources: {}, layers: [] };

test('a MapLibre without custom projections is refused, with both versions named', async () => {
  const { addProjection } = maplibre;
  delete maplibre.addProjection;
  const refusal = await warpStyle(EMPTY, lookup(3413)).catch((error) => error);
  Object.assign(maplibre, { addProjection });
  expect(refusal).toMatchObject({ code: 'unsupported', message: expect.stringMatching(/6\.15 or later.*5\.9\.0/) });
});

test.each([[undefined], [{}], [{ ...EMPTY, version: 7 }], [{ ...EMPTY, layers: [null] }]])('%j is no style', (given) =>
  expect(warpStyle(given, lookup(3413))).rejects.toMatchObject({ name: 'CrsError', code: 'invalid-argument' }),
);

test('a style that fails to load is named, without its key', async () => {
  vi.stubGlobal('fetch', async () => new Response('', { status: 403 }));
  await expect(warpStyle('https://example.org/style.json?key=secret', lookup(3413))).rejects.toMatchObject({
    code: 'load-failed',
    message: 'Could not load "https://example.org/style.json": HTTP 403',
  });
});

test('a CRS is registered once, in metres, and the given style is left as it was', async () => {
  const layer = { id: 'roads', type: 'line', source: 'tiles', 'source-layer': 'roads', minzoom: 9 };
  const sources = { tiles: { type: 'vector', tiles: ['https://example.org/{z}/{x}/{y}'], promoteId: 'ref' } };
  const style = { version: 8, sources, layers: [layer] };
  const copy = structuredClone(style);
  maplibre.addProjection.mockClear();
  const [first, second] = [await warpStyle(style, lookup(2249)), await warpStyle(style, lookup(2249))];
  expect(style).toEqual(copy);
  expect(first.sources.tiles.promoteId).toBe('ref');
  expect(second.projection).toEqual(first.projection);
  expect(maplibre.addProjection).toHaveBeenCalledOnce();
  // EPSG gives this grid a false origin of 200 km and 750 km, at 41° N and 71.5° W.
  const [x, y] = maplibre.addProjection.mock.calls[0][0].projection.forward([-71.5, 41]);
  expect(Math.hypot(x - 200_000, y - 750_000)).toBeLessThan(3);
});

test('a style that is warped again is as if it had been warped once', async () => {
  const paint = { 'line-width': ['step', ['zoom'], 1, 10, 2] };
  const layers = [{ id: 'roads', type: 'line', source: 'tiles', 'source-layer': 'roads', minzoom: 0.5, paint }];
  const style = {
    version: 8,
    sources: { tiles: { type: 'vector', tiles: ['https://example.org/{z}/{x}/{y}'] } },
    layers,
  };
  const direct = await warpStyle(style, lookup(3031));
  const again = await warpStyle(JSON.parse(JSON.stringify(await warpStyle(style, lookup(2249)))), lookup(3031));
  expect(again.metadata).toEqual(direct.metadata);
  expect(again.layers[0].minzoom).toBeCloseTo(direct.layers[0].minzoom, 9);
  expect(again.layers[0].paint['line-width'][3]).toBeCloseTo(direct.layers[0].paint['line-width'][3], 9);
});

// The quadkey is the example of Bing Maps' description of its tile system.
test.each([
  ['{z}/{x}/{y}{ratio}.png?{other}', 'xyz', '3/3/5.png?{other}'],
  ['{z}/{x}/{y}', 'tms', '3/3/2'],
  ['{prefix}/{quadkey}', 'xyz', '35/213'],
])('the template %s is filled, in the scheme %s', (template, scheme, expected) => {
  expect(tileUrl({ tiles: [template], scheme }, 3, 3, 5)).toBe(expected);
});

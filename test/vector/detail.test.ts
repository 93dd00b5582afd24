// Which source tiles are asked for, and how often.
import fc from 'fast-check';
import { parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { warpVectorTiles } from 'prjkit/vector';
import { expect, test, vi } from 'vitest';
import { SEEDED } from '../support/expect.js';
import { PLACES, rawTile, worldTile } from '../support/vector-tiles.js';
import { locate, noting, tilesAt } from '../support/warped-tiles.js';

const nothing = () => undefined;

async function askedFor(crs, place, z, size = 1, options = {}) {
  const source = noting(nothing, { maxZoom: 20 });
  const warped = await warpVectorTiles(source, crs, options);
  const [, x, y] = locate(warped, z, crs.project(place)).tile;
  const first = -Math.floor(size / 2);
  for (let k = 0; k < size ** 2; k++) await warped.getTile(z, x + first + (k % size), y + first + Math.floor(k / size));
  return source.asked;
}

const zoomsIn = (asked) => [...new Set(asked.map(([z]) => z))].sort((one, other) => one - other);

test('one tile needs from 1 to 16 source tiles, at the pole too', async () => {
  const maps = [3413, 3035, 8857, 32631, 4326].map(lookup).concat(parseCrs('+proj=ortho +lat_0=60 +datum=WGS84'));
  const latitudes = fc.oneof(fc.constantFrom(90, 89.99, 89, 85.05), fc.integer({ min: 0, max: 89 }));
  const inputs = [
    fc.constantFrom(...maps),
    fc.integer({ min: -30, max: 40 }),
    latitudes,
    fc.integer({ min: 0, max: 22 }),
  ];
  const property = fc.asyncProperty(...inputs, async (crs, longitude, latitude, z) => {
    const { length } = await askedFor(crs, [longitude, latitude], z);
    expect(length).toBeGreaterThan(0);
    expect(length).toBeLessThanOrEqual(16);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 150 });
});

test.each([
  [27572, PLACES.Paris, 0],
  [3035, PLACES.Berlin, 0],
  [3413, PLACES.Nuuk, 0],
  [3413, [0, 90], 1],
  [3031, [0, -90], 1],
])('a view of EPSG:%i at %j has even detail', async (code, place, spread) => {
  for (const z of [6, 9, 15]) {
    const zooms = zoomsIn(await askedFor(lookup(code), place, z, 4));
    expect(zooms.at(-1) - zooms[0]).toBeLessThanOrEqual(spread);
  }
});

test('the level follows the ground scale', async () => {
  const crs = lookup(27572);
  const { zoomShift, width, maxZoom, minZoom } = await warpVectorTiles(
    { getTile: nothing, minZoom: 5, maxZoom: 14 },
    crs,
  );
  // Web Mercator's tile 0 covers 40,075 km times the cosine of the latitude, and France's middle is at 47°.
  expect(zoomShift).toBeCloseTo(Math.log2((40075017 * Math.cos((47 * Math.PI) / 180)) / width), 1);
  expect([minZoom, maxZoom]).toEqual([5, 14]);
  expect(zoomsIn(await askedFor(crs, PLACES.Paris, 10))).toEqual([10]);
  expect(zoomsIn(await askedFor(crs, PLACES.Paris, 10, 1, { width: width / 8 }))).toEqual([13]);
  expect((await warpVectorTiles(nothing, 'EPSG:3857')).zoomShift).toBe(0);
});

test('zoom limits and bounds are kept to', async () => {
  const crs = lookup(27572);
  expect(zoomsIn(await askedFor(crs, PLACES.Paris, 12, 1, { maxZoom: 7 }))).toEqual([7]);
  expect(await askedFor(crs, PLACES.Paris, 2, 1, { minZoom: 9 })).toEqual([]);
  const bounds = [2.3, 48.8, 2.4, 48.9];
  expect(await askedFor(crs, PLACES.Paris, 2, 1, { minZoom: 9, bounds })).toEqual([[9, 259, 176]]);
  expect(await askedFor(crs, PLACES.Brest, 9, 1, { bounds })).toEqual([]);
  const fiji = await askedFor(lookup(3031), [0, -90], 0, 1, { minZoom: 4, bounds: [177, -19, -178, -16] });
  expect(fiji).toEqual([
    [4, 0, 8],
    [4, 15, 8],
  ]);
});

test('each source tile is loaded once, for tiles asked for together or later', async () => {
  const source = noting(worldTile);
  const warped = await warpVectorTiles(source, lookup(3413));
  await Promise.all(tilesAt(1).map((tile) => warped.getTile(...tile)));
  await warped.getTile(1, 0, 0);
  expect(source.asked.length).toBeGreaterThan(1);
  expect(new Set(source.asked.map(String)).size).toBe(source.asked.length);
});

test('the cache is bounded, and drops what was used longest ago', async () => {
  const bytes = rawTile({ note: [{ type: 1, geometry: [[9, 9]], tags: { text: 'x'.repeat(2 ** 20) } }] });
  const source = noting(() => bytes, { minZoom: 10, maxZoom: 10 });
  const warped = await warpVectorTiles(source, 'EPSG:3857');
  const visit = (column) => warped.getTile(13, 8 * column + 4, 4004);
  for (let column = 0; column < 40; column++) await visit(column);
  await visit(39);
  expect(source.asked).toHaveLength(40);
  await visit(0);
  expect(source.asked).toHaveLength(41);
});

test('a request is dropped when the last tile that needs it is', async () => {
  const signals = [];
  const getTile = (z, x, y, signal) => (signals.push(signal), new Promise(() => {}));
  const onError = vi.fn();
  const warped = await warpVectorTiles({ getTile, maxZoom: 0 }, lookup(3035), { onError });
  const controllers = [new AbortController(), new AbortController()];
  const [first, second] = controllers.map(({ signal }, k) => warped.getTile(3, 3 + k, 2, signal));
  controllers[0].abort();
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  controllers[1].abort();
  await expect(second).rejects.toMatchObject({ name: 'AbortError' });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  void warped.getTile(3, 3, 2);
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  expect(onError).not.toHaveBeenCalled();
});

test('long work leaves the event loop free between its slices', async () => {
  const warped = await warpVectorTiles(worldTile, lookup(3413));
  // On this clock each look takes a millisecond, so the slices do not depend on the machine.
  let [looks, mostLooks, last, isDone] = [0, 0, 0, false];
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => looks++);
  const watch = () => {
    [mostLooks, last] = [Math.max(mostLooks, looks - last), looks];
    if (!isDone) setImmediate(watch);
  };
  watch();
  await Promise.all(tilesAt(1).map((tile) => warped.getTile(...tile))).finally(() => clock.mockRestore());
  isDone = true;
  expect(looks).toBeGreaterThan(100);
  expect(mostLooks).toBeLessThan(20);
});

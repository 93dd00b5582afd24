// Lines that the source's tiles cut are joined, so that dashes and labels run on.
import fc from 'fast-check';
import { lookup } from 'prjkit/epsg';
import { warpVectorTiles } from 'prjkit/vector';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/expect.js';
import { featureOf, rawTile, tilesOf } from '../support/vector-tiles.js';
import { layersOf, locate, PIXEL } from '../support/warped-tiles.js';

test('a line through many source tiles is one line, in its own direction', async () => {
  const crs = lookup(3413);
  const steps = fc.array(fc.tuple(fc.integer({ min: 3, max: 25 }), fc.integer({ min: 40, max: 80 })), {
    minLength: 4,
    maxLength: 12,
  });
  const property = fc.asyncProperty(
    steps,
    fc.constantFrom(0, 64),
    fc.constantFrom(undefined, 5),
    async (given, buffer, id) => {
      let longitude = 100;
      const line = given.map(([step, latitude]) => [(longitude += step), latitude]);
      const getTile = tilesOf({ road: featureOf('LineString', line, { name: 'A1' }, id) }, { buffer });
      const warped = await warpVectorTiles({ getTile, minZoom: 2 }, crs);
      const { road } = await layersOf(warped, [0, 0, 0]);
      expect(road).toMatchObject([{ id, parts: [expect.anything()] }]);
      const { at } = locate(warped, 0, crs.project(line[0]));
      const [x, y] = road[0].parts[0][0];
      expect(Math.hypot(x - at[0], y - at[1])).toBeLessThan(PIXEL);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 30 });
});

test('a parallel is a closed line on a polar map, and is cut at the edge of a world map', async () => {
  const getTile = tilesOf({
    circle: featureOf('LineString', [
      [-180, 60],
      [0, 60],
      [180, 60],
    ]),
  });
  const partsIn = async (code) => {
    const { circle } = await layersOf(await warpVectorTiles({ getTile, minZoom: 1 }, lookup(code)), [0, 0, 0]);
    return circle.flatMap(({ parts }) => parts);
  };
  const [ring, ...others] = await partsIn(3413);
  expect(others).toEqual([]);
  expect(ring.at(-1)).toEqual(ring[0]);
  const [line, ...more] = await partsIn(8857);
  expect(more).toEqual([]);
  expect(line.at(-1)[0] - line[0][0]).toBeGreaterThan(0.7);
});

test('a line along a border between source tiles is drawn once', async () => {
  const getTile = tilesOf({
    equator: featureOf('LineString', [
      [-100, 0],
      [100, 0],
    ]),
  });
  const { equator } = await layersOf(await warpVectorTiles({ getTile, minZoom: 2 }, lookup(8857)), [0, 0, 0]);
  expect(equator.flatMap(({ parts }) => parts)).toHaveLength(1);
});

/** The lines of a tile whose middle is on the border between two source tiles. */
async function across(west, east) {
  const tileOf = (lines) =>
    rawTile({ road: lines.map((line) => ({ type: 2, tags: { class: 'minor' }, geometry: [line] })) });
  const tiles = { '2/1/1': tileOf(west), '2/2/1': tileOf(east) };
  const side = (Math.PI * 6378137) / 2;
  const options = { minZoom: 2, maxZoom: 2, origin: [-side / 2, side], width: side };
  const warped = await warpVectorTiles((z, x, y) => tiles[`${z}/${x}/${y}`], 'EPSG:3857', options);
  const { road } = await layersOf(warped, [0, 0, 0]);
  return road.flatMap(({ parts }) => parts.map((part) => part.map((at) => at.map((share) => share * 4096))));
}

test('two carriageways side by side are each joined to their own', async () => {
  const lines = await across(
    [
      [
        [3048, 1000],
        [4160, 1000],
      ],
      [
        [4160, 1003],
        [3048, 1003],
      ],
    ],
    [
      [
        [1000, 1002],
        [-64, 1002],
      ],
      [
        [-64, 1002],
        [1000, 1002],
      ],
    ],
  );
  expect(lines.map((line) => [line[0][0], line.at(-1)[0]])).toEqual([
    [1000, 3048],
    [3048, 1000],
  ]);
});

test('pieces that a producer has turned round are joined, with no step', async () => {
  const lines = await across(
    [
      [
        [3048, 1000],
        [4160, 1000],
      ],
    ],
    [
      [
        [1000, 1002],
        [-64, 1002],
      ],
    ],
  );
  expect(lines).toHaveLength(1);
  expect(lines[0].filter(([x]) => [1000, 2048, 3048].includes(x))).toEqual([
    [1000, 1000],
    [2048, 1001],
    [3048, 1002],
  ]);
});

test('lines that end well apart are not joined', async () => {
  expect(
    await across(
      [
        [
          [3048, 1000],
          [4160, 1000],
        ],
      ],
      [
        [
          [-64, 1030],
          [1000, 1030],
        ],
      ],
    ),
  ).toHaveLength(2);
});

// Polygons show no trace of the source's tiles, fill the poles, and are cut where the map is.
import fc from 'fast-check';
import { createTransform, parseCrs, transformGeoJson } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { warpVectorTiles } from 'prjkit/vector';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../support/expect.js';
import { covers, polygonsOf } from '../support/geometry.js';
import { ROTATED_POLE } from '../support/samples.js';
import { boxRing, collectionOf, featureOf, rawTile, tilesOf, worldTile } from '../support/vector-tiles.js';
import {
  areaOf,
  coatsAt,
  distanceTo,
  edgesOf,
  layersOf,
  locate,
  PIXEL,
  pointOf,
  strokesOf,
} from '../support/warped-tiles.js';

const MAPS = {
  ...Object.fromEntries(
    [27572, 3031, 3413, 3035, 8857, 8859, 4326, 32631].map((code) => [`EPSG:${code}`, lookup(code)]),
  ),
  'a globe': parseCrs('+proj=ortho +lat_0=50 +lon_0=150 +datum=WGS84'),
  'a torn map': parseCrs('+proj=igh +datum=WGS84'),
  'a rotated pole': parseCrs(ROTATED_POLE),
  'a mirror image': parseCrs('+proj=omerc +lat_0=38 +lonc=170 +alpha=53 +no_rot +datum=WGS84'),
};

const ISLANDS = [-175, -95, -15, 65, 145].flatMap((x) => [-61, -11, 47].map((y) => boxRing(x, y, x + 29, y + 23)));
const SEA = featureOf('Polygon', [boxRing(-180, -90, 180, 90), ...ISLANDS], { class: 'ocean' });
const seaTile = tilesOf({ water: SEA }, { extent: 16384, buffer: 256 });
const SAMPLES = Array.from({ length: 36 }, (_, k) => [((k % 6) + 0.37) / 6, (Math.floor(k / 6) + 0.61) / 6]);
const share = fc.integer({ min: 0, max: 999 }).map((n) => n / 1000);

describe.each(Object.entries(MAPS))('%s', (_, crs) => {
  test('a tile has the fill and the outline of the uncut polygon, and no other edge', async () => {
    const warped = await warpVectorTiles(seaTile, crs);
    const { geometry } = transformGeoJson(SEA, 'CRS:84', crs, { tolerance: 300, keepShift: 'both' });
    const outline = edgesOf(polygonsOf(geometry).map((parts) => ({ parts })));
    const property = fc.asyncProperty(fc.integer({ min: 0, max: 4 }), share, share, async (z, across, down) => {
      const [minX, minY, maxX, maxY] = crs.extent;
      const { tile } = locate(warped, z, [minX + across * (maxX - minX), maxY - down * (maxY - minY)]);
      const { water = [] } = await layersOf(warped, tile);
      const pixelsOff = (at) => distanceTo(outline, pointOf(warped, tile, at)) / ((PIXEL * warped.width) / 2 ** z);
      for (const at of SAMPLES.filter((one) => pixelsOff(one) > 1))
        expect(coatsAt(water, at)).toBe(Number(covers(geometry, pointOf(warped, tile, at))));
      expect(Math.max(0, ...strokesOf(water).map(pixelsOff))).toBeLessThan(0.5);
      for (const { parts } of water) expect(areaOf(parts[0])).toBeGreaterThan(0);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 6, examples: [[0, 0, 0]] });
  });
});

describe.each([
  ['the Arctic is sea', 3413, 90, 'water', 'landcover'],
  ['Antarctica is ice', 3031, -90, 'landcover', 'water'],
])('%s', (_, code, pole, filled, empty) => {
  test.each([4, 6, 10, 20])('at zoom %i, with no edge', async (z) => {
    const crs = lookup(code);
    // The pole is on a corner of the default grid, and inside a tile of this one.
    for (const options of [{}, { origin: [-4e6 / 3, 7e6 / 3] }]) {
      const warped = await warpVectorTiles(worldTile, crs, options);
      const { tile } = locate(warped, z, [0, 0]);
      const layers = await layersOf(warped, tile);
      const isInCap = (at) => crs.unproject(pointOf(warped, tile, at))[1] / pole > 86 / 90;
      const samples = [...SAMPLES, [0.01, 0.01]].filter(isInCap);
      expect(samples.length).toBeGreaterThan(0);
      for (const at of samples) expect([coatsAt(layers[filled], at), coatsAt(layers[empty], at)]).toEqual([1, 0]);
      expect(strokesOf(layers[filled]).filter(isInCap)).toEqual([]);
    }
  });
});

test('a sector and a meridian run on to the pole, also beside the Ross Ice Shelf', async () => {
  const crs = lookup(3031);
  const meridian = featureOf('LineString', [
    [40, -70],
    [40, -90],
  ]);
  const source = tilesOf({ claim: featureOf('Polygon', [boxRing(-150, -90, -80, -60)]), meridian });
  const warped = await warpVectorTiles(source, crs, { origin: [-1e6, 1e6], width: 2e6 });
  const layers = await layersOf(warped, [0, 0, 0]);
  const at = (place) => locate(warped, 0, crs.project(place)).at;
  expect([-151, -149, -81, -79].map((longitude) => coatsAt(layers.claim, at([longitude, -88])))).toEqual([0, 1, 1, 0]);
  expect(distanceTo(edgesOf(layers.meridian), at([40, -89.5]))).toBeLessThan(PIXEL / 2);
});

describe('pieces in neighbouring tiles', () => {
  const polygon = (ring, id, tags = { class: 'wood' }) => ({ type: 3, id, tags, geometry: [ring] });

  /** The features of a tile whose middle is on the border between two source tiles. */
  async function across(west, east) {
    const tiles = { '2/1/1': rawTile({ land: west }), '2/2/1': rawTile({ land: east }) };
    const side = (Math.PI * 6378137) / 2;
    const options = { minZoom: 2, maxZoom: 2, origin: [-side / 2, side], width: side };
    const warped = await warpVectorTiles((z, x, y) => tiles[`${z}/${x}/${y}`], 'EPSG:3857', options);
    return (await layersOf(warped, [0, 0, 0])).land;
  }
  const alongBorder = (features) => edgesOf(features).filter(([start, end]) => start[0] === 0.5 && end[0] === 0.5);

  test.each([
    ['no ids', undefined, undefined],
    ['one id', 7, 7],
    ['the ids of different members of a merged feature', 7, 8],
  ])('are one polygon if they have %s, though they were rounded apart', async (_, westId, eastId) => {
    const west = polygon(
      [
        [3000, 1000],
        [4160, 1100],
        [4160, 2000],
        [3000, 2200],
        [3000, 1000],
      ],
      westId,
    );
    const east = polygon(
      [
        [-64, 1091],
        [900, 1172],
        [900, 1850],
        [-64, 2020],
        [-64, 1091],
      ],
      eastId,
    );
    const land = await across([west], [east]);
    expect(land).toMatchObject([{ id: westId, properties: { class: 'wood' }, parts: [expect.anything()] }]);
    expect(alongBorder(land)).toEqual([]);
  });

  test('are one polygon in tiles with no buffer', async () => {
    const land = await across([polygon(boxRing(3000, 1000, 4096, 2000))], [polygon(boxRing(0, 1000, 900, 2000))]);
    expect(land).toHaveLength(1);
    expect(alongBorder(land)).toEqual([]);
  });

  test('stay apart if their properties differ, or if they really end at the border', async () => {
    const [west, east] = [boxRing(3000, 1000, 4160, 2000), boxRing(-64, 1000, 900, 2000)];
    expect(await across([polygon(west)], [polygon(east, undefined, { class: 'grass' })])).toHaveLength(2);
    const cells = await across(
      [polygon(boxRing(3000, 1000, 4096, 2000), 1)],
      [polygon(boxRing(0, 1000, 900, 2000), 2)],
    );
    expect(cells.map(({ id }) => id)).toEqual([1, 2]);
  });

  test('keep neighbours and overlapping twins apart', async () => {
    const spans = [
      [1000, 1500],
      [1500, 2000],
      [1700, 2600],
    ];
    const land = await across(
      spans.map(([top, bottom]) => polygon(boxRing(3000, top, 4160, bottom))),
      spans.map(([top, bottom]) => polygon(boxRing(-64, top + 1, 900, bottom + 1))),
    );
    expect(land.map(({ parts }) => parts.length)).toEqual([1, 1, 1]);
    expect([1200, 1600, 1800, 2300].map((y) => coatsAt(land, [0.5, y / 4096]))).toEqual([1, 1, 2, 1]);
  });

  test('keep the order in which each tile draws them', async () => {
    const [west, east] = [boxRing(3000, 1000, 4160, 2000), boxRing(-64, 1000, 900, 2000)];
    const named = (name, ring) => polygon(ring, undefined, { name });
    const land = await across(
      [named('shared', west), named('over', boxRing(3100, 1100, 3200, 1200))],
      [named('under', boxRing(100, 100, 1500, 1500)), named('shared', east)],
    );
    expect(land.map(({ properties }) => properties.name)).toEqual(['under', 'shared', 'over']);
  });
});

test('a hole that the tiles cut is a hole again, after its own outer ring', async () => {
  const rings = (x) => [boxRing(x - 20, 20, x + 20, 60), boxRing(x - 5, 35, x + 5, 45)];
  const source = tilesOf({ land: featureOf('MultiPolygon', [rings(0), rings(90), rings(180)], {}, 1) });
  const warped = await warpVectorTiles({ getTile: source, minZoom: 2 }, lookup(3413));
  const [{ parts }] = (await layersOf(warped, [0, 0, 0])).land;
  expect(parts.map((ring) => Math.sign(areaOf(ring)))).toEqual([1, -1, 1, -1, 1, -1]);
  for (const k of [0, 2, 4]) expect(coatsAt([{ parts: [parts[k]] }], parts[k + 1][0])).toBe(1);
});

test('a sea that stops a unit short of the antimeridian has no slit', async () => {
  const bytes = rawTile({ water: [{ type: 3, tags: {}, geometry: [boxRing(1, -64, 4095, 1000)] }] });
  const crs = lookup(3413);
  const warped = await warpVectorTiles({ getTile: () => bytes, maxZoom: 0 }, crs);
  const toDegrees = createTransform(crs, 'CRS:84');
  const strokes = strokesOf((await layersOf(warped, [0, 0, 0])).water);
  expect(Math.max(...strokes.map((at) => toDegrees.forward(pointOf(warped, [0, 0, 0], at))[1]))).toBeLessThan(68);
});

test('a polygon fills a tile far past the last level, also on a border between source tiles', async () => {
  const crs = MAPS['EPSG:27572'];
  const warped = await warpVectorTiles({ getTile: seaTile, maxZoom: 2 }, crs);
  for (const longitude of [-0.5, 0]) {
    const { water } = await layersOf(
      warped,
      locate(warped, 18, createTransform('CRS:84', crs).forward([longitude, 44])).tile,
    );
    expect([coatsAt(water, [0.5, 0.5]), strokesOf(water)]).toEqual([1, []]);
  }
});

test('nothing is drawn off the map', async () => {
  const warped = await warpVectorTiles(tilesOf({ water: collectionOf(SEA) }), MAPS['a globe']);
  expect(await warped.getTile(4, 0, 0)).toHaveLength(0);
  expect(await warped.getTile(1, 5, -3)).toHaveLength(0);
});

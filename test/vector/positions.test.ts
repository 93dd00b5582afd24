// Where things land, against PROJ.
import fc from 'fast-check';
import { parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { warpVectorTiles } from 'prjkit/vector';
import { describe, expect, test } from 'vitest';
import { SEEDED, useProj } from '../support/expect.js';
import { LAMBERT_II } from '../support/texts.js';
import { boxRing, collectionOf, featureOf, PLACES, rawTile, tilesOf, worldTile } from '../support/vector-tiles.js';
import { distanceTo, edgesOf, layersOf, locate, PIXEL, tilesAt } from '../support/warped-tiles.js';

const proj = useProj();
const GLOBE = '+proj=ortho +lat_0=50 +lon_0=150 +datum=WGS84 +type=crs';
const FEET = '+proj=lcc +lat_0=40 +lon_0=-74 +lat_1=41 +lat_2=40.6 +x_0=300000 +datum=WGS84 +units=us-ft +type=crs';
const HALF_WORLD = 20037508.342789244;

/** What PROJ is given, what prjkit is given, and a box of degrees to take places from. */
const MAPS = [
  ['Lambert II', LAMBERT_II, parseCrs(LAMBERT_II), [-30, 20, 40, 75]],
  ['EPSG:3031', 'EPSG:3031', lookup(3031), [-180, -85, 180, -20]],
  ['EPSG:3413', 'EPSG:3413', lookup(3413), [-180, 20, 180, 85]],
  ['EPSG:3035', 'EPSG:3035', lookup(3035), [-30, 25, 60, 80]],
  ['Equal Earth', 'EPSG:8857', lookup(8857), [-179, -84, 179, 84]],
  ['a globe', GLOBE, parseCrs(GLOBE), [110, 10, 179, 80]],
  ['a grid in feet', FEET, parseCrs(FEET), [-76, 39, -71, 43]],
];

const within = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + (n / 1e6) * (max - min));
const placeIn = ([west, south, east, north]) => fc.tuple(within(west, east), within(south, north));

/** The units of tile 0 in the tiles that are written here. */
const FINE = 2 ** 20;
const inUnits = ([x, y]) => [1 + x / HALF_WORLD, 1 - y / HALF_WORLD].map((halves) => Math.round((halves * FINE) / 2));
const inMetres = ([x, y]) => [((2 * x) / FINE - 1) * HALF_WORLD, (1 - (2 * y) / FINE) * HALF_WORLD];

/** PROJ is slow to start, so it is given all of a property's cases at once. */
const casesOf = (...inputs) => fc.sample(fc.tuple(...inputs), { ...SEEDED, numRuns: 15, unbiased: true });

describe.each(MAPS)('%s', (_, definition, crs, area) => {
  test('a point, a line and a ring are within half a pixel, at any zoom', async () => {
    const cases = casesOf(placeIn(area), fc.integer({ min: 2, max: 16 }));
    const points = await proj.transform(
      'OGC:CRS84',
      definition,
      cases.map(([place]) => place),
    );
    for (const [k, [place, z]] of cases.entries()) {
      const [x, y] = place;
      const size = 16 / 2 ** z;
      const layers = {
        dot: featureOf('Point', place),
        line: featureOf('LineString', [[x - size, y], place, [x, y - size]]),
        ring: featureOf('Polygon', [boxRing(x - size, y - size, x, y)]),
      };
      // Fine units, so that the source's own rounding does not count.
      const getTile = tilesOf(layers, { extent: 65536, buffer: 1024, tolerance: 0 });
      const warped = await warpVectorTiles({ getTile, maxZoom: 20 }, crs);
      const { tile, at } = locate(warped, z, points[k]);
      const { dot, line, ring } = await layersOf(warped, tile);
      const [[[dotX, dotY]]] = dot[0].parts;
      const misses = [
        Math.hypot(dotX - at[0], dotY - at[1]),
        distanceTo(edgesOf(line), at),
        distanceTo(edgesOf(ring), at),
      ];
      expect(Math.max(...misses), `${place} at zoom ${z}`).toBeLessThan(PIXEL / 2);
    }
  });

  test('a long edge curves to within half a pixel, far past the last level', async () => {
    const cases = casesOf(placeIn(area), placeIn(area), within(0, 1), fc.integer({ min: 0, max: 20 }));
    const places = cases.flatMap(([from, to]) => [from, to]);
    const ends = (await proj.transform('OGC:CRS84', 'EPSG:3857', places)).map(inUnits);
    const onEdges = cases.map(([, , share], k) =>
      inMetres(ends[2 * k].map((from, n) => from + share * (ends[2 * k + 1][n] - from))),
    );
    const points = await proj.transform('EPSG:3857', definition, onEdges);
    for (const [k, [from, to, , z]] of cases.entries()) {
      const bytes = rawTile({ road: [{ type: 2, geometry: [ends.slice(2 * k, 2 * k + 2)], tags: {} }] }, FINE);
      const warped = await warpVectorTiles({ getTile: () => bytes, maxZoom: 0 }, crs);
      const { tile, at } = locate(warped, z, points[k]);
      const { road } = await layersOf(warped, tile);
      expect(distanceTo(edgesOf(road), at), `${from} to ${to} at zoom ${z}`).toBeLessThan(PIXEL / 2);
    }
  });
});

test('a grid that counts west and south is cut north up', async () => {
  const crs = lookup(2053);
  const place = [28.04, -26.2];
  const warped = await warpVectorTiles(tilesOf({ place: featureOf('Point', place) }), crs);
  const [minX, , , maxY] = crs.northUp().extent;
  expect(warped.origin).toEqual([minX, maxY]);
  const [[westing, southing]] = await proj.transform('OGC:CRS84', 'EPSG:2053', [place]);
  const { tile, at } = locate(warped, 10, [-westing, -southing]);
  const [[[x, y]]] = (await layersOf(warped, tile)).place[0].parts;
  expect(Math.hypot(x - at[0], y - at[1])).toBeLessThan(PIXEL / 2);
});

test('tile 0 is the extent from its top left, unless it is given', async () => {
  const crs = lookup(8857);
  const [minX, , maxX, maxY] = crs.extent;
  expect(await warpVectorTiles(worldTile, crs)).toMatchObject({ origin: [minX, maxY], width: maxX - minX });
  const warped = await warpVectorTiles(worldTile, crs, { origin: [1e6, 2e6], width: 5e6 });
  const { tile, at } = locate(warped, 2, (await proj.transform('OGC:CRS84', 'EPSG:8857', [PLACES.Paris]))[0]);
  expect(tile).toEqual([2, -1, -4]);
  const [[[x, y]]] = (await layersOf(warped, tile)).place.find(({ properties }) => properties.name === 'Paris').parts;
  expect(Math.hypot(x - at[0], y - at[1])).toBeLessThan(PIXEL / 2);
});

test.each([0, 1, 2])('each point appears once at zoom %i, also on a border between source tiles', async (z) => {
  const places = [[0, 0], [90, 30], [-33, 0], [180, 10], [-180, -20], [0.1, -0.1], ...Object.values(PLACES)];
  const layers = { place: collectionOf(...places.map((at, k) => featureOf('Point', at, { k }))) };
  for (const buffer of [0, 512]) {
    const warped = await warpVectorTiles(tilesOf(layers, { buffer }), parseCrs('+proj=eqearth +lon_0=11 +datum=WGS84'));
    const tiles = await Promise.all(tilesAt(z).map((tile) => layersOf(warped, tile)));
    const found = tiles.flatMap(({ place = [] }) =>
      place.flatMap(({ parts, properties }) => parts.map(() => properties.k)),
    );
    expect(found.sort((one, other) => one - other)).toEqual([...places.keys()]);
  }
});

import { createRequire } from 'node:module';
import { createTransform, transformGeoJson } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { feature } from 'topojson-client';
import { expect, test } from 'vitest';
import { distanceToSegment, encloses } from '../../src/transform/geometry/positions.js';
import { expectNear, refusal } from '../support/expect.js';

const load = (name) => {
  const atlas = createRequire(import.meta.url)(`world-atlas/${name}.json`);
  return feature(atlas, atlas.objects.countries);
};
const COUNTRIES = load('countries-110m');
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const polygon = (...coordinates) => ({ type: 'Polygon', coordinates });
const polygonsOf = (geometry) =>
  geometry?.type === 'Polygon' ? [geometry.coordinates] : (geometry?.coordinates ?? []);
const covers = (geometry, point) =>
  polygonsOf(geometry).some(
    ([shell, ...holes]) => encloses(shell, point) && !holes.some((hole) => encloses(hole, point)),
  );

const PLACES = [
  ['France', 2.3, 47],
  ['Russia', 100, 62],
  ['Russia', -176, 66.8],
  ['Russia', 178, 67],
  ['Greenland', -29, 74],
  ['Greenland', -40, 72],
  ['Antarctica', 10, -80],
  ['Antarctica', 179, -85.02],
  ['Antarctica', -100, -82],
  ['Brazil', -50, -8],
  ['Australia', 135, -25],
  ['Lesotho', 28.2, -29.6],
  ['South Africa', 24, -30],
  ['Canada', -105, 58],
  [undefined, -35, 40],
  [undefined, 179.9, 20],
  [undefined, 0, 86],
  [undefined, 60, -55],
  [undefined, -140, -20],
];

test.each([3031, 3413, 27572, 32660, 3832, 8859, 54009, 3035, 5070, 5513, 4807, 3857])(
  'in EPSG:%i every place lies in its own country and no other',
  (code) => {
    const crs = lookup(code);
    const { features } = transformGeoJson(COUNTRIES, 'EPSG:4326', crs, { tolerance: 500 });
    const [west, south, east, north] = crs.bounds;
    for (const [name, lon, lat] of PLACES) {
      const inBounds =
        lat > south && lat < north && [-360, 0, 360].some((turn) => lon + turn > west && lon + turn < east);
      const point = createTransform('EPSG:4326', crs).forward([lon, lat]);
      const found = features.filter(({ geometry }) => covers(geometry, point)).map(({ properties }) => properties.name);
      expect(found, `${lon}, ${lat}`).toEqual(name && inBounds ? [name] : []);
    }
  },
);

const FLAT_ANTARCTICA = polygon([
  [-180, -70],
  [-60, -70],
  [60, -70],
  [180, -70],
  [180, -90],
  [-180, -90],
  [-180, -70],
]);
const antarcticaOf = ({ features }) => features.find(({ properties }) => properties.name === 'Antarctica').geometry;

test.each([
  ['around the pole', antarcticaOf(COUNTRIES)],
  ['closed along the pole', FLAT_ANTARCTICA],
])('Antarctica %s is one whole ring in EPSG:3031', (_, geometry) => {
  const mainland = polygonsOf(transformGeoJson(geometry, 'EPSG:4326', lookup(3031))).filter(([shell]) =>
    encloses(shell, [0, 0]),
  );
  expect(mainland.map((rings) => rings.length)).toEqual([1]);
  expect(Math.min(...mainland[0][0].map(([x, y]) => Math.hypot(x, y)))).toBeGreaterThan(4e5);
});

test.each([3031, 3857, 8859])('an Antarctica of two rings around the pole fills the land in EPSG:%i', (code) => {
  const geometry = transformGeoJson(antarcticaOf(load('countries-50m')), 'EPSG:4326', lookup(code));
  expect(
    [
      [10, -80],
      [10, -60],
    ].map((place) => covers(geometry, lookup(code).project(place))),
  ).toEqual([true, false]);
});

test('a box around the world fills the bounds', () => {
  for (const code of [3413, 2154, 8859]) {
    const geometry = transformGeoJson(polygon(box(-180, -90, 180, 90)), 'EPSG:4326', lookup(code));
    expect(
      [
        [3, 45],
        [-60, 10],
      ].map((place) => covers(geometry, lookup(code).project(place))),
    ).toEqual([true, true]);
  }
});

test('an edge stays within the tolerance of its true course', () => {
  const { coordinates } = transformGeoJson(
    {
      type: 'LineString',
      coordinates: [
        [-50, -70],
        [80, -70],
      ],
    },
    'EPSG:4326',
    lookup(3031),
    { tolerance: 100 },
  );
  const radius = Math.hypot(...coordinates[0]);
  const sags = coordinates.slice(1).map((end, k) => radius - distanceToSegment([0, 0], coordinates[k], end));
  expect(Math.max(...sags)).toBeLessThan(100);
  expect(coordinates.length).toBeLessThan(600);
});

test('a line is cut at the seam, with its Z', () => {
  const { type, coordinates } = transformGeoJson(
    {
      type: 'LineString',
      coordinates: [
        [178, 0, 10],
        [-178, 4, 30],
      ],
    },
    'EPSG:4326',
    'CRS:84',
  );
  expect(type).toBe('MultiLineString');
  expectNear(coordinates.flat(2), [-180, 2, 20, -178, 4, 30, 178, 0, 10, 180, 2, 20], 1e-9);
});

test('holes go with their own side of a cut, and one that is cut becomes a bay', () => {
  const shape = polygon(box(170, 0, -170, 10), box(172, 2, 174, 4), box(178, 6, -178, 8));
  const result = transformGeoJson(shape, 'EPSG:4326', 'CRS:84');
  expect(result.coordinates.map((rings) => rings.length).sort()).toEqual([1, 2]);
  expect(
    [
      [173, 3],
      [179, 7],
      [-179, 7],
      [176, 5],
      [-175, 5],
      [0, 5],
    ].map((point) => covers(result, point)),
  ).toEqual([false, false, false, true, true, false]);
});

test('projected data around a pole covers that pole', () => {
  const result = transformGeoJson(polygon(box(-1e6, -5e5, 2e6, 1e6)), lookup(3031), 'EPSG:4326');
  expect(
    [
      [0, -89],
      [179, -88],
      [-100, -85],
      [0, -60],
      [0, 80],
    ].map((point) => covers(result, point)),
  ).toEqual([true, true, true, false, false]);
});

test('properties are kept, the input is unchanged, and what is clipped away leaves a null geometry', () => {
  const input = {
    type: 'FeatureCollection',
    bbox: [0, -80, 1, 80],
    features: [-80, 80].map((lat) => ({
      type: 'Feature',
      id: lat,
      properties: { lat },
      geometry: { type: 'GeometryCollection', geometries: [{ type: 'Point', coordinates: [0, lat, 5] }] },
    })),
  };
  const before = structuredClone(input);
  const result = transformGeoJson(input, 'EPSG:4326', lookup(3031));
  expect(input).toEqual(before);
  expect(result.bbox).toBeUndefined();
  expect(result.features).toMatchObject([
    { id: -80, properties: { lat: -80 } },
    { id: 80, geometry: null },
  ]);
  expect(result.features[0].geometry.geometries[0].coordinates[2]).toBe(5);
});

test.each([
  [{ type: 'Circle' }],
  [{ type: 'Polygon', coordinates: [[1, 2]] }],
  [{ type: 'FeatureCollection' }],
  [null],
])('%j is refused', (geojson) => {
  expect(refusal(() => transformGeoJson(geojson, 'CRS:84', 'EPSG:3857')).code).toBe('invalid-argument');
});

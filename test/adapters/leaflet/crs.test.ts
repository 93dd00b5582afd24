// @vitest-environment jsdom
// What needs no layout. The maps themselves are tested in Chromium.
import fc from 'fast-check';
import * as L from 'leaflet';
import View from 'ol/View.js';
import { CrsError } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { ProjectedBounds, ProjectedGeoJson, toLeafletCrs } from 'prjkit/leaflet';
import { registerProjection } from 'prjkit/ol';
import { expect, test } from 'vitest';
import { refusal, SEEDED } from '../../support/expect.js';
import { expectNear } from '../../support/near.js';
import { ANTARCTIC, EIFFEL, EIFFEL_LAMBERT, LAMBERT_II } from '../../support/texts.js';

const xy = ({ x, y }) => [x, y];

test('it projects, into a new point each time', () => {
  const crs = toLeafletCrs(LAMBERT_II);
  const place = crs.unproject(L.point(EIFFEL_LAMBERT));
  expectNear([place.lng, place.lat], EIFFEL, 1e-7);
  expectNear(xy(crs.project(L.latLng(EIFFEL[1], EIFFEL[0]))), EIFFEL_LAMBERT, 0.002);
  expect(crs.project(place)).not.toBe(crs.project(place));
  expect([crs.code, crs.wrapLng, crs.infinite]).toEqual(['EPSG:27572', undefined, false]);
});

test.each([27572, 3031, 32631, 4258])("the zoom levels of EPSG:%i are OpenLayers'", (code) => {
  const view = new View({ projection: registerProjection(lookup(code)) });
  for (const zoom of [0, 7])
    expect(toLeafletCrs(lookup(code)).scale(zoom) * view.getResolutionForZoom(zoom)).toBeCloseTo(1, 12);
});

test('scale and zoom are inverses within a list of resolutions and beyond it', () => {
  const crs = toLeafletCrs(ANTARCTIC, { origin: [-4e6, 4e6], resolutions: [900, 100, 50] });
  expectNear(
    [0.5, -1, 3].map((zoom) => 1 / crs.scale(zoom)),
    [300, 1800, 25],
    1e-9,
  );
  for (const zoom of [-2.5, 0, 0.3, 1, 1.9, 2, 30]) expect(crs.zoom(crs.scale(zoom))).toBeCloseTo(zoom, 10);
  expect(xy(crs.latLngToPoint(L.latLng(-90, 0), 1))).toEqual([40000, 40000]);
});

test.each([27572, 54009, 32616, 102035])(
  'in EPSG:%i any point leads back to itself, and any place is finite',
  (code) => {
    const crs = toLeafletCrs(lookup(code));
    for (const point of [
      [6e5, 2e7],
      [-3e7, 9e6],
    ])
      expect(xy(crs.project(crs.unproject(L.point(point)).clone()))).toEqual(point);
    for (const place of [
      [0, 0],
      [90, 0],
      [-90, 0],
      [95, 400],
    ])
      expect(xy(crs.project(L.latLng(place))).every(Number.isFinite)).toBe(true);
  },
);

test('a small polygon finds its centre in a zone that has no 0°N 0°E', () => {
  const { lat, lng } = L.PolyUtil.polygonCenter(
    [
      [41, -87],
      [41, -86.998],
      [41.002, -86.998],
      [41.002, -87],
    ],
    toLeafletCrs(lookup(32616)),
  );
  expectNear([lat, lng], [41.001, -86.999], 1e-5);
});

test("World Mercator wraps and matches Leaflet's own", () => {
  const crs = toLeafletCrs(lookup(3395));
  expect(crs.wrapLng).toEqual([-180, 180]);
  for (const place of [L.latLng(50, 10), L.latLng(-30, 200)])
    expectNear(xy(crs.latLngToPoint(place, 3)), xy(L.CRS.EPSG3395.latLngToPoint(place, 3)), 1e-6);
});

test.each([
  [5513, 15, 50],
  [2046, 15, -23],
  [3052, -19, 65],
])('EPSG:%i has east to the right and north up', (code, lng, lat) => {
  const crs = toLeafletCrs(lookup(code));
  const [here, east, north] = [
    [lat, lng],
    [lat, lng + 1],
    [lat + 1, lng],
  ].map((place) => crs.latLngToPoint(L.latLng(place), 5));
  expect([east.x > here.x, north.y < here.y]).toEqual([true, true]);
});

test('ProjectedBounds is a rectangle on the map, off-centre around the pole', () => {
  const crs = toLeafletCrs(ANTARCTIC);
  const at = (...extent) => new ProjectedBounds(extent, crs);
  const bounds = at(-5e5, -2e5, 2e6, 1e6);
  expect([bounds.getWest(), bounds.getSouth(), bounds.getEast()]).toEqual([-180, -90, 180]);
  expect([bounds.getNorthWest(), bounds.getCenter()].map((place) => xy(crs.project(place)))).toEqual([
    [-5e5, 1e6],
    [75e4, 4e5],
  ]);
  const cap = (north) => [
    [-90, -180],
    [north, 180],
  ];
  expect([[-90, 0], [-80, 180], cap(-89), cap(-85), at(0, 0, 1, 1)].map((other) => bounds.contains(other))).toEqual([
    true,
    false,
    true,
    false,
    true,
  ]);
  const touching = at(2e6, 0, 3e6, 1);
  expect([bounds.intersects(touching), bounds.overlaps(touching), bounds.overlaps(cap(-70))]).toEqual([
    true,
    false,
    true,
  ]);
  expect(
    at(0, 0, 1e5, 1e5).intersects([
      [-70, -180],
      [-60, 180],
    ]),
  ).toBe(false);
  expect(bounds.pad(0.5).getExtent()).toEqual([-175e4, -8e5, 325e4, 16e5]);
  expect(
    at(0, 0, 1, 1)
      .extend(touching)
      .equals(at(0, 0, 3e6, 1)),
  ).toBe(true);
  expect(L.latLngBounds([]).extend(bounds).getSouth()).toBe(-90);
});

test.each([{ resolutions: [1, 2] }, { resolutions: [] }, { origin: [0] }, { extent: [0, 0, NaN, 1] }])(
  '%j is refused',
  (options) => {
    expect(() => toLeafletCrs(ANTARCTIC, options)).toThrow(CrsError);
  },
);

function entryFor(code) {
  try {
    return lookup(code);
  } catch (error) {
    if (error.code !== 'unknown-code') throw error;
  }
}

test("Leaflet 1.9's own sums find a building's centre in every tenth CRS of the registry", () => {
  const misses = [];
  for (let code = 2000; code < 33000; code += 10) {
    const entry = entryFor(code);
    if (!entry?.areaOfUse) continue;
    const [west, south, east, north] = entry.areaOfUse;
    const [lat, lng] = [(south + north) / 2, (west + east) / 2];
    const corner = (up, right) => [lat + up * 5e-5, lng + right * 5e-5];
    const ring = [corner(-1, -1), corner(-1, 1), corner(1, 1), corner(1, -1)];
    misses.push(L.PolyUtil.polygonCenter(ring, toLeafletCrs(entry)).distanceTo([lat, lng]));
  }
  expect([misses.length > 400, Math.max(...misses) < 0.01]).toEqual([true, true]);
});

test('places around 0°N 0°E are projected as any others', () => {
  const crs = toLeafletCrs(lookup(32631));
  const points = [L.latLng(-1e-4, -1e-4), L.latLng(1e-4, 1e-4)].map((place) => crs.project(place));
  // The zone's published western edge on the equator.
  expectNear(xy(points[0].add(points[1]).divideBy(2)), [166021.443, 0], 0.001);
  expectNear(Object.values(crs.unproject(L.point(500000, 0))), [0, 3], 1e-9);
});

test.each([3031, 27572, 54009])('in EPSG:%i, intersects agrees with a fine sampling of the box', (code) => {
  const crs = toLeafletCrs(lookup(code));
  const [lat, lng] = code === 3031 ? [-80, 0] : [47, 2];
  const { x, y } = crs.project(L.latLng(lat, lng));
  const view = new ProjectedBounds([x - 9e5, y - 14e5, x + 7e5, y + 4e5], crs);
  const loose = view.pad(0.03);
  const share = fc.integer({ min: 0, max: 1000 }).map((value) => value / 1000);
  fc.assert(
    fc.property(share, share, share, share, (up, right, tall, wide) => {
      const span = code === 3031 ? 170 : 20;
      const [south, west] = [Math.max(-90, lat - 15 + 25 * up), lng - span + 2 * span * right];
      const [height, width] = [6 * tall, 10 * wide];
      const places = Array.from({ length: 441 }, (_, k) => [
        south + ((k % 21) / 20) * height,
        west + (Math.floor(k / 21) / 20) * width,
      ]);
      const meets = view.intersects([places[0], places[440]]);
      return meets ? places.some((place) => loose.contains(place)) : !places.some((place) => view.contains(place));
    }),
    { ...SEEDED, numRuns: 200 },
  );
});

test.each([
  ['{"type":"Point","coordinates":[0,0]}', /JSON\.parse/],
  [{ type: 'Point', coordinates: ['2', '48'] }, /not numbers/],
  [{ type: 'Polygon', coordinates: [[0, 0]] }, /nested/],
  [{ type: 'Topology' }, /not a type of GeoJSON/],
  [{ type: 'FeatureCollection', features: [{ type: 'Point', coordinates: [0, 0] }, { type: 'Circle' }] }, /Circle/],
])('ProjectedGeoJson refuses %j, and stays as it was', (data, cause) => {
  const layer = new ProjectedGeoJson({ type: 'Point', coordinates: [1, 2, 3] });
  expect(refusal(() => layer.addData(data)).message).toMatch(cause);
  expect(layer.toGeoJSON().features.map(({ geometry }) => geometry.coordinates)).toEqual([[1, 2, 3]]);
});

// Data, and the checks on saving it that hold in both map libraries.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { lookup } from 'prjkit/epsg';
import { feature as fromTopology } from 'topojson-client';
import { beforeEach, expect, test, vi } from 'vitest';
import { expectNear, useProj } from './expect.js';

export const feature = (type, coordinates, more = {}) => ({
  type: 'Feature',
  properties: {},
  geometry: { type, coordinates },
  ...more,
});
export const collection = (...features) => ({ type: 'FeatureCollection', features });
export const named = (name) => ({ type: 'name', properties: { name } });
export const pairs = (...numbers) => numbers.flatMap((x, k) => (k % 2 ? [] : [[x, numbers[k + 1]]]));
export const box = (west, south, east, north) => pairs(west, south, east, south, east, north, west, north, west, south);

/** From Toronto to Florida, in NAD27 / UTM zone 17N. */
export const LONG_LINE = feature('LineString', pairs(630000, 4833000, 580000, 2850000));

export function countries() {
  const path = createRequire(import.meta.url).resolve('world-atlas/countries-110m.json');
  const topology = JSON.parse(readFileSync(path, 'utf8'));
  return fromTopology(topology, topology.objects.countries);
}

/**
 * `show(data, dataCrs, viewCode)` puts data on a map. It gives the `layer`, `setView(code)`, `draw(lonLats)` for a new
 * line, and `edit(change)`, which hands over the longest path of the first feature as longitudes and latitudes.
 */
export function testSaving(show) {
  const proj = useProj();
  beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
  const saved = ({ layer }, k = 0) => layer.toDataGeoJson().features[k].geometry;
  const nearest = (path, [x, y]) => {
    const gaps = path.map((place) => Math.hypot(place[0] - x, place[1] - y));
    return gaps.indexOf(Math.min(...gaps));
  };
  const move = (from, to) => (path) => void (path[nearest(path, from)] = to);

  test('untouched data comes back as it was, whatever the map cuts, hides or cannot draw', async () => {
    const world = countries();
    const points = pairs(2, 48, 0, -89, 170, 0);
    const parts = [feature('MultiPoint', points).geometry, feature('Polygon', [box(0, 10, 120, 60)]).geometry];
    world.features.push({ ...feature(), geometry: null }, feature('MultiPoint', points, { id: world.features[0].id }), {
      ...feature(),
      geometry: { type: 'GeometryCollection', geometries: parts },
    });
    const shown = await show(world, undefined, 27572);
    for (const code of [3857, 3031, 27572]) {
      shown.setView(code);
      expect(JSON.parse(JSON.stringify(shown.layer.toDataGeoJson()))).toEqual(JSON.parse(JSON.stringify(world)));
    }
    expect(shown.layer.warnings).toEqual([]);
  });

  test.each([3857, 26717, 4267])('on EPSG:%i a new vertex goes back by the shift that drew the data', async (code) => {
    const shown = await show(LONG_LINE, lookup(26717), code);
    let first;
    shown.edit((path) => void (first = path[0]));
    shown.draw([first, [-80, 43]]);
    const file = shown.layer.toDataGeoJson();
    expect(file.crs).toEqual(named('urn:ogc:def:crs:EPSG::26717'));
    expect(file.features[0]).toEqual(LONG_LINE);
    expectNear(file.features[1].geometry.coordinates[0], [630000, 4833000], 0.002);
    expect(shown.layer.warnings).toEqual([expect.stringMatching(/different shifts/)]);
  });

  test.each([
    [26717, box(630000, 4833000, 640000, 4843000)],
    [27700, box(150000, 30000, 600000, 950000)],
    [27572, box(200000, 1800000, 1000000, 2600000)],
  ])('data of EPSG:%i that one shift suits gets no warning', async (code, ring) => {
    expect((await show(feature('Polygon', [ring]), lookup(code), 3857)).layer.warnings).toEqual([]);
  });

  test('a moved vertex is where PROJ puts it, and the others keep their numbers, heights and all', async () => {
    const ring = box(700000.123456789, 6600000, 700100, 6600100.987654321).map((position, k) => [...position, k % 4]);
    const shown = await show(feature('Polygon', [ring]), lookup(2154), 3857);
    shown.edit((path) => void (path[1] = [3.002, 46.499]));
    const [truth] = await proj.transform('EPSG:4326', 'EPSG:2154', [[3.002, 46.499]]);
    for (const code of [3857, 3035]) {
      shown.setView(code);
      const [after] = saved(shown).coordinates;
      expectNear(after[1].slice(0, 2), truth, 0.001);
      expect(after.filter((_, k) => k !== 1)).toEqual(ring.filter((_, k) => k !== 1));
    }
  });

  test('vertices that were added to follow a curve are saved only where an edit made corners of them', async () => {
    const ring = box(-4, 43, 8, 51);
    const shown = await show(feature('Polygon', [ring]), undefined, 2154);
    shown.edit((path) => {
      expect(path.length).toBeGreaterThan(30);
      move([2, 43], [2, 42])(path);
    });
    const [after] = saved(shown).coordinates;
    expect([after[0], ...after.slice(4)]).toEqual(ring);
    expectNear([after[1][1], ...after[2], after[3][1]], [43, 2, 42, 43], 1e-8);
  });

  test('a shape that is dragged whole keeps its count of positions', async () => {
    const shown = await show(feature('Polygon', [box(-4, 43, 8, 51)]), undefined, 2154);
    shown.edit((path) => path.forEach(([x, y], k) => (path[k] = [x + 1, y + 1])));
    expectNear(saved(shown).coordinates.flat(2), box(-3, 44, 9, 52).flat(), 1e-8);
  });

  test.each([
    ['Polygon', 1],
    ['Polygon', -1],
    ['LineString', 1],
    ['LineString', -1],
  ])('an edit to a clipped %s that runs %i keeps what is off the map', async (type, direction) => {
    const ring = pairs(170, 60, 170, 40, 60, 40, 10, 40, 10.001, 40.001, 10.002, 40.002, 10, 60, 60, 60, 170, 60);
    if (direction < 0) ring.reverse();
    const shown = await show(feature(type, type === 'Polygon' ? [ring] : ring), undefined, 27572);
    shown.edit((path) => path.splice(nearest(path, [10.001, 40.001]), 1, [9, 39], [9, 39.5]));
    const after = saved(shown);
    const line = type === 'Polygon' ? after.coordinates[0] : after.coordinates;
    const added = line.filter(([x]) => Math.abs(x - 9) < 1e-6);
    expect([after.type, added.length, shown.layer.warnings]).toEqual([type, 2, []]);
    const at = ring.findIndex(([x]) => x === 10.001);
    expect(line).toEqual([...ring.slice(0, at), ...added, ...ring.slice(at + 1)]);
  });

  test.each([27572, 3857, 3413])('one vertex of Russia is moved on EPSG:%i, and the rest stays', async (code) => {
    const russia = countries().features.find(({ properties }) => properties.name === 'Russia');
    const shown = await show(russia, undefined, code);
    shown.edit(move([28, 59.5], [27, 59.6]));
    const [before, after] = [russia.geometry, saved(shown)].map(({ coordinates }) => coordinates.flat(2).map(String));
    expect(before.filter((position) => !after.includes(position)).length).toBeLessThanOrEqual(1);
    expect(after.length - before.length).toBeLessThanOrEqual(3);
    expect(after.map((text) => text.split(',').map((value) => +(+value).toFixed(6)))).toContainEqual([27, 59.6]);
    expect(shown.layer.warnings).toEqual([]);
  });

  test('a clipped shape that is dragged whole says what it loses', async () => {
    const shown = await show(feature('Polygon', [box(10, 40, 170, 60)]), undefined, 27572);
    shown.edit((path) => path.forEach(([x, y], k) => (path[k] = [x - 1, y])));
    saved(shown);
    expect(shown.layer.warnings).toEqual([expect.stringMatching(/only the part that was drawn/)]);
  });

  test('a shape that is dragged while it is in two pieces keeps the corners of the cut', async () => {
    const shown = await show(feature('Polygon', [box(170, -20, -170, -10)]), undefined, 8857);
    shown.edit((path) => path.forEach(([x, y], k) => (path[k] = [0.99 * x, y + 1])));
    for (const [ring] of saved(shown).coordinates)
      expect(Math.max(...ring.map(([x]) => Math.abs(x)))).toBeGreaterThan(178);
  });

  test("a vertex with no place in the data's CRS is refused, and not written as null", async () => {
    const shown = await show(feature('Point', [0, 0]), '+proj=ortho +R=6371000', 3857);
    shown.draw(pairs(0, 0, 170, 0));
    expect(() => saved(shown)).toThrow(/no coordinates in the data's CRS/);
  });

  test('with no data, what is drawn chooses the shift', async () => {
    const shown = await show(collection(), lookup(26717), 3857);
    shown.draw(pairs(-79.39, 43.64, -79.38, 43.65));
    const file = shown.layer.toDataGeoJson();
    const again = await show(file, lookup(26717), 3857);
    again.edit((path) => expectNear(path[0], [-79.39, 43.64], 1e-7));
  });

  test('crs members on geometries or features are used, and refused when they differ', async () => {
    const line = (crs) => ({ type: 'LineString', coordinates: pairs(500000, 0, 500000, 10), crs: crs && named(crs) });
    const withGeometry = (geometry, more) => ({ ...feature(), geometry, ...more });
    for (const data of [
      collection(
        withGeometry(null),
        withGeometry(line('EPSG:32631')),
        withGeometry(line('urn:ogc:def:crs:EPSG::32631')),
      ),
      collection(withGeometry(line(), { crs: named('EPSG:32631') })),
    ]) {
      const shown = await show(data, undefined, 3857);
      shown.edit((path) => expectNear(path[0], [3, 0], 1e-9));
      expect(shown.layer.getDataCrs().code).toBe('EPSG:32631');
    }
    for (const other of ['EPSG:32632', undefined]) {
      const mixed = collection(withGeometry(line('EPSG:32631')), withGeometry(line(other)));
      await expect(show(mixed, undefined, 3857)).rejects.toThrow(/different CRSs/);
    }
  });

  test("JSON-FG's geometry is drawn, with a warning that says how to use its places", async () => {
    const place = { type: 'LineString', coordinates: pairs(500000, 0, 500000, 10) };
    const coordRefSys = 'http://www.opengis.net/def/crs/EPSG/0/32631';
    const data = { ...collection(feature('LineString', pairs(3, 0, 3, 0.0001), { place })), coordRefSys };
    const shown = await show(data, undefined, 3857);
    shown.edit((path) => expectNear(path[0], [3, 0], 1e-9));
    expect(shown.layer.warnings).toEqual([expect.stringMatching(/JSON-FG.*dataCrs/)]);
    const cured = { ...data, features: data.features.map((one) => ({ ...one, geometry: one.place })) };
    expect((await show(cured, 'EPSG:32631', 3857)).layer.warnings).toEqual([]);
  });

  test('a CRS with no code is saved in a form that is read again', async () => {
    const line = feature('LineString', pairs(1000, 2000, 1010, 2010));
    const first = await show(line, '+proj=tmerc +lon_0=11 +lat_0=47 +ellps=bessel +towgs84=577,90,463', 3857);
    const second = await show(JSON.parse(JSON.stringify(first.layer.toDataGeoJson())), undefined, 3857);
    first.edit((path) => second.edit((again) => expectNear(again.flat(), path.flat(), 1e-9)));
  });
}

// @vitest-environment jsdom
import * as L from 'leaflet';
import { lookup } from 'prjkit/epsg';
import { ProjectedBounds, ProjectedGeoJson, ProjectedMap, toLeafletCrs } from 'prjkit/leaflet';
import { expect, test } from 'vitest';
import { expectNear } from '../../support/near.js';
import { box, collection, countries, feature, LONG_LINE, pairs, testSaving } from '../../support/saving.js';

// jsdom has no SVG that Leaflet recognises.
L.Browser.svg = true;

const crsOf = (code) => (code === 3857 ? L.CRS.EPSG3857 : toLeafletCrs(lookup(code)));
const pathsIn = (vertices) => (Array.isArray(vertices[0]) ? vertices.flatMap(pathsIn) : [vertices]);
const longitudesOf = (shape) =>
  pathsIn(shape.getLatLngs?.() ?? [shape.getLatLng()])
    .flat()
    .map(({ lng }) => lng);

function openMap(crs) {
  const element = document.createElement('div');
  Object.defineProperties(element, { clientWidth: { value: 640 }, clientHeight: { value: 480 } });
  return new ProjectedMap(element, { crs, renderer: new L.SVG() }).setView([0, 0], 2);
}

testSaving(async (data, dataCrs, code) => {
  const map = openMap(crsOf(code));
  const layer = new ProjectedGeoJson(data, { dataCrs }).addTo(map);
  return {
    layer,
    setView: (code) => map.setCrs(crsOf(code)),
    draw: (places) => layer.addLayer(new L.Polyline(places.map(([lng, lat]) => [lat, lng]))),
    edit(change) {
      const [shape] = layer.getLayers();
      const [path] = pathsIn(shape.getLatLngs()).sort((one, other) => other.length - one.length);
      const known = new Map(path.map((place) => [[place.lng, place.lat], place]));
      const places = [...known.keys()];
      change(places);
      path.splice(0, Infinity, ...places.map((place) => known.get(place) ?? new L.LatLng(place[1], place[0])));
    },
  };
});

test('a feature that is removed is left out, and is whole again when it is put back', () => {
  const map = openMap(L.CRS.EPSG3857);
  const data = collection(LONG_LINE, feature('Point', [630000.123456789, 4833000]));
  const layer = new ProjectedGeoJson(data, { dataCrs: lookup(26717) }).addTo(map);
  const [line] = layer.getLayers();
  expect(layer.removeLayer(line).toDataGeoJson().features).toEqual(data.features.slice(1));
  map.setCrs(crsOf(5070));
  expect(layer.addLayer(line).toDataGeoJson().features).toEqual(data.features);
});

const ACROSS = {
  'a track': feature('LineString', pairs(170, -17, 178, -17, -178, -18, -170, -18)),
  'a polygon with a hole': feature('Polygon', [box(170, -20, -170, -10), box(-175, -16, -174, -15)]),
  'a track that its file has cut': feature('MultiLineString', [pairs(170, -17, 180, -17), pairs(-180, -17, -170, -17)]),
  'points on either side': collection(feature('Point', [170, -17]), feature('Point', [-170, -17])),
};

test.each(Object.keys(ACROSS).flatMap((name) => [3857, 4326, 3395].map((code) => [name, code])))(
  '%s across the antimeridian is fitted and drawn whole in EPSG:%i, from either side',
  (name, code) => {
    const layer = new ProjectedGeoJson(ACROSS[name]);
    expectNear([layer.getBounds().getWest(), layer.getBounds().getEast()], [170, 190], 1e-6);
    const map = openMap(crsOf(code)).fitBounds(layer, { animate: false }).addLayer(layer);
    expect(map.getBounds().getEast() - map.getBounds().getWest()).toBeLessThan(70);
    for (const middle of [map.getCenter().lng, 180, -180, 540]) {
      map.setView([-17, middle], 4, { animate: false });
      const longitudes = layer.getLayers().flatMap(longitudesOf);
      expectNear([Math.min(...longitudes), Math.max(...longitudes)], [middle - 10, middle + 10], 0.1);
    }
    expect(layer.toDataGeoJson().features).toEqual(ACROSS[name].features ?? [ACROSS[name]]);
  },
);

test('a track across the antimeridian is one line, and an edit beyond 180° is saved within it', () => {
  const map = openMap(L.CRS.EPSG3857).setView([-17, 180], 4, { animate: false });
  const layer = new ProjectedGeoJson(ACROSS['a track']).addTo(map);
  const places = layer.getLayers()[0].getLatLngs();
  places[places.length - 1] = new L.LatLng(-19, 191);
  map.setView([-17, -180], 4, { animate: false });
  const { type, coordinates } = layer.toDataGeoJson().features[0].geometry;
  expect([type, coordinates.slice(0, 3), coordinates.at(-1)]).toEqual([
    'LineString',
    pairs(170, -17, 178, -17, -178, -18),
    [-169, -19],
  ]);
});

test('on a map of the world only what crosses the antimeridian leaves its own copy', () => {
  const map = openMap(L.CRS.EPSG3857).setView([0, 180], 2, { animate: false });
  const layer = new ProjectedGeoJson(countries()).addTo(map);
  const beyond = layer.getLayers().filter((shape) => longitudesOf(shape).some((lng) => Math.abs(lng) > 180.001));
  expect(beyond.map((shape) => shape.feature.properties.name).sort()).toEqual(['Fiji', 'Russia']);
});

test.each(['EPSG3857', 3031, 3413, 27572])('the view in %s is saved as plain bounds are, and restored', (code) => {
  const make = () => L.CRS[code] ?? crsOf(code);
  const map = openMap(make())
    .fitHome({ animate: false })
    .zoomIn(2, { animate: false })
    .panBy([90, -70], { animate: false });
  const bounds = map.getBounds();
  const plain = new L.LatLngBounds([bounds.getSouthWest(), bounds.getNorthEast()]);
  expect(JSON.stringify(bounds)).toBe(JSON.stringify(plain));
  expect(structuredClone(bounds)).toEqual(structuredClone(plain));
  for (const [other, isSame] of [
    [plain, true],
    [plain.pad(0.1), false],
    [bounds.pad(0.1), false],
  ])
    expect([bounds.equals(other), other.equals(bounds)]).toEqual([isSame, isSame]);

  const again = openMap(make());
  again.fitBounds(new ProjectedBounds(JSON.parse(JSON.stringify(bounds.getExtent())), again.options.crs), {
    animate: false,
  });
  expect([again.getZoom(), again.getPixelBounds()]).toEqual([map.getZoom(), map.getPixelBounds()]);
});

test('setCrs opens on the home from far away, and keeps a view that is near it', () => {
  const map = openMap(crsOf(3413)).fitHome({ animate: false });
  map.setCrs(L.CRS.EPSG3857).setCrs(crsOf(3031));
  expect(map.getCenter().lat).toBeLessThan(-89);
  for (const [place, isKept] of [
    [[52.5, 13.4], true],
    [[30, 60], false],
  ]) {
    map.setCrs(L.CRS.EPSG3857).setView(place, 8, { animate: false }).setCrs(crsOf(2154));
    expect([map.getBounds().contains(place), map.getBounds().contains([48.86, 2.29])]).toEqual([isKept, !isKept]);
  }
});

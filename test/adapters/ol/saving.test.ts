import Feature from 'ol/Feature.js';
import EsriJSON from 'ol/format/EsriJSON.js';
import GeoJSON from 'ol/format/GeoJSON.js';
import WKT from 'ol/format/WKT.js';
import LineString from 'ol/geom/LineString.js';
import Point from 'ol/geom/Point.js';
import { bbox } from 'ol/loadingstrategy.js';
import {
  clearUserProjection,
  fromLonLat,
  get,
  getUserProjection,
  toUserExtent,
  transform,
  useGeographic,
} from 'ol/proj.js';
import RenderFeature from 'ol/render/Feature.js';
import { lookup } from 'prjkit/epsg';
import { ProjectedVectorSource, registerProjection } from 'prjkit/ol';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectNear } from '../../support/near.js';
import { countries, feature, LONG_LINE, testSaving } from '../../support/saving.js';

const projectionOf = (code) => (code === 3857 ? get('EPSG:3857') : registerProjection(lookup(code)));
const pathsIn = (coordinates) => (Array.isArray(coordinates[0][0]) ? coordinates.flatMap(pathsIn) : [coordinates]);
const nextTask = () => new Promise((done) => setImmediate(done));

/** As a renderer does. */
const render = (source, view, extent = view.getExtent()) =>
  source.loadFeatures(toUserExtent(extent, view), 1000, getUserProjection() ?? view);

async function show(data, dataCrs, code) {
  let view;
  const source = new ProjectedVectorSource({ dataCrs });
  const setView = (code) => render(source, (view = projectionOf(code)));
  const fromPlace = (place) => transform(place, 'EPSG:4326', getUserProjection() ?? view);
  const features = source.addData(data);
  setView(code);
  return {
    layer: source,
    setView,
    draw: (places) => source.addFeature(new Feature(new LineString(places.map(fromPlace)))),
    edit(change) {
      const geometry = features.find((one) => one.getGeometry()).getGeometry();
      const coordinates = geometry.getCoordinates();
      const [path] = pathsIn(coordinates).sort((one, other) => other.length - one.length);
      const isRing = geometry.getType().endsWith('Polygon');
      const toPlace = (point) => transform(point, getUserProjection() ?? view, 'EPSG:4326').slice(0, 2);
      const known = new Map(path.slice(0, isRing ? -1 : undefined).map((point) => [toPlace(point), point]));
      const places = [...known.keys()];
      change(places);
      const points = places.map((place) => known.get(place) ?? [...fromPlace(place), ...path[0].slice(2)]);
      path.splice(0, Infinity, ...points, ...(isRing ? [points[0]] : []));
      geometry.setCoordinates(coordinates);
    },
  };
}

describe("in the view's coordinates", () => testSaving(show));

describe('after useGeographic', () => {
  beforeAll(useGeographic);
  afterAll(clearUserProjection);
  testSaving(show);
});

test('on Lambert II Antarctica is left out, and Paris is in France alone', () => {
  const projection = projectionOf(27572);
  const source = new ProjectedVectorSource({ features: new GeoJSON().readFeatures(countries()), projection });
  const found = source.getFeaturesAtCoordinate(fromLonLat([2.35, 48.86], projection));
  expect(found.map((one) => one.get('name'))).toEqual(['France']);
});

test.each([
  ['WKT', new WKT(), 'POINT M(500000 0 7)', 'EPSG:32631', 'XYM'],
  ['EsriJSON', new EsriJSON(), { spatialReference: { wkid: 32631 }, features: [{ geometry: { x: 500000, y: 0 } }] }],
  ["GeoJSON with the format's CRS", new GeoJSON({ dataProjection: 'EPSG:32631' }), feature('Point', [500000, 0])],
  ['light features', new GeoJSON({ featureClass: RenderFeature }), feature('Point', [500000, 0]), 'EPSG:32631'],
])('it reads %s', (_, format, document, dataCrs, layout = 'XY') => {
  const source = new ProjectedVectorSource({ format, dataCrs, projection: 'EPSG:4326' });
  const geometry = source.addData(document)[0].getGeometry();
  expectNear(geometry.getCoordinates().slice(0, 2), [3, 0], 1e-9);
  expect([geometry.getLayout(), source.getDataCrs().code]).toEqual([layout, 'EPSG:32631']);
});

test('data in metres with no CRS is not drawn, and the warning gives the cure', () => {
  const source = new ProjectedVectorSource({ projection: 'EPSG:3857' });
  expect(source.addData(LONG_LINE)).toEqual([]);
  expect(source.warnings).toEqual([expect.stringMatching(/ProjectedVectorSource the option dataCrs/)]);
});

test("a loader gets the view's box in the data's CRS, around a pole too, and again in a new view", () => {
  const calls = [];
  const loader = (box, _, projection) => void calls.push([projection.getCode(), ...box]);
  const source = new ProjectedVectorSource({ loader, strategy: bbox });
  for (const code of [3031, 3031, 3413]) render(source, projectionOf(code), [-1e6, -1e6, 2e6, 1e6]);
  // The corner furthest from the pole is at 69.6°.
  expect(calls).toEqual([
    ['EPSG:4326', -180, -90, 180, expect.closeTo(-69.6, 0)],
    ['EPSG:4326', -180, expect.closeTo(69.6, 0), 180, 90],
  ]);
  source.removeLoadedExtent(calls[1].slice(1));
  render(source, projectionOf(3413), [-1e6, -1e6, 2e6, 1e6]);
  expect(calls).toHaveLength(3);
});

test.each([
  ['adds, and then reports', (source, features, success) => (source.addFeatures(features), success(features))],
  ['reports, and then adds', (source, features, success) => (success(features), source.addFeatures(features))],
  ['returns its features', (_, features) => features],
])("a loader that %s has them taken in the data's CRS, and no others", async (_, finish) => {
  const view = projectionOf(2154);
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- OpenLayers looks at how many arguments a loader takes.
  const loader = (_box, _resolution, _projection, success, _failure) => {
    const loading = nextTask().then(() => finish(source, [new Feature(new Point([3, 46.5]))], success));
    return finish.length === 2 ? loading : undefined;
  };
  const source = new ProjectedVectorSource({ loader });
  render(source, view);
  source.addFeature(new Feature(new Point([700000, 6600000])));
  await nextTask().then(nextTask);
  const points = source.getFeatures().flatMap((one) => one.getGeometry().getCoordinates());
  expectNear(points, [700000, 6600000, 700000, 6600000], 0.001);
});

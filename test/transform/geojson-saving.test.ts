import { transformGeoJson } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { expect, test } from 'vitest';
import { expectNear, useProj } from '../support/expect.js';

const proj = useProj();
const VERTICES = { verticesOnly: true };
const feature = (geometry) => ({ type: 'Feature', properties: {}, geometry });
const named = (name) => ({ type: 'name', properties: { name } });

test.each([
  ['a long edge', 2154, [-4, 43, 8, 51]],
  ['the antimeridian', 3857, [170, -20, -170, -10]],
  ['the edge of the map', 3031, [10, -30, 40, 20]],
])('verticesOnly adds and cuts nothing at %s', async (_, code, [west, south, east, north]) => {
  const ring = [west, east, east, west, west].map((x, k) => [x, k === 2 || k === 3 ? north : south, 7]);
  const polygon = { type: 'Polygon', coordinates: [ring] };
  const saved = transformGeoJson(polygon, 'EPSG:4326', lookup(code), VERTICES);
  const flat = ring.map(([x, y]) => [x, y]);
  const truth = await proj.transform('EPSG:4326', `EPSG:${code}`, flat);
  expect(saved.type).toBe('Polygon');
  expectNear(
    saved.coordinates.flat(2),
    truth.flatMap(([x, y]) => [x, y, 7]),
    0.001,
  );
  expect(transformGeoJson(polygon, 'EPSG:4326', lookup(code)).coordinates.flat(9).length).toBeGreaterThan(15);
});

test('verticesOnly keeps empty geometries and the Multi form', () => {
  const geometries = [
    { type: 'Point', coordinates: [] },
    { type: 'MultiPoint', coordinates: [[0, 0]] },
    { type: 'LineString', coordinates: [] },
  ];
  const features = [...geometries, { type: 'GeometryCollection', geometries }, null].map(feature);
  const data = { type: 'FeatureCollection', features };
  expect(transformGeoJson(data, 'EPSG:4326', 'EPSG:3857', VERTICES)).toEqual(data);
});

test('verticesOnly refuses a position that has no coordinates, and names it', () => {
  const hidden = { type: 'Point', coordinates: [170, 5] };
  expect(() => transformGeoJson(hidden, 'EPSG:4326', '+proj=ortho +R=6371000', VERTICES)).toThrow(/170, 5/);
});

test('crs members that differ are refused, and two spellings of one CRS are not', () => {
  const inCrss = (...names) => ({
    type: 'FeatureCollection',
    features: names.map((name) => feature({ type: 'Point', coordinates: [1, 2], crs: named(name) })),
  });
  const convert = (data) => transformGeoJson(data, 'EPSG:4326', 'EPSG:3857');
  expect(() => convert(inCrss('EPSG:4326', 'EPSG:4267'))).toThrow(/different CRSs.*EPSG:4267/);
  expect(convert(inCrss('EPSG:4326', 'urn:ogc:def:crs:OGC:1.3:CRS84')).features).toHaveLength(2);
});

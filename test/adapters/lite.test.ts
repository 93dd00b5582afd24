// @vitest-environment jsdom
import * as L from 'leaflet';
import { transform } from 'ol/proj.js';
import { fromEPSGCode } from 'ol/proj/proj4.js';
import { parseCrs } from 'prjkit';
import * as fullLeaflet from 'prjkit/leaflet';
import { resolveCrs } from 'prjkit/lite';
import * as liteLeaflet from 'prjkit/lite/leaflet';
import * as liteOl from 'prjkit/lite/ol';
import * as fullOl from 'prjkit/ol';
import { expect, test } from 'vitest';
import { refusal } from '../support/expect.js';
import { expectNear } from '../support/near.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II } from '../support/texts.js';

test('a lite adapter has the names of the full one', () => {
  expect(Object.keys(liteOl).sort()).toEqual(Object.keys(fullOl).sort());
  expect(Object.keys(liteLeaflet).sort()).toEqual(Object.keys(fullLeaflet).sort());
});

test.each([
  () => liteOl.registerProjection(LAMBERT_II),
  () => liteLeaflet.toLeafletCrs(LAMBERT_II),
  () => new liteLeaflet.ProjectedGeoJson(null, { dataCrs: LAMBERT_II }),
  () => new liteLeaflet.WarpedImageOverlay('a.png', { crs: LAMBERT_II, extent: [0, 0, 1, 1] }),
])('a text is refused with the cure, by %s', (call) => {
  expect(refusal(call).message).toMatch(/resolveCrs|loadCrs/);
});

test('a registration from either kind of entry serves the other', async () => {
  const projection = liteOl.registerProjection(await resolveCrs(LAMBERT_II));
  expect(fullOl.registerProjection(LAMBERT_II)).toBe(projection);
  expectNear(transform(EIFFEL, 'EPSG:4326', projection), EIFFEL_LAMBERT, 0.002);
  const { x, y } = liteLeaflet.toLeafletCrs(parseCrs(LAMBERT_II)).project(new L.LatLng(EIFFEL[1], EIFFEL[0]));
  expectNear([x, y], EIFFEL_LAMBERT, 0.002);
});

test('OpenLayers looks a code up through the lite entries', async () => {
  liteOl.resolveProjections(resolveCrs);
  expectNear(transform([3, 46.5], 'EPSG:4326', await fromEPSGCode(2154)), [700000, 6600000], 0.002);
});

test("bounds on Leaflet's own World Mercator are where Leaflet has them", () => {
  const { x, y } = L.CRS.EPSG3395.project(new L.LatLng(60, 20));
  const bounds = new liteLeaflet.ProjectedBounds([0, 0, x, y], L.CRS.EPSG3395);
  expectNear([bounds.getEast(), bounds.getNorth()], [20, 60], 1e-6);
});

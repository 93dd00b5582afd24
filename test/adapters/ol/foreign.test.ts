// What OpenLayers, its plugins and its lookups do with our projections when the program is not looking.
import realProj4 from 'proj4';
import { toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import ownProj4 from 'prjkit/proj4';
import { resolveCrs } from 'prjkit/resolve';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { loadOl, OL_VERSIONS } from '../../support/ol.js';
import { feature, pairs } from '../../support/saving.js';

const proj = useProj();
afterEach(() => void vi.restoreAllMocks());

describe.each(OL_VERSIONS.slice(0, 2))('%s', (_, version) => {
  test('a projection that proj4 or its alias adds, before ours or after, has transforms to it', async () => {
    const { ol, withProj4, registerProjection, unregisterProjection } = await loadOl(version);
    const point = [700000, 6600000];
    const [truth] = await proj.transform('EPSG:2154', 'EPSG:3035', [point]);
    for (const [code, proj4] of Object.entries({ before: realProj4, after: realProj4, alias: ownProj4 })) {
      proj4.defs(code, toWkt(lookup(2154)));
      withProj4.register(proj4);
      proj4.defs(code, null);
      const view = registerProjection(lookup(3035));
      expectNear(ol.transform(point, code, view), truth, 0.01);
      expectNear(ol.transform(truth, view, code), point, 0.01);
    }
    unregisterProjection('EPSG:3035');
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test('a lookup yields to the program, registers the short code, and can be turned north up', async () => {
    const { ol, withProj4, crsOf, registerProjection, resolveProjections } = await loadOl(version);
    resolveProjections(resolveCrs);
    await withProj4.fromEPSGCode(3413);
    const extent = [-4194304, -4194304, 4194304, 4194304];
    const own = registerProjection(lookup(3413), { extent });
    expect([own.getExtent(), await withProj4.fromEPSGCode(3413)]).toEqual([extent, own]);
    expect(() => registerProjection(lookup(3413), { extent: [0, 0, 1, 1] })).toThrow(/another definition or extent/);

    const upright = registerProjection(crsOf(await withProj4.fromEPSGCode(5513)));
    const [prague, northEast] = pairs(14.4, 50.1, 15, 51).map((place) => ol.fromLonLat(place, upright));
    expect([northEast[0] > prague[0], northEast[1] > prague[1]]).toEqual([true, true]);

    for (const [spelling, code] of [
      ['urn:ogc:def:crs:EPSG::3031', 'EPSG:3031'],
      ['http://www.opengis.net/def/crs/EPSG/0/27700', 'EPSG:27700'],
      ['urn:ogc:def:crs:ESRI::54009', 'ESRI:54009'],
    ]) {
      const found = await withProj4.fromProjectionCode?.(spelling);
      if (found) expect(ol.equivalent(found, ol.get(code))).toBe(true);
    }
  });

  test('Lima comes back from UTM zone 32, and a vertex that is moved is reported once', async () => {
    const { ol, GeoJSON, registerProjection } = await loadOl(version);
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const featureProjection = registerProjection(lookup(25832));
    const format = new GeoJSON({ featureProjection });
    const roundTrip = (place) =>
      format.writeFeatureObject(format.readFeature(feature('Point', place))).geometry.coordinates;
    const lima = [-77.03, -12.05];
    expectNear(roundTrip(lima), lima, 1e-4);
    expectNear(ol.fromLonLat(lima, featureProjection), (await proj.transform('EPSG:4258', 'EPSG:25832', [lima]))[0], 1);
    ol.transformExtent([-81, 0, 9, 50], 'EPSG:4326', featureProjection, 8);
    expect(warn).not.toHaveBeenCalled();
    for (const place of pairs(-81, 0, -80, 1)) expect(roundTrip(place).every(Number.isFinite)).toBe(true);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/-81, 0 .* no position in EPSG:25832/)]]);
  });

  test("after useGeographic a view's extent holds every place in the view", async () => {
    const { ol, registerProjection } = await loadOl(version);
    ol.useGeographic();
    for (const [code, view] of [
      [8857, [-2e7, -1e7, 2e7, 1e7]],
      [3035, [-4e6, -3e6, 12e6, 9e6]],
      [3413, [-2e6, -3.4e6, 2.4e6, -2e5]],
      [3413, [-2e6, 5e5, 0, 2e6]],
      [3031, [-3e6, -2e6, 3e6, 2e6]],
    ]) {
      const projection = registerProjection(lookup(code));
      const [west, south, east, north] = ol.toUserExtent(view, projection);
      const missed = [];
      for (let lon = -179; lon < 180; lon += 6) {
        for (let lat = -89; lat < 90; lat += 2) {
          const [x, y] = ol.getTransform('EPSG:4326', projection)([lon, lat]);
          const isInView = x > view[0] && y > view[1] && x < view[2] && y < view[3];
          if (isInView && (lon < west || lon > east || lat < south || lat > north)) missed.push([lon, lat]);
        }
      }
      expect(missed, `EPSG:${code}`).toEqual([]);
    }
  });
});

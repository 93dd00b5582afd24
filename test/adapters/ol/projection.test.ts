import { isProxy, reactive, ref } from '@vue/reactivity';
import proj4 from 'proj4';
import { parseCrs, toWkt } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { loadOl, OL_VERSIONS } from '../../support/ol.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, LAMBERT_II_ESRI } from '../../support/texts.js';

const reference = useProj();
const GOES_EAST = '+proj=geos +h=35786023 +lon_0=-75 +sweep=x +ellps=GRS80';
const LAEA = '+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80';
const DELHI = [77, 28];

describe.each(OL_VERSIONS.slice(0, 2))('%s', (_, version) => {
  const fresh = () => loadOl(version);

  test('a hidden place is NaN for a raster, off the map as a point, and on the map in a line', async () => {
    const { ol, registerProjection } = await fresh();
    for (const text of [GOES_EAST, '+proj=ortho +lat_0=-20 +lon_0=-100 +datum=WGS84']) {
      const globe = registerProjection(text);
      const reach = Math.hypot(...globe.getExtent().slice(2));
      for (const from of ['EPSG:4326', 'EPSG:3857', registerProjection(lookup(32643))]) {
        const delhi = ol.fromLonLat(DELHI, from);
        const transform = ol.getTransform(from, globe);
        expect(transform(delhi)).toEqual([NaN, NaN]);
        expect(Math.hypot(...ol.transform(delhi, from, globe)) / reach).toBeGreaterThan(2);
        expect(Math.hypot(...transform([...delhi, ...delhi], [], 2).slice(2)) / reach).toBeLessThan(1);
      }
      const corner = globe.getExtent().slice(2);
      expect(ol.getTransform(globe, 'EPSG:4326')(corner).some(Number.isFinite)).toBe(false);
      expect(ol.toLonLat(corner, globe).every(Number.isFinite)).toBe(true);
    }
  });

  test('longitudes past ±180° run on to the next copy of a map that repeats', async () => {
    const { ol, registerProjection } = await fresh();
    const metres = (degrees) => (degrees * Math.PI * 6378137) / 180;
    const span = (west, east, from, to) => {
      const [minX, , maxX] = ol.transformExtent([west, 0, east, 1], from, to);
      return [minX, maxX];
    };
    const [world, pacific] = [3395, 3832].map((code) => registerProjection(lookup(code)));
    expectNear(span(170, 190, 'EPSG:4326', world), [18924313, 21150703], 1);
    expectNear(span(-550, -530, 'EPSG:4326', world), [-550, -530].map(metres), 0.001);
    expectNear(span(metres(170), metres(190), world, 'EPSG:4326'), [170, 190], 1e-9);
    expectNear(span(metres(170), metres(190), 'EPSG:3857', world), [170, 190].map(metres), 0.001);
    expectNear(ol.fromLonLat([190, 0, 7], world), [metres(190), 0, 7], 0.001);
    // Its central meridian is 150°E, so both ways of writing this box lie on its first copy.
    expectNear(span(170, 190, 'EPSG:4326', pacific), [20, 40].map(metres), 0.001);
    expectNear(span(-190, -170, 'EPSG:4326', pacific), [20, 40].map(metres), 0.001);
    expectNear(span(180, 180, 'EPSG:4326', world), [180, 180].map(metres), 0.001);
    const zone = registerProjection(lookup(32660));
    expectNear(ol.fromLonLat([190, 40], zone), (await reference.project('EPSG:32660', [[-170, 40]]))[0], 0.001);
  });

  test('a raster is as fine as with proj4, while a scale bar is measured along x', async () => {
    const { ol, module, registerProjection, withProj4 } = await fresh();
    const { calculateSourceResolution } = await module('reproj');
    proj4.defs('theirs', '+proj=cea +lat_ts=30 +datum=WGS84');
    withProj4.register(proj4);
    const ours = registerProjection(lookup(6933));
    const centre = (projection) => ol.fromLonLat([20, 78], projection);
    for (const other of ['EPSG:3857', 'EPSG:4326'].map(ol.get)) {
      const resolutions = (one) => [
        calculateSourceResolution(other, one, centre(one), 1000),
        calculateSourceResolution(one, other, centre(other), 0.01),
      ];
      const theirs = resolutions(ol.get('theirs'));
      expectNear(
        resolutions(ours).map((resolution, k) => resolution / theirs[k]),
        [1, 1],
        0.01,
      );
    }
    // The parallel's length on the ellipsoid, over that of the standard parallel.
    const radius = (latitude) => {
      const angle = (latitude * Math.PI) / 180;
      return Math.cos(angle) / Math.sqrt(1 - 0.00669438 * Math.sin(angle) ** 2);
    };
    expectNear([ol.getPointResolution(ours, 1, centre(ours), 'm')], [radius(78) / radius(30)], 1e-6);
  });

  test("GML's old URL means x then y, and the others follow the axes", async () => {
    const { ol, registerProjection } = await fresh();
    registerProjection(lookup(3035));
    const orders = ['gml/srs/epsg.xml#3035', 'def/crs/EPSG/0/3035'].flatMap((path) =>
      ['http', 'https'].map((scheme) => ol.get(`${scheme}://www.opengis.net/${path}`).getAxisOrientation()),
    );
    expect(orders).toEqual(['enu', 'enu', 'neu', 'neu']);
  });

  test('a text with no axes yields to one that has them, and a chosen order does not', async () => {
    const { ol, registerProjection, crsOf } = await fresh();
    const bare = registerProjection(LAEA, { code: 'EPSG:3035' });
    expect(bare.getAxisOrientation()).toBe('enu');
    expect(registerProjection(lookup(3035))).toBe(bare);
    registerProjection(LAEA, { code: 'EPSG:3035' });
    expect([bare.getAxisOrientation(), ol.get('epsg:3035').getAxisOrientation()]).toEqual(['neu', 'neu']);
    expect(crsOf(bare).areaOfUse).toEqual(lookup(3035).areaOfUse);
    const chosen = registerProjection(lookup(2180), { northingFirst: false });
    expect(registerProjection(lookup(2180))).toBe(chosen);
    expect(chosen.getAxisOrientation()).toBe('enu');
  });

  test("EsriJSON finds Esri's codes, and never takes one that is in use", async () => {
    const { ol, make, registerProjection } = await fresh();
    registerProjection(lookup('ESRI:102003'));
    const [[x, y]] = await reference.project('ESRI:102003', [[-100, 40]]);
    const feature = { geometry: { x, y }, spatialReference: { wkid: 102003 } };
    const read = (await make('format/EsriJSON')).readFeature(feature, { featureProjection: 'EPSG:4326' });
    expectNear(read.getGeometry().getCoordinates(), [-100, 40], 1e-7);
    const mercator = ol.get('EPSG:102100');
    registerProjection('EPSG:3857', { code: 'ESRI:102100' });
    expect(ol.get('EPSG:102100')).toBe(mercator);
    expectNear(ol.fromLonLat(EIFFEL, registerProjection(LAMBERT_II, { code: 'EPSG:102003' })), EIFFEL_LAMBERT, 0.002);
  });

  test("OpenLayers' own CRSs get the spellings that they lack", async () => {
    const { ol, registerProjection } = await fresh();
    const lambert = registerProjection(LAMBERT_II);
    const url = 'https://www.opengis.net/def/crs';
    for (const [code, order] of [
      ['OGC:CRS84', 'enu'],
      [`${url}/OGC/1.3/CRS84`, 'enu'],
      [`${url}/EPSG/0/4326`, 'neu'],
    ]) {
      expect([ol.get(code).getAxisOrientation(), ol.equivalent(ol.get(code), ol.get('CRS:84'))]).toEqual([order, true]);
      expectNear(ol.transform(EIFFEL, code, lambert), EIFFEL_LAMBERT, 0.002);
      expectNear(ol.transform(EIFFEL, code, `${url}/EPSG/0/3857`), ol.fromLonLat(EIFFEL), 1e-6);
    }
  });

  test('the same CRS under another code is equivalent, unless its extent is another', async () => {
    const { ol, registerProjection } = await fresh();
    const prj = (code) => toWkt(lookup(code), 'esri');
    const same = (text, code, options) => ol.equivalent(registerProjection(text, options), ol.get(code));
    registerProjection(LAMBERT_II);
    expect([
      same(prj(3857), 'EPSG:3857'),
      same(prj(3857), 'EPSG:900913'),
      same(prj(4326), 'EPSG:4326'),
      same(LAMBERT_II_ESRI, 'EPSG:27572'),
      same(prj(3395), 'EPSG:3857'),
      same(prj(3857), 'EPSG:3857', { code: 'small', extent: [0, 0, 1e6, 1e6] }),
    ]).toEqual([true, true, true, true, false, false]);
  });

  test.each([27572, 3031, 3413, 2193, 3832, 54009])('the home of %i fits after useGeographic too', async (code) => {
    const { ol, make, registerProjection, homeExtent } = await fresh();
    const projection = registerProjection(lookup(code));
    async function fitted() {
      const view = await make('View', { projection, multiWorld: true });
      view.fit(homeExtent(projection), { size: [640, 480] });
      return view.getState();
    }
    const plain = await fitted();
    ol.useGeographic();
    const { center, resolution } = await fitted();
    expectNear(center, plain.center, 30 * plain.resolution);
    expectNear([resolution / plain.resolution], [1], 0.15);
  });

  test('a bare .prj opens where it is meant for, unless it was given a smaller extent', async () => {
    const { ol, registerProjection, homeExtent } = await fresh();
    const county = '+proj=tmerc +lat_0=48 +lon_0=11.3 +k=1.00008 +x_0=50000 +y_0=50000 +datum=WGS84';
    for (const [text, place] of [
      [LAMBERT_II_ESRI, [2.4, 47.1]],
      [county, [11.3, 48.1]],
    ]) {
      const projection = registerProjection(text);
      const [[x, y], [minX, minY, maxX, maxY]] = [ol.fromLonLat(place, projection), homeExtent(projection)];
      expect([minX < x && x < maxX, minY < y && y < maxY]).toEqual([true, true]);
      expect(Math.max(maxX - minX, maxY - minY)).toBeLessThan(2e6);
    }
    const extent = [5e5, 24e5, 7e5, 25e5];
    expect(homeExtent(registerProjection(LAMBERT_II_ESRI, { code: 'Paris', extent }))).toEqual(extent);
    const globe = registerProjection('+proj=ortho +lat_0=40 +lon_0=-100 +R=6371000');
    expectNear(homeExtent(globe), [-6371000, -6371000, 6371000, 6371000], 1e4);
  });

  test('every zone of a family, and every turn of a globe, gets a code of its own', async () => {
    const { registerProjection } = await fresh();
    const texts = [31, 32, 33].flatMap((k) => [`+proj=utm +zone=${k}`, `+proj=ortho +lat_0=30 +lon_0=${k}`]);
    expect(new Set(texts.map((text) => registerProjection(`${text} +datum=WGS84`).getCode())).size).toBe(6);
  });

  test('a pair enters the table only when both are used, and leaves it with either', async () => {
    const { ol, module, registerProjection, unregisterProjection, crsOf } = await fresh();
    const pair = (await module('proj/transforms')).get;
    const [lambert, krovak] = [LAMBERT_II, lookup(5513)].map((crs) => registerProjection(crs));
    const codes = ['EPSG:27572', 'EPSG:5513:north-up'];
    const there = ol.transform(EIFFEL_LAMBERT, lambert, krovak);
    expect(pair(...codes)).toBeTruthy();
    const globes = [1, 2].map((k) => registerProjection(`+proj=ortho +lon_0=${k} +datum=WGS84`));
    const globeCode = globes[0].getCode();
    expect(pair(globeCode, globes[1].code_)).toBeFalsy();
    expect(pair(globeCode, globes[1].getCode())).toBeTruthy();
    expect(pair('epsg:27572', codes[1])).toBeFalsy();

    for (const like of [krovak, krovak, 'EPSG:3857', 'unknown', 'constructor']) unregisterProjection(like);
    expect(['EPSG:5513', 'epsg:5513', codes[1]].map(ol.get)).toEqual([null, null, null]);
    expect(pair(...codes) || pair(codes[1], 'EPSG:4326') || pair('EPSG:4326', 'EPSG:5513')).toBeFalsy();
    expect(() => crsOf(krovak)).toThrow(/registerProjection/);
    expect(() => unregisterProjection({})).toThrow(/projection or its code/);
    expectNear(ol.transform(ol.fromLonLat(EIFFEL), 'EPSG:3857', lambert), EIFFEL_LAMBERT, 0.002);
    expectNear(ol.transform(EIFFEL_LAMBERT, lambert, registerProjection(lookup(5513))), there, 1e-6);
  });

  test("register(proj4) does not put its own transform in place of an unused projection's", async () => {
    const { ol, registerProjection, withProj4 } = await fresh();
    registerProjection(LAMBERT_II);
    proj4.defs('EPSG:27572', LAMBERT_II_ESRI);
    withProj4.register(proj4);
    proj4.defs('EPSG:27572', null);
    expectNear(ol.fromLonLat(EIFFEL, 'EPSG:27572'), EIFFEL_LAMBERT, 0.002);
  });

  test('a Projection that a program builds with a registered code has the transforms too', async () => {
    const { ol, registerProjection } = await fresh();
    for (const code of [27572, 2154]) registerProjection(lookup(code));
    const [from, to] = ['EPSG:2154', 'EPSG:27572'].map((code) => new ol.Projection({ code }));
    const [point] = await reference.transform('EPSG:4326', 'EPSG:2154', [EIFFEL]);
    expectNear(ol.transform(point, from, to), EIFFEL_LAMBERT, 0.002);
  });

  test('a Crs given in place of a projection is told the cure', async () => {
    const { ol, make, module, GeoJSON, homeExtent } = await fresh();
    const [projection, View] = [lookup(27572), (await module('View')).default];
    const point = { type: 'Point', coordinates: EIFFEL };
    for (const misuse of [
      () => new View({ projection }),
      () => new View({ projection, center: [0, 0], zoom: 2, multiWorld: true }),
      () => ol.fromLonLat(EIFFEL, projection),
      () => new GeoJSON().readGeometry(point, { featureProjection: projection }),
      () => homeExtent(projection),
    ])
      expect(misuse).toThrow(/registerProjection\(crs\)/);
    await expect(make('source/XYZ', { projection })).rejects.toThrow(/registerProjection\(crs\)/);
  });

  test("everything works behind Vue's proxies", async () => {
    const { ol, registerProjection, unregisterProjection, crsOf, homeExtent } = await fresh();
    const options = reactive({ extent: [0, 1e6, 2e6, 3e6], alongside: [ol.get('EPSG:3857')] });
    const projection = ref(registerProjection(ref(lookup(27572)).value, options)).value;
    expect(isProxy(projection)).toBe(true);
    expectNear(ol.fromLonLat(reactive([...EIFFEL]), projection), EIFFEL_LAMBERT, 0.002);
    expect(homeExtent(projection)).toEqual(homeExtent('EPSG:27572'));
    // OpenLayers itself puts whatever object it was given back into its registry.
    ol.addProjection(projection);
    expect(crsOf(projection).equals(parseCrs(LAMBERT_II))).toBe(true);
    expect(registerProjection(LAMBERT_II).getCode()).toBe('EPSG:27572');
    expect(registerProjection(reactive(lookup(2154))).getCode()).toBe('EPSG:2154');
    unregisterProjection(projection);
    expect(ol.get('EPSG:27572')).toBe(null);
  });
});

import proj4 from 'proj4';
import { lookup } from 'prjkit/epsg';
import { describe, expect, test, vi } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { loadOl, OL_VERSIONS } from '../../support/ol.js';
import { ANTARCTIC, ARCTIC, EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, LAMBERT_II_ESRI } from '../../support/texts.js';

const reference = useProj();

describe.each(OL_VERSIONS)('%s', (_, version, hidden) => {
  const fresh = () => loadOl(version, hidden);

  test('a projection has its code, extent, world extent, unit and axis order', async () => {
    const { ol, registerProjection } = await fresh();
    const projection = registerProjection(LAMBERT_II);
    expect(ol.get('EPSG:27572')).toBe(projection);
    expect([projection.getExtent(), projection.getWorldExtent()]).toEqual([
      lookup(27572).extent.map((side) => expect.closeTo(side, 3)),
      lookup(27572).bounds,
    ]);
    const facts = (code) =>
      ['getUnits', 'getAxisOrientation', 'isGlobal'].map((getter) => registerProjection(lookup(code))[getter]());
    expect([2263, 3035, 32661, 3031, 3395, 4258].map(facts)).toEqual([
      ['us-ft', 'enu', false],
      ['m', 'neu', false],
      ['m', 'neu', false],
      ['m', 'enu', false],
      ['m', 'enu', true],
      ['degrees', 'neu', true],
    ]);
    expect(registerProjection(lookup(32660)).getWorldExtent()).toEqual([137, -90, -143, 90]);
  });

  test('every built-in code, alias and earlier registration has a transform', async () => {
    const { ol, registerProjection } = await fresh();
    registerProjection(lookup(2154));
    registerProjection(LAMBERT_II);
    const sources = [
      ['EPSG:4326', ['CRS:84', 'urn:ogc:def:crs:OGC:2:84', 'http://www.opengis.net/gml/srs/epsg.xml#4326']],
      ['EPSG:3857', ['EPSG:900913', 'http://www.opengis.net/def/crs/EPSG/0/3857']],
      ['EPSG:2154', ['epsg:2154', 'urn:ogc:def:crs:EPSG::2154']],
      ...(ol.get('EPSG:32633') ? [['EPSG:32633', []]] : []),
    ];
    for (const [code, others] of sources) {
      const [point] = await reference.transform('EPSG:4326', code, [EIFFEL]);
      for (const from of [code, ...others]) {
        for (const to of ['EPSG:27572', 'http://www.opengis.net/def/crs/EPSG/0/27572'])
          expectNear(ol.transform(point, from, to), EIFFEL_LAMBERT, 0.002);
      }
    }
  });

  test('geometries keep Z and M', async () => {
    const { GeoJSON, registerProjection } = await fresh();
    const line = {
      type: 'LineString',
      coordinates: [
        [...EIFFEL, 1, 2],
        [...EIFFEL, 3, 4],
      ],
    };
    const geometry = new GeoJSON().readGeometry(line, { featureProjection: registerProjection(LAMBERT_II) });
    expectNear(geometry.getFlatCoordinates(), [...EIFFEL_LAMBERT, 1, 2, ...EIFFEL_LAMBERT, 3, 4], 0.002);
  });

  test('point resolution is the true scale', async () => {
    const { ol, registerProjection } = await fresh();
    expectNear([ol.getPointResolution(registerProjection(ANTARCTIC), 1, [0, 0], 'm')], [1.028], 1e-4);
    const links = registerProjection('+proj=tmerc +datum=WGS84 +units=link');
    expectNear([ol.getPointResolution(links, 1, [0, 0], 'm')], [0.201168], 1e-6);
  });

  test('no coordinate gives NaN', async () => {
    const { ol, registerProjection } = await fresh();
    for (const code of [27572, 3413, 32631, 54009, 102035]) {
      const projection = registerProjection(lookup(code));
      const there = [
        [0, -90],
        [93, 0],
        [0, 90],
      ].flatMap((place) => ol.fromLonLat(place, projection));
      expect(
        [...there, ...ol.transformExtent(projection.getExtent(), projection, 'EPSG:4326', 8)].every(Number.isFinite),
      ).toBe(true);
    }
  });

  test('registering twice gives the same object, and another definition is refused unless it replaces', async () => {
    const { ol, registerProjection } = await fresh();
    const first = registerProjection(LAMBERT_II);
    expect(registerProjection(LAMBERT_II_ESRI, { code: 'EPSG:27572' })).toBe(first);
    expect(registerProjection('EPSG:3857')).toBe(ol.get('EPSG:3857'));
    for (const code of ['EPSG:27572', 'epsg:27572', 'EPSG:4326'])
      expect(() => registerProjection(ARCTIC, { code })).toThrow(/another definition/);
    expect(() => registerProjection(ARCTIC, { code: 'constructor' })).toThrow(/constructor/);
    expectNear(ol.fromLonLat(EIFFEL, 'EPSG:27572'), EIFFEL_LAMBERT, 0.002);
    registerProjection(ARCTIC, { code: 'EPSG:27572', replace: true });
    expectNear(ol.fromLonLat([0, 90], 'EPSG:27572'), [0, 0], 1e-6);
  });

  test('a text with no code, or with a false one, gets a code that holds none of its words', async () => {
    const { registerProjection } = await fresh();
    for (const text of [LAMBERT_II_ESRI, LAMBERT_II.replace('600000', '0'), LAMBERT_II.replace('27572', 'x&BBOX=1')]) {
      expect(registerProjection(text).getCode()).toMatch(/^prjkit:[a-z\d]+$/);
    }
  });

  test('a UTM code is taken over, and stays so', async () => {
    const { ol, registerProjection } = await fresh();
    const projection = registerProjection(lookup(32631));
    registerProjection(LAMBERT_II);
    if (ol.get('EPSG:32632')) ol.getTransform('EPSG:32632', 'EPSG:32631');
    expect(ol.get('EPSG:32631')).toBe(projection);
    expectNear(ol.fromLonLat([20, 40], 'EPSG:32631'), (await reference.project('EPSG:32631', [[20, 40]]))[0], 0.001);
  });

  test('it lives beside register(proj4)', async () => {
    const { ol, registerProjection, withProj4 } = await fresh();
    const text = '+proj=laea +lat_0=52 +lon_0=10 +datum=WGS84';
    proj4.defs('mine', text);
    withProj4.register(proj4);
    const projection = registerProjection(LAMBERT_II, { alongside: ['mine'] });
    withProj4.register(proj4);
    expect(ol.get('EPSG:27572')).toBe(projection);
    expectNear(ol.transform(proj4(text).forward(EIFFEL), 'mine', projection), EIFFEL_LAMBERT, 0.005);
    expect(() => registerProjection(ARCTIC, { code: 'mine' })).toThrow(/another definition/);
    expect(registerProjection(text, { code: 'mine' }).getExtent()).toHaveLength(4);
  });

  test('westings and southings are drawn north up, and data keeps its own coordinates', async () => {
    const { ol, registerProjection } = await fresh();
    const [view, own] = [registerProjection(lookup(5513)), registerProjection(lookup(5513), { northUp: false })];
    const [[southing, westing]] = await reference.project('EPSG:5513', [[15, 50]]);
    expect([view.getCode(), own.getCode()]).toEqual(['EPSG:5513:north-up', 'EPSG:5513']);
    expectNear(ol.transform([southing, westing], own, view), [-westing, -southing], 0.001);
    expectNear(view.getExtent(), lookup(5514).extent, 0.001);
  });

  test('the first view is the area of use', async () => {
    const { registerProjection, homeExtent } = await fresh();
    const [[, radius]] = await reference.project('EPSG:3031', [[0, -60]]);
    expectNear(homeExtent(registerProjection(lookup(3031))), [-radius, -radius, radius, radius], 0.001);
    expectNear(
      registerProjection(lookup(3031), { code: 'small', extent: 'areaOfUse' }).getExtent(),
      [-radius, -radius, radius, radius],
      0.001,
    );
  });
});

test('bad options are refused', async () => {
  const { registerProjection } = await vi.importActual('prjkit/ol');
  for (const options of [{ extent: 'areaOfUse' }, { extent: [0, 0, 0, 1] }, { code: '' }, { alongside: ['none'] }]) {
    expect(() => registerProjection(ARCTIC, options)).toThrow(
      expect.objectContaining({ name: 'CrsError', code: 'invalid-argument' }),
    );
  }
});

import { reactive } from '@vue/reactivity';
import * as full from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { resolveCrs } from 'prjkit/resolve';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { expectNear, refusal } from '../support/expect.js';
import { factsOf, ODD_TEXTS } from '../support/facts.js';
import { ntv2 } from '../support/ntv2.js';
import { oneOfEachMethod } from '../support/samples.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, LAMBERT_II_ESRI } from '../support/texts.js';

// A second copy of the package, in which nothing has supplied the parts.
let lite, imports, store;
beforeAll(async () => {
  vi.resetModules();
  lite = await import('prjkit/lite');
  store = await import('../../src/parts/store.js');
  const { IMPORTS } = await import('../../src/epsg/data/imports.generated.js');
  imports = [...(await import('../../src/lite/imports.js')).readyCore(), IMPORTS];
});

const load = (text, options = undefined) => lite.loadCrs(new Blob([text]), options);
const suppliedParts = () => imports.flatMap(Object.keys).filter(store.isSupplied);
const importOf = (name) =>
  vi.spyOn(
    imports.find((some) => name in some),
    name,
  );

async function partsLoadedBy(work) {
  const before = suppliedParts();
  await work();
  return suppliedParts()
    .filter((name) => !before.includes(name))
    .map((name) => name.replace(/-\d+$/, ''));
}

// These come first, while little has been loaded.
describe('parts', () => {
  test('a code loads its method and one part of each table, and no reader', async () => {
    const parts = await partsLoadedBy(() => lite.resolveCrs('EPSG:28992'));
    expect(parts.sort()).toEqual(['datums', 'geographic', 'index', 'projected', 'stereographic']);
  });

  test('a .prj loads its reader, its method and the datums on its ellipsoid', async () => {
    // Clarke's ellipsoid of 1880 has two sizes that agree.
    expect(await partsLoadedBy(() => load(LAMBERT_II_ESRI))).toEqual([
      'wkt',
      'lambert-conformal-conic',
      'datums',
      'datums',
    ]);
    expectNear(lite.createTransform('EPSG:4326', await load(LAMBERT_II_ESRI)).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
  });

  test('a part that fails is tried again', async () => {
    importOf('proj').mockRejectedValueOnce(new TypeError('Failed to fetch'));
    await expect(load('+proj=moll')).rejects.toMatchObject({ code: 'load-failed', cause: expect.any(TypeError) });
    expect((await load('+proj=moll')).method.projId).toBe('moll');
  });

  test.each([
    ['loadCrs', 'hammer', load],
    ['resolveCrs', 'times', (text, options) => lite.resolveCrs(text, options)],
  ])('the signal of %s rejects while a part is stalled, and a later call does not wait for it', async (_, id, read) => {
    const controller = new AbortController();
    importOf(id).mockImplementationOnce(() => new Promise(() => controller.abort('enough')));
    await expect(read(`+proj=${id}`, { signal: controller.signal })).rejects.toBe('enough');
    expect((await read(`+proj=${id}`)).method.projId).toBe(id);
  });
});

test('has the names of the full entry', () => {
  expect(Object.keys(lite).sort()).toEqual([...Object.keys(full), 'resolveCrs'].sort());
});

test('loadCrs gives what parseCrs does, and its JSON reads back', async () => {
  const texts = [...oneOfEachMethod().map((crs) => full.toWkt(crs, 'wkt2')), ...ODD_TEXTS, LAMBERT_II];
  for (const text of texts) {
    const crs = await load(text);
    expect(factsOf(crs), text).toEqual(factsOf(full.parseCrs(text)));
    for (const one of [crs, crs.northUp()]) expect(full.parseCrs(JSON.stringify(one)).equals(one), text).toBe(true);
  }
});

test.each([
  [27700],
  ['EPSG:27572+5720'],
  ['IGNF:LAMB93'],
  [LAMBERT_II_ESRI],
  [{ ProjectedCSTypeGeoKey: 23031 }],
  ['+init=epsg:3857 +units=km'],
])('resolveCrs gives what the full one does for %j', async (input) => {
  const options = { area: [2, 49] };
  expect(factsOf(await lite.resolveCrs(input, options))).toEqual(factsOf(await resolveCrs(input, options)));
});

test.each(['', 'PROJCS["x"', '+proj=nonsense', '<html>'])('refuses %j as the full entry does', async (text) => {
  const { code, message } = refusal(() => full.parseCrs(text));
  await expect(load(text)).rejects.toMatchObject({ code, message });
});

test.each(['EPSG:4326', 'CRS:84', 'EPSG:4269', 'epsg:900913', 'EPSG:32631', 'urn:ogc:def:crs:EPSG::5042', 'WGS84'])(
  'the built-in %s is the same in both',
  (code) => {
    expect(factsOf(lite.parseCrs(code))).toEqual(factsOf(full.parseCrs(code)));
    expect(lite.listShifts(code)).toEqual(full.listShifts(code));
    expect(full.parseCrs(JSON.stringify(lite.parseCrs(code))).equals(full.parseCrs(code))).toBe(true);
  },
);

test.each([[LAMBERT_II], ['EPSG:27700'], [new Uint8Array(9)], [{ type: 'GeographicCRS' }]])(
  'a text gets the cure',
  (input) => {
    expect(() => lite.createTransform('EPSG:4326', input)).toThrow(
      expect.objectContaining({
        name: 'CrsError',
        message: expect.stringContaining("resolveCrs() from 'prjkit/lite'"),
      }),
    );
  },
);

test('each kind takes a Crs of the other, behind a Proxy too', async () => {
  const [own, other] = [reactive(await lite.resolveCrs(23031)), reactive(lookup(23031))];
  expect([own.equals(other), other.equals(own)]).toEqual([true, true]);
  for (const dialect of ['wkt1', 'esri', 'wkt2']) expect(full.toWkt(own, dialect)).toBe(full.toWkt(other, dialect));
  const inSpain = { type: 'Point', coordinates: [1, 41] };
  const expected = full.transformGeoJson(inSpain, 'CRS:84', other);
  expect(lite.transformGeoJson(inSpain, 'CRS:84', other)).toEqual(expected);
  expect(full.transformGeoJson(inSpain, 'CRS:84', own)).toEqual(expected);
});

test('its JSON is read by the lite entry too, and is checked as any text is', async () => {
  const crs = await lite.resolveCrs(27700, { area: [-1.9, 50.7] });
  const json = JSON.parse(JSON.stringify(crs));
  expect(json.type).toBe('PrjkitCRS');
  expect((await lite.resolveCrs(json)).datumShift.toWgs84).toEqual(crs.datumShift.toWgs84);
  const { conversion } = json;
  for (const [changes, code] of [
    [{ format: 2 }, 'unsupported'],
    [{ datum: null }, 'incomplete'],
    [{ conversion: { ...conversion, method: 'constructor' } }, 'unknown-method'],
    [{ conversion: { ...conversion, values: { ...conversion.values, latitudeOfOrigin: 200 } } }, 'invalid-value'],
  ]) {
    expect(refusal(() => full.parseCrs({ ...json, ...changes })).code).toBe(code);
  }
});

test('a grid applies, and is named in the JSON', async () => {
  const grid = lite.parseGrid(ntv2([{ name: 'A', box: [0, 44, 6, 50], shift: () => [9, -9] }]));
  const crs = lite.parseCrs(await lite.resolveCrs(4275), { datumShift: grid });
  expectNear(lite.createTransform(crs, 'EPSG:4326').forward([3, 46]), [3 + 9 / 3600, 46 - 9 / 3600], 1e-9);
  expect(full.parseCrs(JSON.stringify(crs)).warnings).toMatchObject([{ code: 'missing-grid' }]);
});

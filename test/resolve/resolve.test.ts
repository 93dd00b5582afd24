import { createServer } from 'node:http';
import { reactive } from '@vue/reactivity';
import { createTransform, parseCrs } from 'prjkit';
import { lookup, withCode } from 'prjkit/epsg';
import { resolveCrs } from 'prjkit/resolve';
import { afterEach, expect, test, vi } from 'vitest';
import { REGISTRY } from '../../src/epsg/bundled.js';
import { BUNDLED } from '../../src/epsg/data/bundled.generated.js';
import { expectNear, useProj, warningCodes } from '../support/expect.js';
import { EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, LAMBERT_II_ESRI } from '../support/texts.js';

const proj = useProj();
const bytesOf = (text) => new TextEncoder().encode(text);
afterEach(() => vi.restoreAllMocks());

test.each([
  ['a number', 27572],
  ['a code with a space', 'epsg 27572'],
  ['a quoted code', '"EPSG:27572"\n'],
  ['+init', '+init=epsg:27572 +no_defs'],
  ['a URN', 'urn:ogc:def:crs:EPSG:6.3:27572'],
  ["OGC's URL, which is not fetched", new URL('http://www.opengis.net/def/crs/EPSG/0/27572')],
  ['a text', LAMBERT_II_ESRI],
  ['bytes', bytesOf(LAMBERT_II_ESRI)],
  ['a buffer', bytesOf('EPSG:27572').buffer],
  ['a File', new File([LAMBERT_II_ESRI], 'a.prj')],
  ['a Response', new Response('{"wkid":27572}')],
  ['a Crs behind a Proxy', reactive(parseCrs(LAMBERT_II_ESRI))],
  ['PROJJSON', JSON.parse(JSON.stringify(parseCrs(LAMBERT_II_ESRI)))],
])('%s gives the CRS with its code and area', async (_, input) => {
  const crs = await resolveCrs(input);
  expect(crs).toMatchObject({ code: 'EPSG:27572', areaOfUse: [-4.87, 42.33, 8.23, 51.14], warnings: [] });
  expectNear(createTransform('EPSG:4326', crs).forward(EIFFEL), EIFFEL_LAMBERT, 0.002);
});

test('a URL is fetched, and a string never is', async () => {
  const server = createServer(({ url }, response) => response.writeHead(url === '/a.prj' ? 200 : 404).end(LAMBERT_II));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const root = `http://127.0.0.1:${server.address().port}`;
  try {
    expect((await resolveCrs(new URL(`${root}/a.prj`))).code).toBe('EPSG:27572');
    await expect(resolveCrs(new URL(`${root}/b.prj`))).rejects.toMatchObject({ code: 'load-failed' });
    await expect(resolveCrs(`${root}/a.prj`)).rejects.toMatchObject({ code: 'not-a-crs' });
  } finally {
    server.close().closeAllConnections();
  }
});

test('the index leads to every code that the bundle has', async () => {
  const entries = REGISTRY.entriesIn(Object.keys(BUNDLED)).filter(({ code }) => code);
  vi.resetModules();
  const { holdersOf, registry } = await import('../../src/resolve/parts.js');
  const { withParts } = await import('../../src/parts/load.js');
  const { IMPORTS: imports } = await import('../../src/epsg/data/imports.generated.js');
  const withFresh = (work) => withParts(work, [imports]);
  const partOf = new Map(Object.keys(BUNDLED).flatMap((name) => REGISTRY.entriesIn([name]).map((one) => [one, name])));
  const lost = await withFresh(() => entries.filter((entry) => !holdersOf(entry.code).includes(partOf.get(entry))));
  expect(lost).toEqual([]);
  expect(await withFresh(() => registry.find('EPSG:99999999'))).toBeUndefined();
});

test.each(['IGNF:LAMBE', 'EPSG:7415', 'EPSG:27572+5720', 'EPSG:102003', 'CRS:83', 900913])(
  '%s is the same as from lookup',
  async (code) => expect(JSON.stringify(await resolveCrs(code))).toBe(JSON.stringify(lookup(code))),
);

test('a text gets the axis order that it lacks', async () => {
  expect(await resolveCrs(await proj.write('EPSG:3035', 'esri'))).toMatchObject({
    code: 'EPSG:3035',
    northingFirst: true,
  });
});

test('terms beside +init change its CRS', async () => {
  const crs = await resolveCrs('+init=epsg:27700 +units=km');
  expect(crs.code).toBeUndefined();
  expectNear(crs.project([-2, 49]), [400, -100], 1e-6);
});

test("a text's warnings and heights are kept", async () => {
  const doubtful = await resolveCrs(LAMBERT_II_ESRI.replace('UNIT["Meter"', 'PARAMETER["Other",0],UNIT["Meter"'));
  expect([doubtful.code, warningCodes(doubtful)]).toEqual(['EPSG:27572', ['ignored']]);
  const compound = await resolveCrs(await proj.write('EPSG:7415', 'esri'));
  expect(compound).toMatchObject({ code: 'EPSG:28992', vertical: { direction: 'up' } });
});

test("a code that the text's numbers contradict is dropped, with a warning", async () => {
  const crs = await resolveCrs((await proj.write('EPSG:27700', 'wkt1')).replace('400000', '400100'));
  expect([crs.code, crs.parameters.falseEasting, warningCodes(crs)]).toEqual([undefined, 400100, ['code-mismatch']]);
});

test('the options reach codes, texts and containers, and withCode keeps what they settled', async () => {
  const text = await proj.write('EPSG:23030', 'esri');
  const area = [-4.2, 57.5];
  const { toWgs84 } = parseCrs(text, { area }).datumShift;
  expect(toWgs84).not.toEqual(parseCrs(text, { area: [-3.7, 40.4] }).datumShift.toWgs84);
  for (const input of [23030, text, { wkid: 23030 }]) {
    expect(await resolveCrs(input, { area })).toMatchObject({ code: 'EPSG:23030', datumShift: { toWgs84 } });
    expect((await resolveCrs(input, { datumShift: 'none' })).datumShift.source).toBe('none');
  }
  expect(withCode(parseCrs(text, { area }))).toMatchObject({ code: 'EPSG:23030', datumShift: { toWgs84 } });
  expect(withCode(parseCrs(text, { datumShift: [1, 2, 3] }))).toMatchObject({
    code: 'EPSG:23030',
    datumShift: { source: 'option', toWgs84: [1, 2, 3, 0, 0, 0, 0] },
  });
});

test.each([
  [null, 'empty'],
  [undefined, 'invalid-argument'],
  ['', 'empty'],
  [1.5, 'unknown-code'],
  [NaN, 'unknown-code'],
  [99999, 'unknown-code'],
  ['EPSG:5720', 'unknown-code'],
  ['constructor:1', 'unknown-code'],
  [{}, 'not-a-crs'],
  [{ name: 'a' }, 'not-a-crs'],
  ['<html></html>', 'not-a-crs'],
  ['{"wkid":', 'truncated'],
  ['PROJCS["a"', 'truncated'],
])('%j is refused as %s', (input, code) => expect(resolveCrs(input)).rejects.toMatchObject({ name: 'CrsError', code }));

test('a signal cancels the call', async () => {
  await expect(resolveCrs(27572, { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
});

test('only the parts that are needed are loaded, and one that fails is tried again', async () => {
  vi.resetModules();
  const { IMPORTS } = await import('../../src/epsg/data/imports.generated.js');
  const { resolveCrs: fresh } = await import('../../src/resolve/index.js');
  const spies = Object.keys(IMPORTS).map((name) => vi.spyOn(IMPORTS, name));
  const loads = () => spies.filter((spy) => spy.mock.calls.length > 0);
  await fresh('EPSG:3857');
  expect(loads()).toHaveLength(0);
  await fresh(3031);
  expect(loads()).toHaveLength(3);

  for (const spy of spies) spy.mockRejectedValue(new TypeError('Failed to fetch'));
  await expect(fresh(27700)).rejects.toMatchObject({ code: 'load-failed', cause: expect.any(TypeError) });
  vi.restoreAllMocks();
  expect((await fresh(27700)).name).toBe('OSGB36 / British National Grid');
});

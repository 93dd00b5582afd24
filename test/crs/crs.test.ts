import { createServer } from 'node:http';
import { loadCrs, parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectNear } from '../support/expect.js';
import { LAMBERT_II, LAMBERT_II_ESRI } from '../support/texts.js';

test("scale and convergence are the projection's own", () => {
  const at = (code, place) => Object.values(lookup(code).factorsAt(place));
  expectNear(at(27572, [2.33722917, 46.8]), [0.99987742, 0.99987742, 0], 1e-7);
  expectNear(at(27572, [12.33722917, 50]).slice(2), [10 * Math.sin((46.8 * Math.PI) / 180)], 1e-6);
  expectNear(at(5041, [30, 90]), [0.994, 0.994, 30], 1e-6);
  expectNear(at(3395, [180, 0]), [1, 1, 0], 1e-7);
  expectNear(at(2046, [15, -23]), [1, 1, 0], 1e-7);
  const [meridian, parallel] = at(6933, [10, 60]);
  expectNear([meridian * parallel], [1], 1e-7);
});

test("distance matches Geoscience Australia's example, Flinders Peak to Buninyong", () => {
  const from = [144 + 25 / 60 + 29.5244 / 3600, -(37 + 57 / 60 + 3.7203 / 3600)];
  const to = [143 + 55 / 60 + 35.3839 / 3600, -(37 + 39 / 60 + 10.1561 / 3600)];
  expectNear([lookup(4283).distance(from, to)], [54972.271], 0.001);
  expectNear([lookup(4326).distance([0, 0], [180, 0])], [20003931], 1);
});

test('equals goes by coordinates, not by dialect or names', () => {
  const lambert = parseCrs(LAMBERT_II);
  expect([parseCrs(LAMBERT_II_ESRI), lookup(27572)].map((other) => lambert.equals(other))).toEqual([true, true]);
  expect(lookup(3395).equals(parseCrs('+proj=merc +lat_ts=0 +datum=WGS84'))).toBe(true);
  for (const changed of [
    LAMBERT_II.replace('600000', '600000.01'),
    LAMBERT_II.replace('-168', '-169'),
    LAMBERT_II.replace('"metre",1', '"foot",0.3048'),
  ]) {
    expect(lambert.equals(parseCrs(changed))).toBe(false);
  }
  expect(lookup(3395).equals(lookup(3857))).toBe(false);
});

test('changing a box that was handed out changes nothing', () => {
  const crs = lookup(3031);
  crs.bounds[0] = crs.extent[0] = 0;
  expect([crs.bounds[0], Math.sign(crs.extent[0])]).toEqual([-180, -1]);
});

test('northUp turns southings and westings into eastings and northings', () => {
  expect(lookup(5513).northUp().equals(lookup(5514))).toBe(true);
});

describe('loadCrs', () => {
  let url;
  const server = createServer((request, response) => {
    if (request.url === '/large') response.end(Buffer.alloc(5e6, 32));
    else response.writeHead(request.url === '/a.prj' ? 200 : 404).end(LAMBERT_II);
  });
  beforeAll(async () => {
    await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
    url = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());

  test('takes a URL, a File or a Response, and the options of parseCrs', async () => {
    for (const source of [
      `${url}/a.prj`,
      new URL(`${url}/a.prj`),
      new File([LAMBERT_II], 'a.prj'),
      new Response(LAMBERT_II),
    ]) {
      expect(await loadCrs(source, { datumShift: 'none' })).toMatchObject({
        code: 'EPSG:27572',
        datumShift: { source: 'none' },
      });
    }
  });

  test('names the status and the URL of a failure', async () => {
    await expect(loadCrs(`${url}/b.prj`)).rejects.toMatchObject({
      code: 'load-failed',
      message: expect.stringContaining(`${url}/b.prj: HTTP 404`),
    });
    await expect(loadCrs('no URL')).rejects.toMatchObject({ code: 'load-failed' });
    await expect(loadCrs(`${url}/large`)).rejects.toMatchObject({ code: 'too-large' });
    await expect(loadCrs(`${url}/a.prj`, { signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});

test('northUp does not inherit what the CRS has already worked out', () => {
  const read = () => parseCrs('+proj=tmerc +lon_0=21 +axis=wsu +datum=WGS84');
  const used = read();
  const [[westing, southing]] = [used.project([22, -30]), used.extent];
  expect(used.northUp().project([22, -30])).toEqual([-westing, -southing]);
  expect(used.northUp().extent).toEqual(read().northUp().extent);
});

import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt, listen, screenPixels, useMapPage, VERSIONS } from '../support/browser.js';

const proj = useProj();
let server, requests, dropped;

/** Web Mercator tiles with no CORS header: plain blue, or with a dot at a place, or late, or with one missing. */
beforeAll(async () => {
  server = await listen((request, response) => {
    const [, kind, z, x, y] = request.url.split('/');
    requests.push(request.url);
    if (kind === 'late') return response.on('close', () => dropped++);
    if (kind === 'holed' && x === '0') return response.writeHead(404).end();
    const [lon, lat] = kind.split(',').map((degrees) => (degrees * Math.PI) / 180);
    const at = (turns, tile) => 256 * ((turns / (2 * Math.PI) + 0.5) * 2 ** z - tile);
    const dots = [-1, 0, 1].map(
      (turn) =>
        `<circle cx="${at(lon + 2 * Math.PI * turn, x)}" cy="${at(-Math.asinh(Math.tan(lat)), y)}" r="3" fill="red"/>`,
    );
    const body = lat ? dots.join('') : '<rect width="256" height="256" fill="blue"/>';
    response
      .setHeader('Content-Type', 'image/svg+xml')
      .end(`<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">${body}</svg>`);
  });
});
beforeEach(() => void ([requests, dropped] = [[], 0]));
afterAll(() => server.close());

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias);
  const show = (kind, code, centre, resolution, options) =>
    it.page.evaluate(
      async ([url, code, centre, resolution, options]) => {
        window.errors = [];
        window.layer = new WarpedTileLayer(url, options).on('tileerror', ({ error }) => errors.push(error.message));
        layer.addTo(openMap(code, centre, resolution, { fadeAnimation: false }));
        if (!url.includes('late')) await once(layer, 'load');
      },
      [`${server.url}/${kind}/{z}/{x}/{y}`, code, centre, resolution, options],
    );
  const notBlue = async () => (await screenPixels(it.page)).filter(({ red, green }) => red > 2 || green > 2);

  test.each([
    [3031, [179.98, -78], 2000],
    [3413, [100, 84], 4000],
    [27572, [-30, 60], 9000],
    [32660, [-179.999, 20], 30],
  ])('in EPSG:%i, %j is within half a pixel', async (code, place, resolution) => {
    const [[x, y]] = await proj.transform('EPSG:4326', `EPSG:${code}`, [place]);
    await show(place.join(), code, [x + 100 * resolution, y + 70 * resolution], resolution);
    const pixel = await it.page.evaluate(
      ([x, y]) =>
        Object.values(map.project(map.options.crs.unproject(new L.Point(x, y))).subtract(map.getPixelOrigin())),
      [x, y],
    );
    await expectDotAt(it.page, pixel, 0.5);
  });

  test('there is no seam across the antimeridian, and the source zoom suits the scale', async () => {
    await show('blue', 32660, [834000, 1e5], 600);
    expect((await notBlue()).length).toBe(0);
    // Zoom 8 has 611 m to the pixel at the equator.
    expect(new Set(requests.map((url) => url.split('/')[2]))).toEqual(new Set(['8']));
  });

  test("around a pole only Web Mercator's own hole is empty, and the tiles are few", async () => {
    await show('blue', 3031, [1e5, 0], 4000, { poles: 'none' });
    const hole = Math.hypot(...(await proj.project('EPSG:3031', [[0, -85.0511]]))[0]) / 4000;
    const empty = await notBlue();
    expect(empty.filter(({ x, y }) => Math.hypot(x - 295, y - 240) > hole + 2.5).length).toBe(0);
    expect(empty.length).toBeGreaterThan(3.1 * hole * hole);
    expect(requests.length).toBeLessThan(60);
  });

  test('a source tile that fails leaves a gap and fires tileerror', async () => {
    await show('holed', 32660, [834000, 1e5], 600);
    const gap = await notBlue();
    expect(gap.length).toBeGreaterThan(1e5);
    // The missing column is 261 pixels wide, from the middle of the map.
    expect(gap.filter(({ x }) => x < 318 || x > 583).length).toBe(0);
    expect(await it.page.evaluate(() => errors)).toContainEqual(expect.stringContaining('/holed/8/0/127'));
  });

  test('requests are dropped when their tiles leave the view', async () => {
    await show('late', 3031, [2e6, 0], 100);
    await expect.poll(() => requests.length).toBeGreaterThan(3);
    const first = requests.length;
    await it.page.evaluate(() => void map.setView([-60, -90], 5, { animate: false }));
    await expect.poll(() => dropped).toBeGreaterThanOrEqual(first);
    expect(await it.page.evaluate(() => errors)).toEqual([]);
  });

  test.each([
    [128, false],
    [2, true],
  ])('with a cache of %i, a redraw loads again: %s', async (cacheSize, loadsAgain) => {
    await show('blue', 3031, [2e6, 0], 100, { cacheSize });
    const made = await it.page.evaluate(async () => {
      let count = 0;
      window.Image = class extends Image {
        number = ++count;
      };
      await once(layer.redraw(), 'load');
      return count;
    });
    expect(made > 0).toBe(loadsAgain);
  });
});

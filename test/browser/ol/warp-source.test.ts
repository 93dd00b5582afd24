import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';
import { onLargeScreen } from '../support/large-screen.js';
import { PLACES, useMapServer } from '../support/servers.js';
import { countNotBlue, countPixels, fill, isBlue, lettering, useTileServer } from '../support/tile-server.js';

const proj = useProj();
const tiles = useTileServer();
const wms = useMapServer();
const projected = async (code, place) => (await proj.transform('EPSG:4326', `EPSG:${code}`, [place]))[0];
const xyz = (name = 'map') => `${tiles.url}/${name}/{z}/{x}/{y}`;

async function showWarped([kind, options, code, centre, resolution]) {
  const projection = ol.registerProjection(lookup(code));
  window.original = new ol[kind](options);
  window.source = ol.warpSource(original, projection, { transition: 0 });
  window.map = await showOl(projection, centre, resolution, [new ol.TileLayer({ source })]);
}

describe.each(VERSIONS.ol)('%s', (version, alias) => {
  const it = useMapPage(alias);
  const run = (...script) => it.page.evaluate(...script);
  const show = (...view) => run(showWarped, view);
  const wmsOptions = (LAYERS, projection, more) => ({ url: wms.url, params: { LAYERS }, projection, ...more });

  test.each([3031, 3413])('with zoom 0 in EPSG:%i the stock XYZ source draws', async (code) => {
    await run(
      async ([code, url]) => {
        const view = new ol.View({ projection: ol.registerProjection(lookup(code)), center: [0, 0], zoom: 0 });
        const layers = [new ol.TileLayer({ source: new ol.XYZ({ url, transition: 0 }) })];
        await once(new ol.Map({ target: 'map', view, layers, controls: [] }), 'rendercomplete');
      },
      [code, xyz()],
    );
    const radius = ({ x, y }) => Math.hypot(x - 320, y - 240);
    // Web Mercator ends 5.6 pixels from the pole, and the equator is at 128.
    expect(await countPixels(it.page, (pixel) => radius(pixel) > 14 && radius(pixel) < 125 && pixel.red > 127)).toBe(0);
    expect(tiles.requests.length).toBeLessThan(6);
  });

  test.each([
    ['XYZ', 'EPSG:3857', 3031],
    ['TileWMS', 'EPSG:4326', 27572, { gutter: 20 }],
    ['TileWMS', 'EPSG:3857', 3413],
    ['ImageWMS', 'EPSG:4326', 3031],
    ['ImageWMS', 'EPSG:3857', 27572],
  ])("MapServer's dot, from %s in %s, is in place in EPSG:%i", async (kind, from, code, more) => {
    const [x, y] = await projected(code, PLACES[code]);
    const options = kind === 'XYZ' ? { url: wms.tiles('dots') } : wmsOptions('dots', from, more);
    await show(kind, options, code, [x + 100 * 40, y + 70 * 40], 40);
    // MapServer rounds a symbol to a pixel of its own, and OpenLayers a tile to one of the screen.
    await expectDotAt(it.page, [220, 310], 2);
  });

  test.each([
    ['TileWMS', 'EPSG:4326', [2e4, 2e4], 100],
    ['ImageWMS', 'EPSG:4326', [0, 0], 12000],
    ['ImageWMS', 'EPSG:3857', [0, 0], 12000],
  ])('%s in %s fills a view of the pole at %j, with few requests', async (kind, from, centre, resolution) => {
    await show(kind, wmsOptions('sea', from), 3031, centre, resolution);
    expect(await countPixels(it.page, ({ red }) => red > 64)).toBe(0);
    expect(wms.queries.length).toBeLessThanOrEqual(38);
    expect(wms.queries.filter((query) => !(query.get('height') >= 256))).toEqual([]);
  });

  test.each([
    ['EPSG:4326', [-180, -90, 180, 90]],
    ['EPSG:3857', [-20037508, -20037508, 20037508, 20037508]],
  ])('one ImageStatic of the world in %s shows both its halves, up to the pole', async (projection, imageExtent) => {
    const halves = `${fill('lime')}<rect x="256" width="256" height="256" fill="blue"/>`;
    const url = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="512" height="256">${halves}</svg>`;
    await show('ImageStatic', { url, projection, imageExtent }, 3031, [0, 0], 12000);
    expect(await countPixels(it.page, (pixel) => pixel.x > 330 && !isBlue(pixel))).toBe(0);
    expect(await countPixels(it.page, ({ x, red, green }) => x < 310 && (red > 2 || green < 253))).toBe(0);
  });

  test('a view shows one zoom of the source, also after panning to where another suits', async () => {
    tiles.draw = ({ z }) => fill(`rgb(0,0,${20 * z})`);
    const countOther = (z) => countPixels(it.page, ({ blue }) => Math.abs(blue - 20 * z) > 5);
    await show('XYZ', { url: xyz() }, 3031, [0, 0], 6000);
    const [first] = tiles.take('z');
    expect(await countOther(first)).toBe(0);
    await run(() => (map.getView().setCenter([3e6, 0]), once(map, 'rendercomplete').then(() => {})));
    const last = tiles.take('z').at(-1);
    expect(last).toBeGreaterThan(first);
    expect(await countOther(last)).toBe(0);
  });

  test("behind Vue's ref and on two maps, the source keeps its setUrl, events and attribution", async () => {
    tiles.draw = ({ name, column }) => (name === 'red' && column % 2 ? undefined : fill(name));
    const [credits, errors, warpedErrors] = await run(
      async ([first, second]) => {
        const projection = ol.registerProjection(lookup(3413));
        const original = behindProxy(new ol.XYZ({ url: first, attributions: 'Ice' }));
        const source = behindProxy(ol.warpSource(original, 'EPSG:3413', { transition: 0 }));
        const counts = [original, source].map((one, k) => (one.on('tileloaderror', () => counts[k]++), 0));
        const target = document.body.appendChild(document.createElement('div'));
        target.style = 'position:absolute;left:0;top:0;width:100px;height:100px';
        const view = new ol.View({ projection, center: [4e6, 0], resolution: 3000 });
        const small = new ol.Map({ target, view, controls: [], layers: [new ol.TileLayer({ source })] });
        const layer = new ol.TileLayer({ source });
        const map = await showOl(projection, [0, 0], 3000, [layer]);
        original.setUrl(second);
        await Promise.all([map, small].map((one) => once(one, 'rendercomplete')));
        return [layer.getAttributions(map.getView()), ...counts];
      },
      [xyz('red'), xyz('blue')],
    );
    expect(credits).toEqual(['Ice']);
    expect(errors).toBeGreaterThan(0);
    expect(warpedErrors).toBe(errors);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test('a layer, or a projection that is not registered, is refused', async () => {
    const messages = await run(() =>
      [
        [new ol.TileLayer(), 'EPSG:4326'],
        [new ol.XYZ(), 'EPSG:3031'],
      ].map((input) => {
        try {
          ol.warpSource(...input);
        } catch (error) {
          return `${error.code}: ${error.message}`;
        }
      }),
    );
    expect(messages).toEqual([
      expect.stringMatching(/^invalid-argument.*not a layer/),
      expect.stringMatching(/registerProjection/),
    ]);
  });

  test.each([1, 2])('Antarctica at 1920 × 1080 and density %i takes at most 70 tiles', async (density) => {
    tiles.draw = lettering;
    await onLargeScreen(it.page, density, `warpSource in ${version}`, (page) =>
      page.evaluate(showWarped, ['XYZ', { url: xyz() }, 3031, [0, 0], 6100]),
    );
    expect(tiles.requests.length).toBeLessThanOrEqual(70);
    expect(tiles.take('z').length).toBe(1);
  });
});

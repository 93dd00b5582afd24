// What a view of warped tiles looks like as a whole, and how the layer behaves on its map.
import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { pyramid, service } from '../../support/wmts.js';
import { expectDotAt, screenPixels, useMapPage, VERSIONS } from '../support/browser.js';
import { countNotBlue, countPixels, dotAt, fill, isBlue, useTileServer } from '../support/tile-server.js';

const proj = useProj();
const tiles = useTileServer();

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const run = (...script) => it.page.evaluate(...script);
  const show = (view, options, path = 'map/{z}/{x}/{y}') =>
    run(
      async ([url, view, options]) => {
        window.layer = new WarpedTileLayer(url, options);
        await loaded(layer.addTo(openMap(...view)));
      },
      [`${tiles.url}/${path}`, view, options],
    );

  test.each([
    [3031, 4000, 'ProjectedMap'],
    [3413, 12000, 'stock map'],
    [3031, 5, 'stock map'],
  ])("the hole at the pole of EPSG:%i takes the colours of the source's edge, at %i m", async (code, metres, kind) => {
    // East of Greenwich the tiles are blue, and west of it green.
    tiles.draw = ({ z, column }) => {
      const greenwich = 256 * (2 ** (z - 1) - column);
      return `${fill('lime')}<rect x="${Math.max(0, greenwich)}" width="256" height="256" fill="blue"/>`;
    };
    await show([code, [0, 0], metres, kind]);
    expect(tiles.requests.length).toBeLessThan(60);
    const pixels = await screenPixels(it.page);
    expect(pixels.filter(({ red }) => red > 2).length).toBe(0);
    const [[eastX, eastY]] = await proj.project(`EPSG:${code}`, [[90, code === 3031 ? -80 : 80]]);
    const eastwards = ({ x, y }) => ((x - 320) * eastX - (y - 240) * eastY) / Math.hypot(eastX, eastY);
    expect(pixels.filter((pixel) => eastwards(pixel) > 10 && !isBlue(pixel)).length).toBe(0);
    expect(pixels.filter((pixel) => eastwards(pixel) < -10 && pixel.green < 253).length).toBe(0);
  });

  test('the hole can take a colour', async () => {
    await show([3031, [0, 0], 4000], { poles: '#f00' });
    const hole = Math.hypot(...(await proj.project('EPSG:3031', [[0, -85.0511]]))[0]) / 4000;
    const pixels = await screenPixels(it.page);
    const radius = ({ x, y }) => Math.hypot(x - 320, y - 240);
    expect(pixels.filter(({ green }) => green > 2).length).toBe(0);
    expect(pixels.filter((pixel) => radius(pixel) < hole - 2 && pixel.red < 253).length).toBe(0);
    expect(pixels.filter((pixel) => radius(pixel) > hole + 2 && !isBlue(pixel)).length).toBe(0);
  });

  test('a view shows one zoom of the source, also after panning to where another suits', async () => {
    tiles.draw = ({ z }) => fill(`rgb(0,0,${20 * z})`);
    const zoomsOnShow = async () => [
      ...new Set((await screenPixels(it.page)).map(({ blue }) => Math.round(blue / 20))),
    ];
    await show([3031, [0, 0], 6000]);
    const atThePole = await zoomsOnShow();
    expect([atThePole.length, tiles.take('z')]).toEqual([1, atThePole]);
    for (let step = 0; step < 5; step++) {
      await run(async () => void (map.panBy([150, 0], { animate: false }), await loaded(layer)));
      await expect.poll(async () => (await zoomsOnShow()).length, { timeout: 10_000 }).toBe(1);
    }
    expect((await zoomsOnShow())[0]).toBeGreaterThan(atThePole[0]);
  });

  test('near the pole, the fine meridians of plate carrée average to grey', async () => {
    const stripes = Array.from({ length: 64 }, (_, k) => `<rect x="${4 * k}" width="2" height="256"/>`);
    tiles.draw = () => fill('white') + stripes.join('');
    await show([3031, [0, 0], 5000], { source: 'plate-carree' });
    const near = (await screenPixels(it.page)).filter(({ x, y }) => Math.hypot(x - 320, y - 240) < 80);
    expect(near.filter(({ red }) => Math.abs(red - 127.5) > 8).length).toBe(0);
  });

  test.each([
    ['a globe', '+proj=ortho +lat_0=50 +R=6000000', [1, 1]],
    ['an oval', '+proj=moll +R=3000000', [Math.SQRT2, Math.SQRT1_2]],
  ])('%s is painted up to its outline and no further', async (_, crs, semiAxes) => {
    await show([crs, [0, 0], 30000]);
    const reach = ({ x, y }) => Math.hypot((x - 320) / semiAxes[0], (y - 240) / semiAxes[1]);
    expect(await countPixels(it.page, (pixel) => reach(pixel) < 197 && !isBlue(pixel))).toBe(0);
    expect(await countPixels(it.page, (pixel) => reach(pixel) > 203 && pixel.red < 255)).toBe(0);
  });

  test.each(['stock map', 'ProjectedMap'])('on a %s, one marker can be fitted and clustered', async (kind) => {
    await show([3031, [0, 0], 4000, kind]);
    const metres = await run(async () => {
      const markers = new MarkerClusterGroup().addLayer(
        new L.CircleMarker([-77.85, 166.67], { opacity: 0, fill: false }),
      );
      map.addLayer(markers).fitBounds(markers.getBounds(), { animate: false });
      await loaded(layer);
      return map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([1, 0]));
    });
    expect(metres).toBeGreaterThan(0.1);
    expect(metres).toBeLessThan(0.3);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test("on a stock polar map, a layer's bounds load the tiles that they touch", async () => {
    const bounds = [
      [-90, -180],
      [-88, 180],
    ];
    await show([3031, [0, 0], 4000, 'stock map'], { bounds, tileSize: 64 });
    expect(await countPixels(it.page, ({ x, y, red }) => red && Math.hypot(x - 320, y - 240) < 52)).toBe(0);
    expect(await countPixels(it.page, isBlue)).toBeLessThanOrEqual(192 * 192);
  });

  test("setUrl loads other tiles, at zoom 5.4 and behind Vue's ref", async () => {
    tiles.draw = ({ name }) => fill(name);
    await run(async (url) => {
      const layer = ref(new WarpedTileLayer(`${url}/red/{z}/{x}/{y}`)).value;
      const map = ref(openMap(3413, [2e6, 0], 1000)).value;
      map.options.zoomSnap = 0;
      await loaded(layer.addTo(map.setZoom(5.4, { animate: false })));
      await loaded(layer.setUrl(`${url}/blue/{z}/{x}/{y}`));
    }, tiles.url);
    // Leaflet's scaling of its tiles may leave faint lines between them.
    expect(await countPixels(it.page, ({ red, blue }) => red > 127 || blue < 253)).toBe(0);
  });

  // Zoom 8 has 611 m to the pixel at the equator.
  test.each([
    ['{y}', {}, /^\/map\/8\/\d+\/\d+$/, 256],
    ['{y}', { detectRetina: true }, /^\/map\/9\/\d+\/\d+$/, 512],
    ['{y}{r}', {}, /^\/map\/8\/\d+\/\d+@2x$/, 512],
  ])('on a dense screen, %s with %j asks for %s', async (ending, options, pattern, width) => {
    await run(() => void (window.devicePixelRatio = 2));
    await show([32660, [834000, 1e5], 600], options, `map/{z}/{x}/${ending}`);
    expect(tiles.take('url').filter((url) => !pattern.test(url))).toEqual([]);
    expect(await run(() => document.querySelector('canvas').width)).toBe(width);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test('a grid in Lambert II can be the source of {z}/{x}/{y} tiles on a map in EPSG:3035', async () => {
    const levels = pyramid([0, 3e6], 2 ** 21, 12);
    const place = [-1.55, 47.22];
    tiles.draw = dotAt((await proj.transform('EPSG:4326', 'EPSG:27572', [place]))[0], levels);
    const [[x, y]] = await proj.transform('EPSG:4326', 'EPSG:3035', [place]);
    const pixel = await run(
      async ([url, xml, centre, place]) => {
        const { grid } = ref(parseWmts(xml, { crs: lookup })).value;
        await loaded(new WarpedTileLayer(url, { source: grid }).addTo(openMap(3035, centre, 8)));
        return pixelOf(place);
      },
      [`${tiles.url}/map/{z}/{x}/{y}`, service({ code: 'EPSG:27572', levels }), [x + 900, y - 500], place],
    );
    expect(tiles.take('z')).toEqual([10]);
    await expectDotAt(it.page, pixel, 0.5);
  });
});

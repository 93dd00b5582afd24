import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { describe, expect, test } from 'vitest';
import { cs2cs, LON_LAT } from './support/demo-files.js';
import { addressOf, change, chooseLibrary, expectColourAt, expectText, idle, isDarkLand } from './support/demo.js';
import { isLand, isSea, LIBRARIES, mapsOn, PATIENCE, shareOf, useDemo } from './support/demo.js';
import { STAND_IN, standInForOpenFreeMap } from './support/demo-open-free-map.js';

const SCREENSHOTS = fileURLToPath(new URL('../../build/screenshots', import.meta.url));
mkdirSync(SCREENSHOTS, { recursive: true });

const it = useDemo();
const [GREENLAND, POLE] = cs2cs(LON_LAT, 'EPSG:3413', [-42, 68], [20, 88]);

test('it opens on one large map, says what prjkit is, and loads no other library', async () => {
  expect(await mapsOn(it.page)).toHaveLength(1);
  const { width, height } = await it.page.locator('.map').boundingBox();
  expect((width * height) / (1280 * 720)).toBeGreaterThan(0.45);
  await expectText(it.page, '#tagline', 'A JavaScript library');
  const loaded = await it.page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  expect(loaded.join()).not.toMatch(/maplibre|worker|\.wasm/);
});

test('two maps are shown side by side on request, on the same view', async () => {
  const before = await addressOf(it.page);
  await it.page.check('#compare');
  await idle(it.page);
  await it.page.click('#second .tabs >> text=MapLibre');
  await idle(it.page);
  expect(await it.page.$$eval('.map', (maps) => maps.map((map) => map.ariaLabel))).toEqual([
    'OpenLayers map',
    'MapLibre map',
  ]);
  expect(await addressOf(it.page)).toEqual(before);
  await expectColourAt(it.page, GREENLAND, isLand);
  await it.page.click('#fit');
  await idle(it.page);
  expect((await addressOf(it.page)).resolution).toBeGreaterThan(before.resolution);
  await it.page.uncheck('#compare');
  await idle(it.page);
  expect(await mapsOn(it.page)).toHaveLength(1);
});

describe.each(Object.keys(LIBRARIES))('in %s', (library) => {
  test('with no network the basemap is made from world-atlas, with names, up to the poles', async () => {
    await chooseLibrary(it.page, library);
    expect(await it.page.isVisible('#offline')).toBe(true);
    await expectColourAt(it.page, GREENLAND, isLand);
    await expectColourAt(it.page, POLE, isSea);
    await change(it.page, { crs: 'EPSG:3031', view: '0,0,6000' });
    for (const point of cs2cs(LON_LAT, 'EPSG:3031', [-160, -88], [20, -88]))
      await expectColourAt(it.page, point, isLand);
    // Here the only dark thing is the name of the continent, which has some hundred pixels.
    const [name] = cs2cs(LON_LAT, 'EPSG:3031', [70, -81]);
    await change(it.page, { view: `${name},2000` });
    const { x, y, width, height } = await it.page.locator('.map').boundingBox();
    await it.page.evaluate(
      (box) =>
        Object.assign(
          document.body.appendChild(Object.assign(document.createElement('div'), { id: 'middle' })).style,
          box,
        ),
      {
        position: 'fixed',
        left: `${x + width / 2 - 50}px`,
        top: `${y + height / 2 - 10}px`,
        width: '100px',
        height: '20px',
      },
    );
    await expect.poll(() => shareOf(it.page, '#middle', (red) => red < 150), PATIENCE).toBeGreaterThan(0.03);
    expect(await it.page.isVisible('#tile-warning')).toBe(false);
  });

  test('with a network it is OpenFreeMap, with its credit', async () => {
    await chooseLibrary(it.page, library);
    await standInForOpenFreeMap(it.page, 'Greenland');
    await it.page.reload();
    await idle(it.page);
    await expectColourAt(it.page, GREENLAND, STAND_IN.isMarked);
    await expectColourAt(it.page, POLE, STAND_IN.isWater);
    await expectText(it.page, '.map', STAND_IN.attribution);
    for (const note of ['#offline', '#tile-warning']) expect(await it.page.isVisible(note), note).toBe(false);
  });
});

test('without WebGL MapLibre says why it shows nothing, and OpenLayers still works', async () => {
  await it.page.evaluate(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await chooseLibrary(it.page, 'maplibre');
  await expectText(it.page, '.map', 'It needs WebGL');
  await chooseLibrary(it.page, 'ol');
  await expectColourAt(it.page, GREENLAND, isLand);
});

describe('the manual', () => {
  /** Follows every link and picture that stays on the host, and gives those that lead nowhere. */
  const deadLinks = () =>
    it.page.evaluate(async () => {
      const [pages, dead] = [new Map(), []];
      const links = new Set([document.querySelector('header a').href]);
      for (const link of links) {
        const [address, anchor] = link.split('#');
        if (!pages.has(address)) {
          const response = await fetch(address);
          pages.set(address, response.ok && new DOMParser().parseFromString(await response.text(), 'text/html'));
        }
        const page = pages.get(address);
        const isManual = page && (!address.endsWith('.html') || page.querySelector('nav [aria-current]'));
        if (!isManual || (anchor && !page.getElementById(decodeURIComponent(anchor)))) dead.push(link);
        for (const node of address.endsWith('.html') && isManual
          ? page.querySelectorAll('main a, nav a, img, link')
          : []) {
          const next = new URL(node.getAttribute('href') ?? node.getAttribute('src'), address);
          if (next.host === location.host) links.add(next.href);
        }
      }
      return { dead, isWhole: pages.size > 20 };
    });

  test('is linked from the built demo, whole', async () => {
    expect(await deadLinks()).toEqual({ dead: [], isWhole: true });
    await it.page.click('header >> text=Manual');
    await expectText(it.page, 'main h1', 'prjkit');
    await it.page.click('header >> text=Demo');
    await it.page.waitForSelector('.map');
  });

  test('and the offline map are served by `npm start` too', async () => {
    const root = fileURLToPath(new URL('../../demo', import.meta.url));
    const cacheDir = fileURLToPath(new URL('../../build/vite', import.meta.url));
    const server = await createServer({
      root,
      cacheDir,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0, watch: null },
    });
    try {
      await it.page.goto((await server.listen()).resolvedUrls.local[0]);
      await idle(it.page);
      await expectColourAt(it.page, GREENLAND, isLand);
      await chooseLibrary(it.page, 'leaflet');
      await expectColourAt(it.page, GREENLAND, isLand);
      await it.page.click('header >> text=Manual');
      await expectText(it.page, 'main h1', 'prjkit');
    } finally {
      await server.close();
    }
  });
});

test.each([
  ['desktop', 1280, 720],
  ['phone', 360, 780],
])('on a %s nothing sticks out, and the map turns dark with the system', async (name, width, height) => {
  await it.page.setViewportSize({ width, height });
  await it.page.click('#fit');
  for (const [colorScheme, isColour] of [
    ['light', isLand],
    ['dark', isDarkLand],
  ] as const) {
    await it.page.emulateMedia({ colorScheme });
    await expect.poll(() => shareOf(it.page, '#first', isColour), PATIENCE).toBeGreaterThan(0.25);
    expect(await it.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await it.page.screenshot({ path: `${SCREENSHOTS}/${name}-${colorScheme}.png` });
  }
});

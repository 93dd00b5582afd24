import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchChromium } from '../../../tools/chromium.js';
import { ENTRIES } from '../../../tools/entries.js';

export const VERSIONS = {
  leaflet: [
    ['Leaflet 1.9', {}],
    ['Leaflet 2', { leaflet: 'leaflet2' }],
  ],
  ol: [
    ['the newest OpenLayers', {}],
    ['the oldest OpenLayers', { ol: 'ol-oldest' }],
  ],
};

/** A server on loopback, on a free port. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

/** A new page for each test, which fails if the page throws or asks any other host for anything. */
export function usePage(start, viewport = { width: 640, height: 480 }, prepare = undefined) {
  const it = {};
  let browser, server, faults;
  beforeAll(async () => void ([browser, server] = await Promise.all([launchChromium(), start()])));
  beforeEach(async () => {
    faults = [];
    it.page = await browser.newPage({ viewport });
    it.page.on('pageerror', (error) => faults.push(error.stack));
    await it.page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => (faults.push(route.request().url()), route.abort()),
    );
    await prepare?.(it.page);
    await it.page.goto(server.url);
  });
  afterEach(async () => {
    await it.page.close();
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));
  return it;
}

/** A page that runs a script of this folder, with some packages standing in for others. */
export function useMapPage(alias, entry = 'page.js', buildOptions = {}) {
  return usePage(async () => {
    const entryPoints = [fileURLToPath(new URL(entry, import.meta.url))];
    const { outputFiles } = await build({
      entryPoints,
      alias: { ...ENTRIES, ...alias },
      bundle: true,
      write: false,
      outdir: 'out',
      loader: { '.png': 'dataurl', '.svg': 'dataurl' },
      ...buildOptions,
    });
    const [script, style] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
    const html = `<!doctype html><style>${style} body{margin:0} div#map{width:640px;height:480px;background:#fff}</style><div id="map"></div><script src="/page.js"></script>`;
    return listen(({ url }, response) =>
      response
        .setHeader('Content-Type', url === '/' ? 'text/html' : 'text/javascript')
        .end(url === '/' ? html : script),
    );
  });
}

/** The pixels of the page as it is on the screen, so that a canvas that cannot be read is seen too. */
export async function screenPixels(page) {
  const { width, data: bytes } = PNG.sync.read(await page.screenshot());
  return Array.from({ length: bytes.length / 4 }, (_, k) => ({
    x: (k % width) + 0.5,
    y: Math.floor(k / width) + 0.5,
    red: bytes[4 * k],
    green: bytes[4 * k + 1],
    blue: bytes[4 * k + 2],
  }));
}

/** The red dot on the screen is within `tolerance` pixels of a position. */
export async function expectDotAt(page, [x, y], tolerance = 2) {
  const dot = (await screenPixels(page)).filter(({ red, green }) => red - green > 30);
  const mean = (key) =>
    dot.reduce((sum, pixel) => sum + pixel[key] * (pixel.red - pixel.green), 0) /
    dot.reduce((sum, pixel) => sum + pixel.red - pixel.green, 0);
  expect(
    Math.hypot(mean('x') - x, mean('y') - y),
    `${dot.length} red pixels at ${mean('x')}, ${mean('y')}, not ${x}, ${y}`,
  ).toBeLessThan(tolerance);
}

// The built demo in Chromium: what a user does to it, and what is then on its maps.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { build, preview } from 'vite';
import { beforeEach, expect, vi } from 'vitest';
import { usePage } from './browser.js';

export const LIBRARIES = { ol: 'OpenLayers', leaflet: 'Leaflet', maplibre: 'MapLibre' };
export const OPEN_FREE_MAP = 'https://tiles.openfreemap.org/**';
export const PATIENCE = { timeout: 30_000 };
/** Leaflet rounds both its origin and each vertex to a whole pixel, which can add up to one pixel each way. */
const TOLERANCE_IN_PIXELS = 1.5;

export type IsColour = (red: number, green: number, blue: number) => boolean;
export const isRed: IsColour = (red, green, blue) => red - green > 80 && red - blue > 100;

export const colour =
  (hex: number): IsColour =>
  (...channels) =>
    channels.every((channel, k) => Math.abs(channel - ((hex >> (16 - 8 * k)) & 255)) < 3);
export const [isLand, isSea, isDarkLand] = [0xf8f5ec, 0xb9d8f0, 0x2c3641].map(colour);

export async function serveBuilt(config) {
  const outDir = mkdtempSync(join(tmpdir(), 'prjkit-built-'));
  await build({ ...config, build: { outDir }, logLevel: 'error' });
  const server = await preview({ ...config, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } });
  const close = () => server.close().then(() => rmSync(outDir, { recursive: true }));
  return { url: server.resolvedUrls.local[0], close };
}

/** The demo opens with these fields in its address, and with OpenFreeMap out of reach. */
export function useDemo(fields: Record<string, string> = {}): { page: Page } {
  // Maps drawn without a graphics card are slow on a busy machine.
  vi.setConfig({ testTimeout: 120_000 });
  const root = fileURLToPath(new URL('../../../demo', import.meta.url));
  async function start() {
    const server = await serveBuilt({ root });
    return { ...server, url: `${server.url}#${new URLSearchParams(fields)}` };
  }
  const goOffline = (page: Page) => page.route(OPEN_FREE_MAP, (route) => route.abort());
  const it = usePage(start, { width: 1280, height: 720 }, goOffline);
  beforeEach(() => idle(it.page));
  return it;
}

export const idle = async (page: Page) => void (await page.waitForSelector('body[aria-busy=false]'));

export const expectText = (page: Page, selector: string, text: string) =>
  expect.poll(() => page.textContent(selector), PATIENCE).toContain(text);

export async function enter(page: Page, query: string) {
  await page.fill('#search', query);
  await page.keyboard.press('Enter');
  await idle(page);
}

export async function drop(page: Page, ...paths: string[]) {
  const dataTransfer = await page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of files)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    paths.map((path) => [basename(path), readFileSync(path, 'base64')]),
  );
  await page.dispatchEvent('#maps', 'drop', { dataTransfer });
  await idle(page);
}

export async function addressOf(page: Page) {
  const fields = new URLSearchParams(await page.evaluate(() => location.hash.slice(1)));
  const [x, y, resolution] = fields.get('view').split(',').map(Number);
  return { crs: fields.get('crs'), x, y, resolution };
}

/** Changes some fields of the address of the open page, which keeps its data. */
export async function change(page: Page, fields: Record<string, string>) {
  await page.evaluate((fields) => {
    const hash = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))), ...fields });
    // The last field makes it a change, whatever the others are.
    return new Promise((changed) => (addEventListener('hashchange', changed), (location.hash = `${hash}&`)));
  }, fields);
  await idle(page);
}

export const goTo = (page: Page, crs: string, [x, y]: number[], resolution: number) =>
  change(page, { crs, view: [x, y, resolution].join() });

export async function chooseLibrary(page: Page, library: string) {
  await page.click(`#first .tabs >> text=${LIBRARIES[library]}`);
  await idle(page);
}

/** A selector for each map on the page. */
export const mapsOn = (page: Page) =>
  page.$$eval('figure:not([hidden])', (figures) => figures.map(({ id }) => `#${id} .map`));

/** Where a point of the map's CRS belongs in a map, by the view that the address states. */
export async function positionOf(page: Page, map: string, point: number[]) {
  const [{ x, y, resolution }, { width, height }] = [await addressOf(page), await page.locator(map).boundingBox()];
  return { x: width / 2 + (point[0] - x) / resolution, y: height / 2 - (point[1] - y) / resolution };
}

/** For each pixel of an element as it is on the screen, whether it has a colour. */
export async function maskOf(page: Page, selector: string, isColour: IsColour) {
  const { width, data } = PNG.sync.read(await page.screenshot({ clip: await page.locator(selector).boundingBox() }));
  const mask = Array.from({ length: data.length / 4 }, (_, k) =>
    isColour(data[4 * k], data[4 * k + 1], data[4 * k + 2]),
  );
  return { width, mask };
}

export async function shareOf(page: Page, selector: string, isColour: IsColour) {
  const { mask } = await maskOf(page, selector, isColour);
  return mask.filter(Boolean).length / mask.length;
}

/** The middle of each patch of a colour. */
export async function spotsIn(page: Page, selector: string, isColour = isRed) {
  const { width, mask } = await maskOf(page, selector, isColour);
  const spots = [];
  for (let start = mask.indexOf(true); start >= 0; start = mask.indexOf(true, start)) {
    const patch = [start];
    mask[start] = false;
    for (const pixel of patch) {
      for (const next of [pixel - 1, pixel + 1, pixel - width, pixel + width].filter((next) => mask[next])) {
        mask[next] = false;
        patch.push(next);
      }
    }
    const mean = (of) => patch.reduce((sum, pixel) => sum + of(pixel), 0) / patch.length + 0.5;
    spots.push({ x: mean((pixel) => pixel % width), y: mean((pixel) => Math.floor(pixel / width)) });
  }
  return spots;
}

/** Each map has this colour at a point of its CRS, or beside it if a line or a name is drawn there. */
export async function expectColourAt(page: Page, point: number[], isColour: IsColour) {
  for (const map of await mapsOn(page)) {
    const { x, y } = await positionOf(page, map, point);
    async function hasColour() {
      const { width, mask } = await maskOf(page, map, isColour);
      return [-2, 0, 2].some((step) => mask[(Math.floor(y) + step) * width + Math.floor(x) + step]);
    }
    await expect.poll(hasColour, { ...PATIENCE, message: map }).toBe(true);
  }
}

/** Each map has a spot at each of these points of its CRS, and no other. */
export async function expectSpotsAt(page: Page, points: number[][], isColour = isRed) {
  for (const map of await mapsOn(page)) {
    const expected = await Promise.all(points.map((point) => positionOf(page, map, point)));
    async function worstMiss() {
      const spots = await spotsIn(page, map, isColour);
      expect(spots, map).toHaveLength(points.length);
      const misses = expected.map(({ x, y }) => Math.min(...spots.map((spot) => Math.hypot(spot.x - x, spot.y - y))));
      return Math.max(0, ...misses);
    }
    await expect.poll(worstMiss, { ...PATIENCE, message: map }).toBeLessThan(TOLERANCE_IN_PIXELS);
  }
}

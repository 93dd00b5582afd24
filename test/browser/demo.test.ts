import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { expect, test } from 'vitest';
import { ANTARCTIC, LAMBERT_II } from '../support/texts.js';
import { screenPixels, usePage } from './support/browser.js';

const root = fileURLToPath(new URL('../../demo', import.meta.url));
const SCREENSHOTS = fileURLToPath(new URL('../../build/screenshots', import.meta.url));

const it = usePage(
  async () => {
    await build({ root, logLevel: 'error' });
    mkdirSync(SCREENSHOTS, { recursive: true });
    const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
    return { url: server.resolvedUrls.local[0], close: () => server.close() };
  },
  { width: 1280, height: 720 },
);

const expectText = (selector, text) =>
  expect.poll(() => it.page.textContent(selector), { timeout: 10_000 }).toContain(text);

async function enter(text) {
  await it.page.fill('#text', text);
  await it.page.keyboard.press('Tab');
  await it.page.keyboard.press('Enter');
}

/** Both maps show land, and in the same places. */
async function expectSameLand([landRed, landBlue] = [0xf4, 0xe2]) {
  const [left, right] = await Promise.all(
    ['#ol', '#leaflet'].map((selector) => it.page.locator(selector).boundingBox()),
  );
  async function agreement() {
    const pixels = await screenPixels(it.page);
    const isLand = (pixel) => Math.abs(pixel.red - landRed) + Math.abs(pixel.blue - landBlue) < 6;
    const inLeft = pixels.filter(
      ({ x, y }) => x > left.x && x < left.x + left.width && y > left.y && y < left.y + left.height,
    );
    const land = inLeft.filter(isLand);
    const shared = land.filter(({ x, y }) => isLand(pixels[Math.floor(y) * 1280 + Math.floor(x + right.x - left.x)]));
    return land.length > 2000 && shared.length / land.length > 0.7;
  }
  await expect.poll(agreement, { timeout: 20_000 }).toBe(true);
}

test.each([
  ['Lambert II', 27572],
  ['Antarctic polar stereographic', 3031],
  ['Arctic polar stereographic', 3413],
  ['Krovak (southings and westings)', 5513],
  ['Equal Earth, Pacific-centred', 8859],
])('the preset %s', async (preset, code) => {
  await it.page.selectOption('#preset', preset);
  await expectText('#facts', `EPSG:${code}`);
  await expectSameLand();
  await it.page.screenshot({ path: `${SCREENSHOTS}/${code}.png` });
});

test('a dropped file, in UTF-16', async () => {
  const dataTransfer = await it.page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['shapes'], 'a.shp'));
      transfer.items.add(new File([new Uint8Array(bytes)], 'a.prj'));
      return transfer;
    },
    [...Buffer.from(`\ufeff${ANTARCTIC}`, 'utf16le')],
  );
  await it.page.dispatchEvent('#ol', 'drop', { dataTransfer });
  await expectText('#facts', 'Polar Stereographic (variant B)');
  await expectSameLand();
});

test('a picked file, a pasted text and a typed code', async () => {
  await it.page.setInputFiles('#file', { name: 'a.prj', mimeType: 'text/plain', buffer: Buffer.from(ANTARCTIC) });
  await expectText('#facts', 'EPSG:3031');
  await it.page.fill('#text', '+proj=utm +zone=33 +datum=WGS84');
  for (const key of ['a', 'x', 'v']) await it.page.keyboard.press(`ControlOrMeta+${key}`);
  await expectText('#facts', 'EPSG:32633 (identified)');
  await enter('27700');
  await expectText('#name', 'British National Grid');
  await expectText('#leaflet-code', 'lookup("27700")');
});

test('an error points at its place and leaves the last map standing', async () => {
  await enter(LAMBERT_II.replace('Lambert_Conformal_Conic_1SP', 'Aitoff'));
  await expectText('#error', '"Aitoff" is not supported (line 1');
  await expectText('#error mark', 'PROJECTION');
  await expectText('#facts', 'EPSG:27572');
  await expectSameLand();
});

test('a name that holds HTML is shown as text', async () => {
  const html = '<img src=x onerror=alert(1)>';
  await enter(
    LAMBERT_II.replace('NTF (Paris) / Lambert zone II', html).replace(
      '"false_easting",600000]',
      `$&,PARAMETER["${html}",0]`,
    ),
  );
  await expectText('#name', html);
  await expectText('#warnings', html);
  expect(await it.page.locator('aside img').count()).toBe(0);
});

test('the local tiles show in both maps, which follow each other, and the pointer has a readout', async () => {
  await it.page.selectOption('#basemap', 'tiles');
  await it.page.locator('#leaflet').press('ArrowLeft');
  await it.page.hover('#leaflet');
  await expectText('#pointer', '(WGS 84) =');
  await expectSameLand([0xe9, 0xc8]);
});

test('at the width of a phone nothing sticks out', async () => {
  await it.page.setViewportSize({ width: 360, height: 700 });
  await expect.poll(() => it.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await it.page.screenshot({ path: `${SCREENSHOTS}/phone.png`, fullPage: true });
});

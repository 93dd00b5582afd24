import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { ANTARCTIC, EIFFEL, EIFFEL_LAMBERT, LAMBERT_II, WGS84 } from '../support/texts.js';
import { cs2cs, LON_LAT } from './support/demo-files.js';
import { addressOf, change, colour, enter, expectColourAt, expectText, goTo, idle } from './support/demo.js';
import { isLand, isSea, LIBRARIES, mapsOn, PATIENCE, positionOf, shareOf, useDemo } from './support/demo.js';

const it = useDemo({ crs: 'EPSG:27572', basemap: 'countries' });
const EACH_LIBRARY = Object.keys(LIBRARIES);

const isTileLand = colour(0xe9e4c8);

const numbersIn = (text: string) => text.match(/-?[\d.]+/g).map(Number);
const distance = (one: number[], other: number[]) => Math.hypot(one[0] - other[0], one[1] - other[1]);

describe('the search box', () => {
  test.each([
    ['Lambert II', 'EPSG:27572', [3.1, 45.2], [-3, 45.2]],
    ['Antarctic polar', 'EPSG:3031', [100, -78], [-40, -66]],
    ['Long Island', 'EPSG:2263', [-73.1, 40.85], [-72.9, 41.1]],
    ['Equal Earth', 'EPSG:8859', [135, -22], [-135, 15]],
  ])('offers %s, which opens on its land and sea', async (name, code, land, sea) => {
    await it.page.click('#search');
    await it.page.click(`#suggestions >> text=${name}`);
    await idle(it.page);
    expect(await it.page.textContent('#code')).toBe(code);
    const [onLand, atSea] = cs2cs(LON_LAT, code, land, sea);
    await expectColourAt(it.page, onLand, isLand);
    await expectColourAt(it.page, atSea, isSea);
  });

  test('takes a name, a code, a pasted text and the arrow keys', async () => {
    await enter(it.page, 'british national');
    await expectText(it.page, '#code', 'EPSG:27700');
    await enter(it.page, 'ESRI:102003');
    await expectText(it.page, '#code', 'ESRI:102003');
    await it.page.fill('#search', ANTARCTIC);
    for (const key of ['a', 'x', 'v']) await it.page.keyboard.press(`ControlOrMeta+${key}`);
    await expectText(it.page, '#code', 'EPSG:3031');
    await expectText(it.page, '#facts', 'Area of useAll longitudes, 90°S to 60°S');
    await it.page.fill('#search', 'germany utm');
    await it.page.waitForSelector('#suggestions >> text=EPSG:25832');
    for (const key of ['ArrowDown', 'Enter']) await it.page.keyboard.press(key);
    await expectText(it.page, '#code', 'EPSG:25832');
    await enter(it.page, 'gps');
    await expectText(it.page, '#code', 'EPSG:4326');
  });

  test("takes a text that has OpenLayers' own code and a shift of its own", async () => {
    await enter(it.page, WGS84.replace(']],', '],TOWGS84[1,2,3]],').replace(/]$/, ',AUTHORITY["EPSG","4326"]]'));
    expect(await it.page.textContent('#errors')).toBe('');
    await expectText(it.page, '#facts', '1, 2, 3');
    await expectColourAt(it.page, [135, -22], isLand);
  });

  test('points at the place of an error, and leaves the last map standing', async () => {
    await enter(it.page, LAMBERT_II.replace('Lambert_Conformal_Conic_1SP', 'Peirce'));
    await expectText(it.page, '#errors', '"Peirce" is not supported (line 1');
    await expectText(it.page, '#errors mark', 'PROJECTION');
    await expectColourAt(it.page, EIFFEL_LAMBERT, isLand);
  });

  test('shows HTML in a name, a warning or an error as text', async () => {
    const html = '<img src=x onerror=alert(1)>';
    const named = LAMBERT_II.replace('NTF (Paris) / Lambert zone II', html).replace('600000]', '600001]');
    await enter(it.page, named.replace('600001]', `$&,PARAMETER["${html}",0]`));
    await enter(it.page, named.replace('Lambert_Conformal_Conic_1SP', html));
    for (const selector of ['#name', '#warnings', '#errors']) await expectText(it.page, selector, html);
    expect(await it.page.locator('main img').count()).toBe(0);
  });
});

describe('coordinates', () => {
  const valueOf = async (selector: string) => numbersIn(await it.page.inputValue(selector));

  test('a typed point is converted both ways, with the accuracy and the shift', async () => {
    await it.page.fill('#lonlat', EIFFEL.join(' '));
    expect(distance(await valueOf('#xy'), EIFFEL_LAMBERT)).toBeLessThan(0.002);
    await expectText(it.page, '#conversion', 'Good to 2 m');
    await expectText(it.page, '#conversion', '-168, -60, 320');

    await enter(it.page, '2263');
    await expectText(it.page, '#point-note', "outside the CRS's area of use");
    await it.page.fill('#xy', '988000, 212000');
    const [expected] = cs2cs('EPSG:2263', LON_LAT, [988000, 212000]);
    expect(distance(await valueOf('#lonlat'), expected)).toBeLessThan(2e-8);

    await it.page.fill('#lonlat', '40, 100');
    await expectText(it.page, '#point-note', 'A latitude is at most 90°');
    expect(await it.page.inputValue('#xy')).toBe('');
  });

  test('a point is taken in degrees, minutes and seconds, and comes back from the address', async () => {
    const [expected] = cs2cs(LON_LAT, 'EPSG:27572', [-(1 + 33 / 60 + 12.6 / 3600), 47 + 13 / 60 + 5 / 3600]);
    await it.page.fill('#lonlat', `47°13'05"N 1°33'12.6"W`);
    expect(distance(await valueOf('#xy'), expected)).toBeLessThan(0.002);
    await it.page.goto(it.page.url().replace('#', '?again#'));
    await idle(it.page);
    expect(distance(await valueOf('#xy'), expected)).toBeLessThan(0.002);

    await it.page.fill('#xy', EIFFEL_LAMBERT.join(' '));
    await it.page.reload();
    await idle(it.page);
    expect(distance(await valueOf('#lonlat'), EIFFEL)).toBeLessThan(1e-7);
  });

  test.each(EACH_LIBRARY)('the read-out of %s follows the pointer, and forgets the last CRS', async (library) => {
    const map = `.map.${library}`;
    await change(it.page, { library });
    await it.page.hover(map);
    await expectText(it.page, '#pointer', 'lon, lat');
    await it.page.hover('h1');
    await goTo(it.page, 'EPSG:3031', [500000, 900000], 2000);
    expect(await it.page.textContent('#pointer')).toBe('');

    const point = [700000, 800000];
    await it.page.hover(map, { position: await positionOf(it.page, map, point) });
    const [longitude, latitude, x, y] = numbersIn(await it.page.textContent('#pointer'));
    expect(distance([x, y], point)).toBeLessThan(2000);
    expect(distance([longitude, latitude], cs2cs('EPSG:3031', LON_LAT, [x, y])[0])).toBeLessThan(0.001);
  });
});

describe('the address', () => {
  test.each(EACH_LIBRARY)('follows a pan of %s, as a second map does, and brings the view back', async (library) => {
    const other = EACH_LIBRARY.at(EACH_LIBRARY.indexOf(library) - 1);
    await change(it.page, { crs: 'EPSG:3031', view: '0,0,10000', library: `${library},${other}` });
    await it.page.locator('#first .map[tabindex], #first .map [tabindex]').first().press('ArrowUp');
    await expect.poll(async () => (await addressOf(it.page)).y, PATIENCE).toBeGreaterThan(700_000);
    const panned = await addressOf(it.page);
    const [inland, offshore] = cs2cs(LON_LAT, 'EPSG:3031', [10, -73], [10, -68]);
    for (const reload of [false, true]) {
      if (reload) await it.page.reload().then(() => idle(it.page));
      expect(await addressOf(it.page)).toEqual(panned);
      await expectColourAt(it.page, inland, isLand);
      await expectColourAt(it.page, offshore, isSea);
    }
  });

  test('keeps a pasted text and the basemap, and Back gives the CRS before', async () => {
    const text = '+proj=ortho +lat_0=30 +lon_0=20 +datum=WGS84';
    await enter(it.page, text);
    await it.page.selectOption('#basemap', 'tiles');
    await idle(it.page);
    await it.page.reload();
    await expectText(it.page, '#gist', 'Orthographic');
    await idle(it.page);
    expect((await addressOf(it.page)).crs).toBe(text);
    await expectColourAt(it.page, [0, -500_000], isTileLand);
    await it.page.goBack();
    await expectText(it.page, '#code', 'EPSG:27572');
  });

  test('with nonsense in it still opens on a map', async () => {
    await it.page.evaluate(() =>
      history.replaceState(null, '', '#crs=EPSG:1&view=a,,-1&basemap=constructor&library=toString'),
    );
    await it.page.reload();
    await idle(it.page);
    await expectText(it.page, '#errors', 'EPSG:1');
    await expectColourAt(it.page, cs2cs(LON_LAT, 'EPSG:3413', [-42, 68])[0], isLand);
  });

  test('of an earlier version of the demo opens on the same view', async () => {
    await it.page.evaluate(() =>
      history.replaceState(null, '', '#crs=EPSG:27700&view=400000,300000,2500&basemap=tiles'),
    );
    await it.page.reload();
    await idle(it.page);
    expect(await addressOf(it.page)).toEqual({ crs: 'EPSG:27700', x: 400000, y: 300000, resolution: 2500 });
    await expectColourAt(it.page, [430000, 280000], isTileLand);
  });
});

describe('NASA GIBS', () => {
  const GIBS = 'https://gibs.earthdata.nasa.gov/**';
  const GREEN = 0x00c000;

  test.each([
    ['27572', 'ol,leaflet', /\/wmts\/epsg3857\//],
    ['3031', 'ol,leaflet', /\/wms\/epsg3031\/.*[cs]rs=EPSG%3A3031/i],
    ['3031', 'maplibre', /\/wmts\/epsg3857\//],
  ])('covers EPSG:%s in %s', async (code, library, address) => {
    const tile = new PNG({ width: 256, height: 256 });
    tile.data.fill(Buffer.from([0, 0xc0, 0, 255]));
    const [body, requests] = [PNG.sync.write(tile), []];
    await it.page.route(GIBS, (route) => {
      requests.push(route.request().url());
      return route.fulfill({ body, contentType: 'image/png', headers: { 'Access-Control-Allow-Origin': '*' } });
    });
    await change(it.page, { crs: code, library, view: '' });
    await it.page.selectOption('#basemap', 'gibs');
    await idle(it.page);
    for (const map of await mapsOn(it.page))
      await expect.poll(() => shareOf(it.page, map, colour(GREEN)), PATIENCE).toBeGreaterThan(0.8);
    expect(requests.filter((url) => !address.test(url))).toEqual([]);
    expect(await it.page.isVisible('#tile-warning')).toBe(false);
  });

  test('says so when it cannot be reached', async () => {
    await it.page.route(GIBS, (route) => route.abort());
    await it.page.selectOption('#basemap', 'gibs');
    await expect.poll(() => it.page.isVisible('#tile-warning'), PATIENCE).toBe(true);
    await expectColourAt(it.page, EIFFEL_LAMBERT, isLand);
  });
});

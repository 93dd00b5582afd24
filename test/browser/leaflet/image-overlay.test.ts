import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt, screenPixels, useMapPage, VERSIONS } from '../support/browser.js';
import { countNotBlue, countPixels, isBlue } from '../support/tile-server.js';

const proj = useProj();
const NANTES = [-1.55, 47.22];
const GOES = '+proj=geos +h=35786023 +lon_0=-75 +sweep=x +ellps=GRS80';

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const run = (...script) => it.page.evaluate(...script);
  const expectDotOn = async (place) => expectDotAt(it.page, await run((place) => pixelOf(place), place), 0.75);

  /** A white picture of 400 by 300 pixels with a dot 100 from its left and 80 from its top, as `window.picture`. */
  const drawPicture = () =>
    run(() => {
      window.picture = newCanvas(400, 300, 'white', (context) => {
        context.fillStyle = 'red';
        context.fillRect(97, 77, 6, 6);
      });
    });
  async function extentAround(place, code, pixel) {
    const [[x, y]] = await proj.transform('EPSG:4326', `EPSG:${code}`, [place]);
    return [x - 100 * pixel, y - 220 * pixel, x + 300 * pixel, y + 80 * pixel];
  }

  test.each([
    ['canvas', 'stock map'],
    ['bitmap', 'ProjectedMap'],
    ['URL', 'stock map'],
    ['img', 'ProjectedMap'],
  ])('a %s in Lambert II, fitted as the first view of a %s, is in place', async (form, kind) => {
    await drawPicture();
    const zoom = await run(
      async ([form, kind, extent]) => {
        const url = picture.toDataURL();
        const forms = { canvas: picture, bitmap: await createImageBitmap(picture), URL: url };
        const image = forms[form] ?? Object.assign(new Image(), { src: url });
        const overlay = new WarpedImageOverlay(image, { crs: lookup(27572), extent }).addTo(newMap({}, kind));
        map.fitBounds(overlay.getBounds());
        await loaded(overlay);
        return map.getZoom();
      },
      [form, kind, await extentAround(NANTES, 27572, 5)],
    );
    // At 47°N the picture's 2,000 m are 616 pixels at zoom 15, and a little more as it is turned.
    expect(zoom).toBe(14);
    await expectDotOn(NANTES);
  });

  test('a world file places the centres of the pixels, and may turn them', async () => {
    await drawPicture();
    const [[x, y]] = await proj.transform('EPSG:4326', 'EPSG:27572', [NANTES]);
    const [column, row] = [99.5, 79.5];
    const lines = [8, 6, 3, -4, x - 8 * column - 3 * row, y - 6 * column + 4 * row];
    const wasValid = await run(async (worldFile) => {
      const overlay = new WarpedImageOverlay(picture.toDataURL(), { crs: lookup(27572), worldFile });
      const wasValid = overlay.getBounds().isValid();
      newMap({}).fitBounds((await overlay.whenLoaded()).getBounds());
      await loaded(overlay.addTo(map.setView([47.2201, -1.5502], 16, { animate: false })));
      return wasValid;
    }, lines.join('\r\n'));
    expect(wasValid).toBe(false);
    await expectDotOn(NANTES);
  });

  test("behind Vue's ref it survives setCrs, and can be given another picture", async () => {
    await drawPicture();
    const place = [166.67, -77.85];
    await run(
      async (extent) => {
        window.overlay = ref(new WarpedImageOverlay(picture, ref({ crs: lookup(3031), extent }).value)).value;
        window.map = ref(openMap(3031, [0, 0], 4000)).value;
        map.fitBounds(overlay.addTo(map), { animate: false });
        await loaded(overlay);
      },
      await extentAround(place, 3031, 1000),
    );
    await expectDotOn(place);
    for (const code of [3857, 32758]) {
      await run(async (code) => void (map.setCrs(toLeafletCrs(lookup(code))), await loaded(overlay)), code);
      await expectDotOn(place);
    }
    await run(() => void overlay.setImage(newCanvas(2, 2, 'blue').toDataURL()));
    await expect.poll(() => countPixels(it.page, isBlue), { timeout: 10_000 }).toBeGreaterThan(50_000);
  });

  test("a satellite's picture covers the side of the Earth that it sees, and nothing else", async () => {
    await run(async (crs) => {
      const options = { crs, extent: [-5434894, -5434894, 5434894, 5434894] };
      const overlay = new WarpedImageOverlay(newCanvas(500, 500, 'blue'), options);
      await loaded(overlay.addTo(openMap(4326, [0, 0], 360 / 640)));
    }, GOES);
    // From that height the horizon is 81.3° from the point below.
    const radians = (pixels) => (pixels * Math.PI) / 320;
    const arc = ({ x, y }) =>
      (Math.acos(Math.cos(radians(240 - y)) * Math.cos(radians(x - 320) + (75 * Math.PI) / 180)) * 180) / Math.PI;
    const pixels = await screenPixels(it.page);
    expect(pixels.filter((pixel) => arc(pixel) > 82.5 && pixel.red < 255).length).toBe(0);
    expect(pixels.filter((pixel) => Math.abs(pixel.y - 240) < 160 && arc(pixel) < 80 && !isBlue(pixel)).length).toBe(0);
  });

  test('a picture in a UTM zone has no ghost anywhere in the world', async () => {
    await run(async () => {
      const overlay = new WarpedImageOverlay(newCanvas(50, 50, 'blue'), {
        crs: lookup(32631),
        extent: [0, 0, 1e6, 1e6],
      });
      await loaded(overlay.addTo(openMap(4326, [0, 0], 360 / 640)));
    });
    const painted = (await screenPixels(it.page)).filter(({ red }) => red < 255);
    expect(painted.length).toBeGreaterThan(200);
    expect(painted.filter(({ x, y }) => x < 315 || x > 336 || y < 222 || y > 242)).toEqual([]);
  });

  test.each([[[-180, -90, 180, 90]], [[0, -90, 360, -50]]])(
    'a picture of %j has no seam or hole at the pole',
    async (extent) => {
      await run(async (extent) => {
        const overlay = new WarpedImageOverlay(newCanvas(721, 360, 'blue'), { crs: 'EPSG:4326', extent });
        await loaded(overlay.addTo(openMap(3031, [1234, 4321], 5000)));
      }, extent);
      expect(await countNotBlue(it.page)).toBe(0);
    },
  );

  test('a picture across the antimeridian is whole, and without smoothing its pixels are squares', async () => {
    await run(async () => {
      const picture = newCanvas(2, 1, 'blue', (context) => {
        context.fillStyle = 'lime';
        context.fillRect(0, 0, 1, 1);
      });
      const overlay = new WarpedImageOverlay(picture, { crs: 'CRS:84', extent: [170, -5, 190, 5], smooth: false });
      overlay.addTo(newMap({ crs: L.CRS.EPSG4326 ?? L.EPSG4326, maxZoom: 5 }));
      map.fitBounds(overlay.getBounds());
      await loaded(overlay);
    });
    // Ten degrees are 227.6 pixels, less the blended ones at the edges.
    const counts = [await countPixels(it.page, isBlue), await countPixels(it.page, ({ blue }) => blue === 0)];
    for (const count of counts) expect(Math.abs(Math.sqrt(count) - 227)).toBeLessThan(1.5);
  });

  test('bad arguments are refused, and a picture that fails says so', async () => {
    const outcomes = await run(async () => {
      const [crs, extent, picture] = ['CRS:84', [0, 0, 1, 1], newCanvas(1, 1, 'red')];
      const refusals = [
        [picture, { extent }],
        [picture, { crs }],
        [picture, { crs, extent: [0, 0, 0, 1] }],
        [picture, { crs, worldFile: '1 0 0 -1' }],
        [new ImageData(1, 1), { crs, extent }],
      ].map((input) => {
        try {
          return new WarpedImageOverlay(...input);
        } catch (error) {
          return error.message;
        }
      });
      const overlay = new WarpedImageOverlay('data:image/png,', { crs, extent });
      overlay.addTo(newMap({ center: [0, 0], zoom: 3 }));
      const [{ error }] = await Promise.all([once(overlay, 'error'), loaded(overlay)]);
      return [...refusals, error.message, await overlay.whenLoaded().catch(({ code }) => code)];
    });
    const words = ['crs', 'extent or its worldFile', 'no area', 'six numbers', 'canvas', 'data:image', 'load-failed'];
    expect(outcomes).toEqual(words.map((word) => expect.stringContaining(word)));
  });
});

// Large views, slow and failing tiles, and what the console says of a layer that is wrong or empty.
import { describe, expect, test } from 'vitest';
import { pyramid, service } from '../../support/wmts.js';
import { useMapPage, VERSIONS } from '../support/browser.js';
import { onLargeScreen } from '../support/large-screen.js';
import { countNotBlue, countPixels, fill, isBlue, lettering, useTileServer } from '../support/tile-server.js';
import { useWarnings } from '../support/warnings.js';

const tiles = useTileServer();
const xyz = () => `${tiles.url}/map/{z}/{x}/{y}`;
const PARIS = [27572, [6e5, 2.428e6], 100];

describe.each(VERSIONS.leaflet)('%s', (version, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const warnings = useWarnings(it);
  const run = (...script) => it.page.evaluate(...script);
  const show = (view, options, waits = true) =>
    run(
      async ([url, view, options, waits]) => {
        window.errors = [];
        window.layer = new WarpedTileLayer(url, options).on('tileerror', ({ error }) => errors.push(error.message));
        layer.addTo(openMap(...view));
        if (waits) await loaded(layer);
      },
      [xyz(), view, options, waits],
    );

  test.each([
    [3031, 1],
    [3413, 2],
  ])(
    'the home of EPSG:%i at 1920 × 1080 and density %i takes at most 70 tiles, with legible labels',
    async (code, density) => {
      tiles.draw = lettering;
      let metres;
      await onLargeScreen(it.page, density, `warpLayer in ${version}`, async (page) => {
        metres = await page.evaluate(
          async ([code, url]) => {
            const map = newMap({ crs: toLeafletCrs(lookup(code)) }, 'ProjectedMap').fitHome();
            await loaded(warpLayer(new L.TileLayer(url)).addTo(map));
            return 1 / map.options.crs.scale(map.getZoom());
          },
          [code, xyz()],
        );
      });
      expect(tiles.requests.length).toBeLessThanOrEqual(70);
      const [zoom, ...others] = tiles.take('z');
      // At the latitude of McMurdo, and of Svalbard.
      const labelScale = (156543 * Math.cos((77.85 * Math.PI) / 180)) / 2 ** zoom / metres;
      expect([others, labelScale > 0.5 && labelScale < 2]).toEqual([[], true]);
    },
  );

  test('a slow source tile holds up only its own part of the map', async () => {
    let slow, finish;
    const late = new Promise((resolve) => (finish = resolve));
    tiles.draw = async (tile) => ((slow ??= tile) === tile && (await late), fill('blue'));
    await show(PARIS, {}, false);
    // One tile of zoom 10 is 257 pixels wide here.
    await expect.poll(() => countNotBlue(it.page), { timeout: 15_000 }).toBeLessThan(262 * 262);
    expect(await run(() => layer.isLoading())).toBe(true);
    finish();
    await run(() => loaded(layer).then(() => {}));
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test('one failure fires one tileerror', async () => {
    tiles.draw = (tile) => (tile === tiles.requests[0] ? undefined : fill('blue'));
    await show(PARIS);
    expect(await run(() => errors)).toEqual([expect.stringContaining(tiles.requests[0].url)]);
  });

  test('no seam shows at a fractional zoom', async () => {
    await run(
      async ([url, view]) => {
        Object.assign(openMap(...view).options, { zoomSnap: 0 });
        await loaded(new WarpedTileLayer(url).addTo(map.setZoom(5.37, { animate: false })));
      },
      [xyz(), PARIS],
    );
    expect(await countPixels(it.page, ({ red }) => red > 8)).toBe(0);
  });

  test("a frame around the source's tiles does not colour the pole", async () => {
    tiles.draw = () => `${fill('red')}<rect x="1" y="1" width="254" height="254" fill="blue"/>`;
    await show([3031, [0, 0], 4000]);
    const isInHole = ({ x, y }) => Math.hypot(x - 320, y - 240) < 120;
    expect(await countPixels(it.page, (pixel) => isInHole(pixel) && isBlue(pixel))).toBeGreaterThan(
      0.9 * Math.PI * 120 ** 2,
    );
  });

  test('upgradeMap at zoom 5.5 asks for whole zooms', async () => {
    await run(async (url) => {
      const layer = new L.TileLayer(url, {
        bounds: [
          [40, -10],
          [60, 20],
        ],
      });
      await loaded(layer.addTo(newMap({ center: [50, 5], zoom: 5.5, zoomSnap: 0.5 })));
      await loaded((upgradeMap(map), layer));
    }, xyz());
    expect(tiles.take('z')).toEqual([6]);
  });

  test.each([27572, 3035])("fromTileGrid fills in a layer's options, on a map in EPSG:%i", async (code) => {
    await run(
      async ([url, xml, code]) => {
        const { layer } = fromTileGrid(parseWmts(xml, { crs: lookup }).grid, url, { key: 'secret' });
        await loaded(layer.addTo(newMap({ crs: toLeafletCrs(lookup(code)), center: [47, 2], zoom: 6 })));
      },
      [
        `${tiles.url}/{key}/{z}/{TileCol}/{TileRow}?{other}`,
        service({ code: 'EPSG:27572', levels: pyramid([0, 3e6], 2 ** 21, 12) }),
        code,
      ],
    );
    expect(tiles.take('name')).toEqual(['secret']);
    expect(warnings).toEqual([expect.stringContaining('{other}')]);
  });

  test.each([27572, 3035])('far out from its first level, a layer on EPSG:%i says why it is empty', async (code) => {
    await run(
      async ([url, xml, code]) => {
        const { layer } = fromTileGrid(parseWmts(xml, { crs: lookup }).grid, url);
        await loaded(layer.addTo(newMap({ crs: toLeafletCrs(lookup(code)), center: [47, 2], zoom: 4 })));
      },
      [xyz(), service({ code: 'EPSG:27572', levels: pyramid([0, 3e6], 2 ** 21, 12).slice(8) }), code],
    );
    await expect.poll(() => warnings).toEqual([expect.stringMatching(/shows nothing.*first level/)]);
    expect(tiles.requests).toEqual([]);
  });

  test("WarpedTileLayer says which of a provider's options it does not read as Leaflet does", async () => {
    await show([2056, [26e5, 12e5], 0.3], {
      maxZoom: 17,
      tileSize: 512,
      zoomOffset: -1,
      errorTileUrl: 'x',
      minNativeZoom: 3,
    });
    expect(warnings).toEqual([
      expect.stringMatching(/ignores zoomOffset and errorTileUrl and minNativeZoom.*warpLayer/),
      expect.stringMatching(/beyond zoom 17.*maxNativeZoom/),
    ]);
  });

  describe('the warning of a misplaced layer', () => {
    const open = (code, options, kind) =>
      run(
        ([code, options, kind, url]) => {
          window.url = url;
          window.StockWms = L.WMSTileLayer ?? L.TileLayer.WMS;
          newMap({ crs: toLeafletCrs(crsFrom(code), options), center: [48.85, 2.35], zoom: 1 }, kind);
        },
        [code, options, kind, xyz()],
      );
    /** A last warning of our own shows that the console has caught up. */
    async function said(job) {
      await run(job);
      await run(() => console.warn('end'));
      await expect.poll(() => warnings.at(-1)).toBe('end');
      return warnings.splice(0).slice(0, -1);
    }
    const addTwo = () => [1, 2].forEach(() => new L.TileLayer(url).addTo(map));

    test.each(['stock map', 'ProjectedMap'])('comes once on a %s', async (kind) => {
      await open(27572, {}, kind);
      expect(await said(addTwo)).toEqual([expect.stringMatching(/EPSG:27572.*warpLayer.*tileWarning/)]);
    });

    test('comes when setCrs leaves Web Mercator', async () => {
      await open(3857, {}, 'ProjectedMap');
      expect(await said(addTwo)).toEqual([]);
      expect(await said(() => void map.setCrs(toLeafletCrs(lookup(2154))))).toEqual([
        expect.stringContaining('warpLayer'),
      ]);
    });

    test('comes on a map that was made before any CRS of ours', async () => {
      const change = () => {
        const early = new ProjectedMap('map').setView([47, 2], 5).addLayer(new L.TileLayer('/{z}/{x}/{y}.png'));
        early.setCrs(toLeafletCrs(lookup(2154)));
      };
      expect(await said(change)).toEqual([expect.stringContaining('warpLayer')]);
    });

    test.each([{ tileWarning: false }, { origin: [0, 3e6] }, { resolutions: [8192] }])(
      'does not come with %j',
      async (options) => {
        await open(27572, options);
        expect(await said(addTwo)).toEqual([]);
      },
    );

    test("spares our own layers and a WMS in the map's CRS, but not one in another", async () => {
      await open(27572, {});
      const addRight = () => {
        const picture = new WarpedImageOverlay(newCanvas(2, 2, 'red'), { crs: 'EPSG:4326', extent: [0, 40, 9, 50] });
        const services = [WmsLayer, StockWms].map((Layer) => new Layer('/wms', {}));
        for (const layer of [new WarpedTileLayer(url), warpLayer(new L.TileLayer(url)), picture, ...services])
          layer.addTo(map);
      };
      expect(await said(addRight)).toEqual([]);
      const addWrong = () => void new StockWms('/wms', { crs: L.EPSG4326 ?? L.CRS.EPSG4326 }).addTo(map);
      expect(await said(addWrong)).toEqual([expect.stringMatching(/WMS in EPSG:4326.*warpLayer/)]);
    });

    test('names the cure for a WMS on a CRS with no code', async () => {
      await open('+proj=laea +lat_0=47 +lon_0=3 +ellps=GRS80', {});
      expect(await said(() => void new WmsLayer('/wms', {}).addTo(map))).toEqual([
        expect.stringMatching(/prjkit:\w+.*withCode/),
      ]);
    });
  });
});

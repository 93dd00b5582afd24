import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { pyramid, service, WEB_MERCATOR } from '../../support/wmts.js';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';
import { countNotBlue, countPixels, dotAt, fill, isBlue, useTileServer } from '../support/tile-server.js';

const proj = useProj();
const tiles = useTileServer();

const ANTARCTIC = pyramid([-4194304, 4194304], 8388608, 6, 512);
const MCMURDO = [166.67, -77.85];
const NANTES = [-1.55, 47.22];
/** Each level has its own corner and tile size. */
const SHIFTED = [
  { origin: [0, 7200000], size: 200, count: 10, resolution: 1000 },
  { origin: [100321, 7000123], size: 300, count: 20, resolution: 300 },
  { origin: [200777, 6900555], size: 256, count: 40, resolution: 70 },
];

/** Capabilities whose tiles the server draws, with a dot at a place if one is given. */
async function serve(code, levels, { place, layers } = {}) {
  tiles.levels = levels;
  if (place) tiles.draw = dotAt((await proj.transform('EPSG:4326', code, [place]))[0], levels);
  return service({ address: tiles.url, code, levels, layers });
}

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const run = (...script) => it.page.evaluate(...script);
  const expectDotOn = async (place) => expectDotAt(it.page, await run((place) => pixelOf(place), place), 1.5);

  describe.each(['stock map', 'ProjectedMap'])('on a %s', (kind) => {
    test('a second layer on the same matrix set loads, and stays when the first would have ended', async () => {
      const imagery = await serve('EPSG:3031', ANTARCTIC.slice(0, 2), { layers: [{ id: 'imagery' }] });
      const coast = await serve('EPSG:3031', ANTARCTIC, { layers: [{ id: 'coast' }] });
      tiles.draw = ({ name }) => (name.startsWith('imagery') ? fill('blue') : '');
      const maxZoom = await run(
        async ([kind, ...documents]) => {
          const [imagery, coast] = documents.map((xml) => fromWmts(xml, { crs: lookup }));
          newMap({ crs: imagery.crs, center: [-80, 30], zoom: 1, layers: [imagery.layer, coast.layer] }, kind);
          map.setZoom(7, { animate: false });
          await Promise.all([loaded(imagery.layer), loaded(coast.layer)]);
          return map.getMaxZoom();
        },
        [kind, imagery, coast],
      );
      expect(maxZoom).toBe(7);
      expect(tiles.requests.filter(({ name, z }) => name.startsWith('coast') && z === 5)).not.toEqual([]);
      expect(await countNotBlue(it.page)).toBe(0);
    });

    test("Web Mercator tiles are plain images in Leaflet's own CRS, and repeat with the world", async () => {
      const xml = await serve('EPSG:3857', WEB_MERCATOR, { place: NANTES });
      const tags = await run(
        async ([kind, xml]) => {
          const { layer } = fromWmts(xml);
          await loaded(layer.addTo(newMap({ center: [47.3, 358.6], zoom: 9 }, kind)));
          return [...new Set([...document.querySelectorAll('.leaflet-tile')].map(({ tagName }) => tagName))];
        },
        [kind, xml],
      );
      expect([tags, tiles.take('z')]).toEqual([['IMG'], [9]]);
      await expectDotOn([NANTES[0] + 360, NANTES[1]]);
    });

    test('a map in an equal CRS may have other zooms, and no line shows between the tiles', async () => {
      const xml = await serve('EPSG:2154', SHIFTED, { place: NANTES });
      await run(
        async ([kind, xml]) => {
          window.layer = fromWmts(xml, { crs: lookup }).layer;
          await loaded(layer.addTo(openMap(toWkt(lookup(2154), 'esri'), [380000, 6700000], 233, kind)));
        },
        [kind, xml],
      );
      expect(tiles.take('z')).toEqual([1]);
      await expectDotOn(NANTES);
      tiles.draw = () => fill('blue');
      await run(() => loaded(layer.setDimensions({ Time: '2023-12-25' })).then(() => {}));
      expect(await countNotBlue(it.page)).toBe(0);
    });

    test('with bounds and an origin for each level, just the tiles that they touch load', async () => {
      const xml = await serve('EPSG:2154', SHIFTED, { place: NANTES });
      await run(
        async ([kind, xml]) => {
          const bounds = new L.LatLngBounds([47.219, -1.551], [47.221, -1.549]);
          const { crs, layer } = fromWmts(xml, { crs: lookup }, { bounds });
          await loaded(layer.addTo(newMap({ crs, center: [47.25, -1.5], zoom: 2 }, kind)));
        },
        [kind, xml],
      );
      expect(tiles.requests.length).toBe(1);
      await expectDotOn(NANTES);
    });

    test('polar tiles are warped onto Web Mercator, through an animated zoom', async () => {
      const xml = await serve('EPSG:3031', ANTARCTIC, { place: MCMURDO });
      await run(
        async ([kind, xml]) => {
          const { layer } = fromWmts(xml, { crs: lookup });
          await loaded(layer.addTo(newMap({ center: [-77.7, 166], zoom: 5 }, kind)));
          await Promise.all([once(map, 'zoomend'), map.zoomIn()]);
          await loaded(layer);
        },
        [kind, xml],
      );
      await expect.poll(() => run(() => document.querySelectorAll('.leaflet-tile-container:has(*)').length)).toBe(1);
      await expectDotOn(MCMURDO);
    });
  });

  test('no tile outside the limits is asked for, and the last level is enlarged', async () => {
    // From 0° to 5.6°E, and from the equator to 5.6°S.
    const limits = {};
    for (let z = 6; z <= 18; z++) limits[z] = [0, 0, 1, 1].map((end) => (32 + end) * 2 ** (z - 6) - end);
    const xml = await serve('EPSG:3857', WEB_MERCATOR, { layers: [{ id: 'town', limits }] });
    await run((xml) => void (window.layer = fromWmts(xml).layer.addTo(newMap({}))), xml);
    const show = (centre, zoom) =>
      run(
        async ([centre, zoom]) => void (map.setView(centre, zoom, { animate: false }), await loaded(layer)),
        [centre, zoom],
      );
    await show([0, 0], 4);
    expect(tiles.take('url')).toEqual(['/town@2024-03-01/6/32/32']);
    expect(await countPixels(it.page, isBlue)).toBe(64 * 64);
    await show([0, 0], 10);
    expect(tiles.take('url').map((url) => url.slice(-10))).toEqual(['10/512/512', '10/513/512']);
    await show([-2, 2], 20);
    expect(tiles.take('z')).toEqual([18]);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test('far out from a wide layer of fine levels alone, nothing is asked for', async () => {
    const xml = await serve('EPSG:3857', WEB_MERCATOR, { layers: [{ id: 'all', limits: { 18: [0, 0, 2e5, 2e5] } }] });
    await run(async (xml) => {
      const { layer } = fromWmts(xml);
      await loaded(layer.addTo(newMap({ center: [0, 0], zoom: 1 }, 'ProjectedMap')));
      map.setCrs(toLeafletCrs(lookup(3035)));
      await loaded(layer);
    }, xml);
    expect(tiles.requests).toEqual([]);
  });

  test('the time and the URL can change, and the layer be redrawn, at zoom 2.4', async () => {
    const xml = await serve('EPSG:3031', ANTARCTIC, { place: MCMURDO });
    await run(async (xml) => {
      const basemap = fromWmts(xml, { crs: lookup });
      window.layer = basemap.layer;
      await loaded(layer.addTo(newMap({ crs: basemap.crs, center: [-78, 160], zoom: 2.4, zoomSnap: 0.1 })));
    }, xml);
    expect(tiles.take('name')).toEqual(['ice@2024-03-01']);
    await run(async () => void (await loaded(layer.setDimensions({ time: '2024-02-02' }))));
    expect(tiles.take('name')).toEqual(['ice@2024-02-02']);
    await run(async (url) => {
      await loaded(layer.setUrl(`${url}/other/{TileMatrix}/{TileCol}/{TileRow}`));
      await loaded(layer.redraw());
    }, tiles.url);
    expect(new Set(tiles.requests.map(({ name, z }) => `${name} ${z}`))).toEqual(new Set(['other 2']));
    await expectDotOn(MCMURDO);
  });

  test('detectRetina takes the next level on a dense screen', async () => {
    const xml = await serve('EPSG:3031', ANTARCTIC, { place: MCMURDO });
    await run(async (xml) => {
      window.devicePixelRatio = 2;
      const { crs, layer } = fromWmts(xml, { crs: lookup }, { detectRetina: true });
      await loaded(layer.addTo(newMap({ crs, center: [-78, 160], zoom: 2 })));
    }, xml);
    expect(tiles.take('z')).toEqual([3]);
    await expectDotOn(MCMURDO);
  });

  test("behind Vue's ref, a WMS layer that names the map's CRS asks for exact boxes", async () => {
    const url = await run((address) => {
      const crs = toLeafletCrs(lookup(3035), { origin: [4e6, 3e6], resolutions: [1000] });
      const layer = ref(new WmsLayer(`${address}/wms`, { layers: 'land', version: '1.3.0', crs })).value;
      layer.addTo(newMap({ crs, center: [48, 8], zoom: 0 }));
      return layer.getTileUrl(Object.assign(new L.Point(0, 0), { z: 0 }));
    }, tiles.url);
    expect(url).toContain('bbox=2744000,4000000,3000000,4256000');
  });

  test('on a map in a CRS that another plugin made, the tiles are warped', async () => {
    const xml = await serve('EPSG:2154', SHIFTED, { place: NANTES });
    await run(async (xml) => {
      const crs = Object.create(L.CRS.EPSG3395 ?? L.EPSG3395, { code: { value: 'other' } });
      await loaded(fromWmts(xml, { crs: lookup }).layer.addTo(newMap({ crs, center: [47.2, -1.5], zoom: 10 })));
    }, xml);
    await expectDotOn(NANTES);
  });

  test("behind Vue's ref, a layer follows the map from its own CRS to another and back", async () => {
    const xml = await serve('EPSG:3031', ANTARCTIC, { place: MCMURDO });
    await run(async (xml) => {
      window.basemap = ref(fromWmts(xml, ref({ crs: lookup(3031) }).value)).value;
      window.map = ref(newMap({ crs: basemap.crs, center: [-78, 165], zoom: 4 }, 'ProjectedMap')).value;
      await loaded(basemap.layer.addTo(map));
      map.setCrs(L.CRS.EPSG3857 ?? L.EPSG3857);
      await loaded(basemap.layer.setDimensions({ Time: '2023-12-25' }));
    }, xml);
    await expectDotOn(MCMURDO);
    await run(async () => void (map.setCrs(basemap.crs), await loaded(basemap.layer)));
    await expectDotOn(MCMURDO);
    await run(() => void (basemap.layer.remove(), map.setZoom(2, { animate: false })));
    expect(await countPixels(it.page, ({ green }) => green < 250)).toBe(0);
  });
});

// Leaflet's own tile and WMS layers on a map in another CRS.
import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { pyramid } from '../../support/wmts.js';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';
import { PLACES, useMapServer } from '../support/servers.js';
import { countNotBlue, countPixels, dotAt, fill, useTileServer } from '../support/tile-server.js';
import { useWarnings } from '../support/warnings.js';

const proj = useProj();
const tiles = useTileServer();
const wms = useMapServer();
const projected = async (code, place) => (await proj.transform('EPSG:4326', `EPSG:${code}`, [place]))[0];
const xyz = (name = 'map') => `${tiles.url}/${name}/{z}/{x}/{y}`;
const BERN = [2600000, 1200000];
/** In metres on the ground at Bern. */
const pixelAt = (zoom) => (156543 * Math.cos((46.95 * Math.PI) / 180)) / 2 ** zoom;

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const warnings = useWarnings(it);
  const run = (...script) => it.page.evaluate(...script);
  const show = (view, options, url = xyz()) =>
    run(
      async ([url, view, options]) => {
        window.original = new L.TileLayer(url, options);
        window.layer = warpLayer(original);
        await loaded(layer.addTo(openMap(...view)));
      },
      [url, view, options],
    );
  /** A view with a known place 100 pixels left of its middle, and 70 below. */
  async function viewBeside(code, resolution, kind) {
    const [x, y] = await projected(code, PLACES[code]);
    return [code, [x + 100 * resolution, y + 70 * resolution], resolution, kind];
  }

  test.each([
    [27572, 'stock map'],
    [3031, 'ProjectedMap'],
  ])("MapServer's Web Mercator tiles are in place in EPSG:%i, on a %s", async (code, kind) => {
    await show(await viewBeside(code, 40, kind), {}, wms.tiles('dots'));
    await expectDotAt(it.page, [220, 310], 1.5);
    expect(warnings).toEqual([]);
  });

  test('a TMS cut for Lambert II is in place in EPSG:3035', async () => {
    const levels = pyramid([0, 3e6], 2 ** 21, 12);
    const draw = dotAt(await projected(27572, PLACES[27572]), levels);
    tiles.draw = (tile) => draw({ ...tile, row: 2 ** tile.z - 1 - tile.row });
    const [x, y] = await projected(3035, PLACES[27572]);
    const pixel = await run(
      async ([url, centre, place]) => {
        const extent = [0, 3e6 - 2 ** 21, 2 ** 21, 3e6];
        const crs = toLeafletCrs(lookup(27572), { extent, origin: extent.slice(0, 2), resolutions: [2 ** 13] });
        await loaded(warpLayer(new L.TileLayer(url, { tms: true }), { crs }).addTo(openMap(3035, centre, 8)));
        return pixelOf(place);
      },
      [xyz(), [x + 900, y - 500], PLACES[27572]],
    );
    await expectDotAt(it.page, pixel, 0.5);
  });

  test.each([
    [{}, 12, [12]],
    [{ tileSize: 512, zoomOffset: -1 }, 12, [11]],
    [{ maxNativeZoom: 10 }, 12, [10]],
    [{ minNativeZoom: 14 }, 12, [14]],
    [{ zoomReverse: true, maxZoom: 18 }, 12, [6]],
    [
      {
        bounds: [
          [0, 0],
          [1, 1],
        ],
      },
      12,
      [],
    ],
  ])('with %j, a view like zoom %i asks for %j, as Leaflet does', async (options, zoom, asked) => {
    await show([2056, BERN, pixelAt(zoom)], options);
    expect(tiles.take('z')).toEqual(asked);
    expect(await countNotBlue(it.page)).toBe(asked.length ? 0 : 640 * 480);
  });

  test("minZoom and maxZoom are the provider's, and limit the map to those scales", async () => {
    await show([2056, BERN, pixelAt(15)], { minZoom: 12, maxZoom: 17 });
    for (const [zoom, asked] of [
      [99, 17],
      [-99, 12],
    ]) {
      tiles.take('z');
      expect(
        await run(async (zoom) => (map.setZoom(zoom, { animate: false }), await loaded(layer), map.getZoom()), zoom),
      ).toBe(asked - 10);
      expect(tiles.take('z')).toEqual([asked]);
    }
  });

  test('on a Web Mercator map it repeats with the world, at its own zooms', async () => {
    const limits = await run(async (url) => {
      await loaded(warpLayer(new L.TileLayer(url, { minZoom: 2 })).addTo(newMap({ center: [0, 540], zoom: 3 })));
      return [map.getMinZoom(), map.getMaxZoom()];
    }, xyz());
    expect([limits, tiles.take('z'), await countNotBlue(it.page)]).toEqual([[2, 18], [3], 0]);
  });

  test('a grid layer that does not wait for its images shows them', async () => {
    await run(
      async ([url, view]) => {
        class Hasty extends L.GridLayer {
          createTile(coords) {
            return Object.assign(new Image(), { src: L.Util.template(url, coords) });
          }
        }
        await loaded(warpLayer(new Hasty()).addTo(openMap(...view)));
      },
      [xyz(), [2056, BERN, pixelAt(12)]],
    );
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test('errorTileUrl stands in for a tile that fails, which fires one tileerror on each layer', async () => {
    tiles.draw = ({ name, column, row }) => (name === 'map' && column % 2 && row % 2 ? undefined : fill('blue'));
    const errors = await run(
      async ([url, errorTileUrl, view]) => {
        const original = new L.TileLayer(url, { errorTileUrl });
        const layers = [original, warpLayer(original)];
        const counts = layers.map((layer, k) => (layer.on('tileerror', () => counts[k]++), 0));
        await loaded(layers[1].addTo(openMap(...view)));
        return counts;
      },
      [xyz(), `${tiles.url}/spare/0/0/0`, [2056, BERN, pixelAt(12)]],
    );
    const failed = tiles.requests.filter(({ column, row }) => column % 2 && row % 2).length;
    expect(errors).toEqual([failed, failed]);
    expect(failed).toBeGreaterThan(0);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test("behind Vue's ref the layer keeps its pane, credit, events and methods, and is handed back whole", async () => {
    tiles.draw = ({ name }) => fill(name);
    const seen = await run(async (url) => {
      const map = ref(
        newMap({ crs: toLeafletCrs(lookup(3413)), attributionControl: true, zoomSnap: 0 }, 'ProjectedMap'),
      ).value;
      map.setView([80, 0], 5.5).createPane('ice');
      const original = ref(new L.TileLayer(url, { colour: 'red', pane: 'ice', attribution: 'Ice Centre' })).value;
      const events = new Set();
      original.on('add loading tileloadstart tileload load tileunload remove', ({ type }) => events.add(type));
      const layer = ref(warpLayer(original)).value;
      await loaded(layer.addTo(map));
      const credit = () => map.attributionControl.getContainer().textContent.includes('Ice Centre');
      original.setOpacity(0.5);
      const shown = [credit(), map.getPane('ice').firstChild.style.opacity];
      original.setOpacity(1).setUrl(url.replace('{colour}', 'lime'));
      await loaded(layer);
      map.setCrs(toLeafletCrs(lookup(3995)));
      original.options.colour = 'blue';
      await loaded(layer.setUrl(url));
      original.remove();
      shown.push(credit(), map.hasLayer(layer));
      map.setCrs(L.EPSG3857 ?? L.CRS.EPSG3857);
      map.setView([40, 0], 4, { animate: false }).attributionControl.remove();
      await loaded(original.addTo(map));
      return [shown, [...events]];
    }, xyz('{colour}'));
    expect(seen).toEqual([
      [true, '0.5', false, false],
      ['add', 'loading', 'tileloadstart', 'tileload', 'load', 'tileunload', 'remove'],
    ]);
    expect(tiles.take('name')).toEqual(['blue', 'lime', 'red']);
    expect(await countNotBlue(it.page)).toBe(0);
  });

  test.each([
    ['WmsLayer', 'EPSG4326', '1.1.1', 27572],
    ['WmsLayer', 'EPSG4326', '1.3.0', 3031],
    ['WmsLayer', 3035, '1.3.0', 27572],
    ['warpLayer', 3035, '1.3.0', 27572],
    ['warpLayer', undefined, '1.1.1', 3413],
  ])('with %s, a WMS in %s (%s) is in place in EPSG:%i', async (kind, from, version, code) => {
    await run(
      async ([kind, url, from, version, view]) => {
        const crs = typeof from === 'number' ? toLeafletCrs(lookup(from)) : from && (L[from] ?? L.CRS[from]);
        const options = { layers: 'dots', format: 'image/png', version, crs };
        const Stock = L.WMSTileLayer ?? L.TileLayer.WMS;
        const layer = kind === 'WmsLayer' ? new WmsLayer(url, options) : warpLayer(new Stock(url, options));
        await loaded(layer.addTo(openMap(...view)));
      },
      [kind, wms.url, from, version, await viewBeside(code, 30, 'stock map')],
    );
    await expectDotAt(it.page, [220, 310], 1.5);
    expect(warnings).toEqual([]);
  });

  test('a WmsLayer in degrees covers the pole, and follows setParams', async () => {
    await run(async (url) => {
      const layer = new WmsLayer(url, { layers: 'dots', format: 'image/png', crs: L.EPSG4326 ?? L.CRS.EPSG4326 });
      await loaded(layer.addTo(openMap(3031, [0, 0], 12000)));
      await loaded(layer.setParams({ layers: 'sea' }));
    }, wms.url);
    expect(await countPixels(it.page, ({ red }) => red > 64)).toBe(0);
  });
});

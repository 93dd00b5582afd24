// warpLayer with real plugins, which draw a dot where PROJ says that it belongs.
import GeoJsonVt from 'geojson-vt';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import vtpbf from 'vt-pbf';
import { useProj } from '../../support/expect.js';
import { expectDotAt, listen, useMapPage, VERSIONS } from '../support/browser.js';
import { onLargeScreen } from '../support/large-screen.js';
import { PLACES, useMapServer } from '../support/servers.js';
import { countPixels, isBlue } from '../support/tile-server.js';
import { useWarnings } from '../support/warnings.js';

const SCRIPTS = {
  protomaps: 'protomaps-leaflet/dist/protomaps-leaflet.js',
  VectorGrid: 'leaflet.vectorgrid/dist/Leaflet.VectorGrid.bundled.js',
  esri: 'esri-leaflet/dist/esri-leaflet.js',
};

const feature = (type, coordinates) => ({
  type: 'Feature',
  properties: { name: 'Station' },
  geometry: { type, coordinates },
});
const indexOf = (features) => new GeoJsonVt({ type: 'FeatureCollection', features }, { maxZoom: 15 });
const meridians = Array.from({ length: 72 }, (_, k) => 5 * k - 180);
const LAYERS = {
  dots: indexOf(Object.values(PLACES).map((place) => feature('Point', place))),
  stations: indexOf(meridians.flatMap((lng) => [-80, -75, -70, -65].map((lat) => feature('Point', [lng, lat])))),
  lines: indexOf(
    meridians.map((lng) =>
      feature('LineString', [
        [lng, -85],
        [lng, 85],
      ]),
    ),
  ),
};
/** What an ArcGIS server says of a tiled service whose levels are numbered from Web Mercator's zoom 0. */
const ARCGIS = {
  copyrightText: 'Survey Office',
  spatialReference: { wkid: 102100 },
  tileInfo: { lods: Array.from({ length: 19 }, (_, level) => ({ level, resolution: 156543.034 / 2 ** level })) },
};

const proj = useProj();
const wms = useMapServer();
let server;
beforeAll(async () => {
  server = await listen(({ url }, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    const [z, first, second] = url.match(/\d+/g)?.map(Number) ?? [];
    if (url.startsWith('/MapServer/tile')) {
      const Location = wms.tiles('dots').replace('{x}+{y}+{z}', `${second}+${first}+${z}`);
      return response.writeHead(302, { Location }).end();
    }
    if (url.startsWith('/MapServer')) return response.end(JSON.stringify(ARCGIS));
    const layers = Object.entries(LAYERS).map(([name, index]) => [name, index.getTile(z, first, second)]);
    response.end(vtpbf.fromGeojsonVt(Object.fromEntries(layers.filter(([, tile]) => tile)), { version: 2 }));
  });
});
afterAll(() => server.close());

/** protomaps-leaflet is written for Leaflet 1. On Leaflet 2 it needs three old names back, with or without prjkit. */
function restoreOldNames() {
  if (L.version.startsWith('1.')) return;
  class GridLayer extends L.GridLayer {
    _keyToTileCoords(key) {
      const [x, y, z] = key.split(':').map(Number);
      return Object.assign(new L.Point(x, y), { z });
    }
  }
  const removeClass = (element, name) => element.classList.remove(name);
  window.L = { ...L, GridLayer, DomUtil: { ...L.DomUtil, removeClass, remove: (element) => element.remove() } };
}

function defineLayers(url) {
  const dotStyle = { radius: 5, fill: true, fillColor: 'red', fillOpacity: 1, stroke: false };
  window.makeLayer = {
    protomaps: (options) =>
      protomapsL.leafletLayer({
        url: `${url}/{z}/{x}/{y}.mvt`,
        paintRules: [{ dataLayer: 'dots', symbolizer: new protomapsL.CircleSymbolizer({ radius: 5, fill: 'red' }) }],
        ...options,
      }),
    VectorGrid: (options) =>
      L.vectorGrid.protobuf(`${url}/{z}/{x}/{y}.mvt`, {
        rendererFactory: L.canvas.tile,
        vectorTileLayerStyles: { dots: dotStyle, lines: [], stations: [] },
        getFeatureId: () => 'all',
        ...options,
      }),
    esri: () => L.esri.tiledMapLayer({ url: `${url}/MapServer` }),
  };
}

async function install(page, plugin) {
  await page.evaluate(restoreOldNames);
  await page.addScriptTag({ path: `node_modules/${SCRIPTS[plugin]}` });
  await page.evaluate(defineLayers, server.url);
}

describe.each(VERSIONS.leaflet)('%s', (version, alias) => {
  const it = useMapPage(alias, 'tiles-page.js');
  const warnings = useWarnings(it);
  // The other two do not load on Leaflet 2, which has no `Class.extend`.
  const plugins = alias.leaflet ? ['protomaps'] : Object.keys(SCRIPTS);
  const run = (...script) => it.page.evaluate(...script);

  async function show(plugin, code, resolution) {
    await install(it.page, plugin);
    const [[x, y]] = await proj.transform('EPSG:4326', `EPSG:${code}`, [PLACES[code]]);
    await run(
      async ([plugin, view]) => {
        window.original = makeLayer[plugin]();
        window.layer = warpLayer(original);
        await loaded(layer.addTo(openMap(...view)));
      },
      [plugin, [code, [x + 100 * resolution, y + 70 * resolution], resolution, 'stock map']],
    );
  }

  describe.each(plugins)('%s', (plugin) => {
    test.each([27572, 3031])('is in place in EPSG:%i, also after two quick zooms', async (code) => {
      await show(plugin, code, 60);
      await expectDotAt(it.page, [220, 310], 1.5);
      const pixel = await run(async (place) => {
        map.setZoom(3, { animate: false });
        await once(original, 'tileloadstart');
        await loaded((map.setZoom(6, { animate: false }), layer));
        return pixelOf(place);
      }, PLACES[code]);
      await expectDotAt(it.page, pixel, 1.5);
      expect(warnings).toEqual([]);
    });

    test('is warned of without warpLayer', async () => {
      await install(it.page, plugin);
      await run(
        (plugin) =>
          void makeLayer[plugin]().addTo(newMap({ crs: toLeafletCrs(lookup(27572)), center: [48.85, 2.35], zoom: 2 })),
        plugin,
      );
      await expect.poll(() => warnings.filter((text) => text.includes('warpLayer')).length).toBe(1);
    });
  });

  test.each(
    [
      [
        'protomaps',
        () => (
          (original.paintRules[0].symbolizer = new protomapsL.CircleSymbolizer({ radius: 5, fill: 'blue' })),
          original.rerenderTiles()
        ),
      ],
      [
        'VectorGrid',
        () =>
          void original.setFeatureStyle('all', {
            radius: 5,
            fill: true,
            fillColor: 'blue',
            fillOpacity: 1,
            stroke: false,
          }),
      ],
    ].filter(([plugin]) => plugins.includes(plugin)),
  )('what %s draws later on its canvases is shown', async (plugin, restyle) => {
    await show(plugin, 27572, 60);
    expect(await countPixels(it.page, isBlue)).toBe(0);
    await run(restyle);
    await expect.poll(() => countPixels(it.page, isBlue), { timeout: 10_000 }).toBeGreaterThan(20);
  });

  test.runIf(plugins.includes('VectorGrid'))(
    "VectorGrid's SVG tiles cannot be warped, and the console says what to do",
    async () => {
      await install(it.page, 'VectorGrid');
      await run(() =>
        loaded(
          warpLayer(makeLayer.VectorGrid({ rendererFactory: L.svg.tile })).addTo(openMap(27572, [6e5, 24e5], 60)),
        ).then(() => {}),
      );
      expect(warnings).toEqual([expect.stringMatching(/<svg>.*L\.canvas\.tile/)]);
    },
  );

  test.runIf(plugins.includes('esri'))(
    'the credit that esri-leaflet fetches is on the map, and goes with the layer',
    async () => {
      await install(it.page, 'esri');
      await run(() => {
        window.layer = warpLayer(makeLayer.esri());
        layer.addTo(
          newMap({ crs: toLeafletCrs(lookup(27572)), center: [48.85, 2.35], zoom: 2, attributionControl: true }),
        );
      });
      const credits = it.page.locator('.leaflet-control-attribution');
      await expect.poll(() => credits.textContent()).toContain('Survey Office');
      await run(() => void layer.remove());
      expect(await credits.textContent()).not.toContain('Survey Office');
    },
  );

  test('protomaps-leaflet is drawn in all the pixels of a large, dense screen', async () => {
    await onLargeScreen(it.page, 2, `protomaps in ${version}`, async (page) => {
      await install(page, 'protomaps');
      const width = await page.evaluate(async () => {
        const { LineSymbolizer, CenteredTextSymbolizer } = protomapsL;
        const paintRules = [{ dataLayer: 'lines', symbolizer: new LineSymbolizer({ color: '#36c', width: 0.7 }) }];
        const labelRules = [
          { dataLayer: 'stations', symbolizer: new CenteredTextSymbolizer({ font: '13px sans-serif' }) },
        ];
        const layer = warpLayer(makeLayer.protomaps({ paintRules, labelRules, backgroundColor: '#eef' }));
        await loaded(layer.addTo(openMap(3031, [5e5, -15e5], 1500)));
        return document.querySelector('canvas').width;
      });
      expect(width).toBe(512);
    });
  });
});

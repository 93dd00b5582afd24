// Maps that something else has made, and objects behind Vue's proxies.
import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';

const proj = useProj();
const projected = async (code, place) => (await proj.transform('EPSG:4326', `EPSG:${code}`, [place]))[0];

/** Five degrees of meridian beside a pole, on WGS 84. */
const TO_85 = 558455.589;
/** The true scale of EPSG:3031 at its pole. */
const AT_POLE = 1.028;
const radiusOf85 = async () => Math.hypot(...(await projected(3031, [0, -85])));

/** These pages import another for its effects, which the package says that it has none of. */
const KEEP_IMPORTS = { ignoreAnnotations: true };

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  describe('upgradeMap', () => {
    const it = useMapPage(alias, 'leaflet-page.js');
    const run = (inPage, argument) => it.page.evaluate(inPage, argument);

    test('mends the layers, controls and maxBounds that the map already has', async () => {
      const found = await run(async (radius) => {
        const cap = [
          [-90, -180],
          [-60, 180],
        ];
        const map = new L.Map('map', { ...BARE, crs: crsOf(3031, { resolutions: [4000] }), center: [-90, 0], zoom: 0 });
        const circle = new L.Circle([-90, 0], { radius, stroke: false }).addTo(map);
        const tiles = new L.GridLayer({ bounds: [cap[0], [-89.9, 180]] }).addTo(map);
        new StockScale({ maxWidth: 300, imperial: false }).addTo(map);
        const tileCount = () => tiles.getContainer().querySelectorAll('.leaflet-tile').length;
        const before = tileCount();
        map.options.maxBounds = new L.LatLngBounds(cap);
        const isSame = upgradeMap(map) === map && upgradeMap(map) === map && map instanceof ProjectedMap;
        const state = { isSame, tiles: [before, tileCount()], circle: drawnBox(circle), scale: barScale() };
        map.panBy([3000, 0], { animate: false });
        while (map.getBounds().getExtent()[2] > 4e6) await once(map, 'moveend');
        return { ...state, right: map.getBounds().getExtent()[2] };
      }, TO_85);
      expect([found.isSame, found.tiles]).toEqual([true, [0, 1]]);
      const radius = (await radiusOf85()) / 4000;
      expectNear(found.circle, [320, 240, radius, radius], 1.5);
      expectNear([found.scale / 4000], [AT_POLE], 0.004);
      expectNear([found.right], [Math.hypot(...(await projected(3031, [0, -60])))], 8000);
    });

    test("keeps a plugin's subclass, and leaves other maps as they were", async () => {
      const found = await run(() => {
        let fits = 0;
        class PluginMap extends L.Map {
          fitBounds(...input) {
            fits++;
            return super.fitBounds(...input);
          }
        }
        const map = upgradeMap(new PluginMap('map', { crs: crsOf(3031) })).fitHome();
        const other = new PluginMap(document.createElement('div'));
        return [fits, map instanceof PluginMap, map.getBounds().contains([-90, 0]), 'fitHome' in other];
      });
      expect(found).toEqual([1, true, true, false]);
    });

    test('names the cure for what is no map or no Leaflet CRS, and changes nothing', async () => {
      const [messages, wasChanged] = await run(() => {
        const crs = lookup(2154);
        const map = new L.Map('map', { crs });
        const attempts = [
          () => upgradeMap({ current: map }),
          () => upgradeMap(map),
          () => new L.Map(document.createElement('div'), { crs }).setView([48, 2], 5),
          () => new L.Map(document.createElement('div'), { crs }).fitWorld(),
          () => new ProjectedMap(document.createElement('div'), { crs }),
          () => new ProjectedMap(document.createElement('div')).setCrs(crs),
        ];
        const messageOf = (attempt) => {
          try {
            attempt();
          } catch (error) {
            return error instanceof CrsError && error.message;
          }
        };
        return [attempts.map(messageOf), 'setCrs' in map];
      });
      expect(messages[0]).toContain('useMap()');
      for (const message of messages.slice(1)) expect(message).toContain('toLeafletCrs(crs)');
      expect(wasChanged).toBe(false);
    });
  });

  describe("behind Vue's ref", () => {
    const it = useMapPage(alias, 'leaflet-page.js');
    const run = (inPage, argument) => it.page.evaluate(inPage, argument);

    test('a clicked place, the CRS and bounds keep their points', async () => {
      await run(() => {
        window.state = vue.reactive({ crs: crsOf(27572, { resolutions: [1000] }) });
        // In the cone's gap, which has no latitude and longitude of its own.
        const center = state.crs.unproject(new L.Point(6e5, 9e6));
        state.map = new ProjectedMap('map', { ...BARE, crs: state.crs, center, zoom: 0 });
        state.map.on('click', ({ latlng }) => (state.clicked = latlng));
      });
      await it.page.mouse.click(400, 100);
      const found = await run(() => {
        asDot(null, state.clicked.clone()).addTo(state.map);
        state.bounds = state.map.getBounds();
        return {
          areProxies: [state.crs, state.map, state.clicked, state.bounds].every(vue.isProxy),
          answers: [state.bounds.contains(state.clicked), state.bounds.equals(vue.toRaw(state.map).getBounds())],
          keys: Object.keys(JSON.parse(JSON.stringify(state.clicked))),
          extent: state.bounds.pad(0).getExtent(),
        };
      });
      expect(found).toMatchObject({ areProxies: true, answers: [true, true], keys: ['lat', 'lng'] });
      expectNear(found.extent, [28e4, 876e4, 92e4, 924e4], 1000);
      await expectDotAt(it.page, [400, 100]);
    });

    test.each(['made', 'upgraded'])('a map that was %s carries our layers through a change of CRS', async (how) => {
      const found = await run(
        async ([how, radius]) => {
          const options = { ...BARE, crs: vue.ref(crsOf(3413)).value, zoomSnap: 0 };
          const held = vue.ref(how === 'made' ? new ProjectedMap('map', options) : new L.Map('map', options));
          const map = upgradeMap(held.value).fitHome();
          const points = { type: 'MultiPoint', coordinates: [[0, -88]] };
          const layers = vue.ref({
            data: new ProjectedGeoJson(vue.ref(points).value, { pointToLayer: asDot }),
            circle: new L.Circle([-90, 0], { radius, stroke: false, fillOpacity: 0.01 }),
            graticule: new GraticuleLayer(),
            wms: new WmsLayer('/wms', { layers: 'a' }),
            warped: new WarpedTileLayer('/{z}/{x}/{y}'),
          }).value;
          for (const layer of Object.values(layers)) layer.addTo(map);
          map.addControl(vue.ref(new StockScale({ maxWidth: 300, imperial: false })).value);
          const requests = [];
          layers.wms.on('tileloadstart', ({ tile }) => requests.push(new URL(tile.src).searchParams.get('srs')));
          map.setCrs(vue.ref(crsOf(3031, { resolutions: [8000] })).value);
          map.setView([-90, 0], 0, { animate: false });
          await once(map.setZoom(1, { animate: true }), 'zoomend');
          for (const name of ['graticule', 'wms', 'warped']) layers[name].remove();
          return { circle: drawnBox(layers.circle), scale: barScale(), codes: [...new Set(requests)] };
        },
        [how, TO_85],
      );
      const radius = (await radiusOf85()) / 4000;
      expectNear(found.circle, [320, 240, radius, radius], 1.5);
      expectNear([found.scale / 4000], [AT_POLE], 0.004);
      expect(found.codes).toEqual(['EPSG:3031']);
      await expectDotAt(it.page, [320, 240 - (await projected(3031, [0, -88]))[1] / 4000]);
    });
  });

  describe('react-leaflet', () => {
    const it = useMapPage(alias, 'react-page.js', KEEP_IMPORTS);

    test('a component upgrades its map, in strict mode', async () => {
      const found = await it.page.evaluate(async (radius) => {
        const crs = crsOf(3031, { resolutions: [4000] });
        const circles = [];
        const circle = (key) =>
          h(Circle, { key, center: [-90, 0], radius, stroke: false, ref: (made) => void (circles[key] = made) });
        const map = await new Promise((upgraded) => {
          function Upgrade() {
            const map = useMap();
            useEffect(() => upgraded(upgradeMap(map)), [map]);
            return null;
          }
          const props = { ...BARE, crs, center: [-90, 0], zoom: 0, style: { height: 480 } };
          const tree = h(MapContainer, props, circle(0), h(Upgrade), circle(1));
          createRoot(document.getElementById('map')).render(h(StrictMode, null, tree));
        });
        await pause(50);
        return { boxes: circles.map(drawnBox), south: map.getBounds().getSouth() };
      }, TO_85);
      const radius = (await radiusOf85()) / 4000;
      expect([found.boxes.length, found.south]).toEqual([2, -90]);
      for (const box of found.boxes) expectNear(box, [320, 240, radius, radius], 1.5);
    });
  });
});

describe('vue-leaflet, which needs Leaflet 1.9', () => {
  const it = useMapPage({}, 'vue-leaflet-page.js', KEEP_IMPORTS);

  test('its map is upgraded when it is ready, and follows its crs property', async () => {
    const found = await it.page.evaluate(async (radius) => {
      const state = vue.reactive({ crs: crsOf(3031, { resolutions: [4000] }) });
      const children = () => [
        vue.h(LCircle, { latLng: [-90, 0], radius, stroke: false, onReady: (made) => (state.circle = made) }),
        vue.h(LControlScale, { maxWidth: 300, imperial: false }),
      ];
      const props = { center: [-90, 0], zoom: 0, options: BARE, onReady: (map) => (state.map = upgradeMap(map)) };
      vue.createApp(() => vue.h(LMap, { ...props, crs: state.crs }, children)).mount('#map');
      while (!state.circle || !document.querySelector('.leaflet-control-scale')) await pause(20);
      const before = { circle: drawnBox(state.circle), scale: barScale() };
      const data = new ProjectedGeoJson({ type: 'Point', coordinates: [0, 30] }).addTo(state.map);
      const counts = [data.getLayers().length];
      state.crs = crsOf(54009);
      await vue.nextTick();
      counts.push(data.getLayers().length);
      return { ...before, counts, code: state.map.options.crs.code };
    }, TO_85);
    const radius = (await radiusOf85()) / 4000;
    expectNear(found.circle, [320, 240, radius, radius], 1.5);
    expectNear([found.scale / 4000], [AT_POLE], 0.004);
    expect(found).toMatchObject({ counts: [0, 1], code: 'ESRI:54009' });
  });

  test('with a copy of Leaflet of its own, the cure is named', async () => {
    const message = await it.page.evaluate(async () => {
      const map = await new Promise((onReady) =>
        vue.createApp(() => vue.h(LMap, { useGlobalLeaflet: false, center: [0, 0], zoom: 0, onReady })).mount('#map'),
      );
      try {
        upgradeMap(map);
      } catch (error) {
        return error.message;
      }
    });
    expect(message).toContain('use-global-leaflet');
  });
});

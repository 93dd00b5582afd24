import { describe, expect, test } from 'vitest';
import { useMapPage, VERSIONS } from '../support/browser.js';
import { drag, expectSaved, upload, useScratchFolder } from '../support/editing.js';

const folder = useScratchFolder();

describe('Leaflet 1.9 with its editors', () => {
  const it = useMapPage({}, 'geoman-page.js', { ignoreAnnotations: true });

  /** Gives the pixels of the plot's corners. */
  async function showUpload() {
    await it.page.evaluate(() =>
      offerUploadAndSave((data, dataCrs) => {
        const layer = new ProjectedGeoJson(data, { dataCrs });
        const crs = toLeafletCrs(lookup(32617), { resolutions: [1] });
        window.map = new ProjectedMap('map', { crs }).setView(layer.getLayers()[0].getBounds().getCenter(), 0);
        return layer.addTo(map);
      }),
    );
    await upload(it.page, folder);
    return it.page.evaluate(() =>
      layer
        .getLayers()[0]
        .getLatLngs()[0]
        .map((place) => Object.values(map.latLngToContainerPoint(place))),
    );
  }

  async function click(x, y) {
    await it.page.mouse.move(x, y, { steps: 2 });
    await it.page.mouse.click(x, y);
  }

  test('a shapefile is edited with Geoman, and GDAL reads what is saved', async () => {
    const [[x, y], second] = await showUpload();
    await it.page.evaluate(() => {
      map.pm.setGlobalOptions({ layerGroup: layer });
      layer.getLayers()[0].pm.enable();
    });
    await drag(it.page, second, [second[0] + 40, second[1]]);
    await it.page.evaluate(() => (layer.getLayers()[0].pm.disable(), map.pm.enableDraw('Line')));
    for (const down of [0, 60, 60]) await click(x, y + down);
    await it.page.screenshot({ path: 'build/screenshots/leaflet-geoman.png' });
    await expectSaved(it.page, folder);
  }, 60_000);

  test('a shapefile is edited with leaflet-draw, and GDAL reads what is saved', async () => {
    const [[x, y], second] = await showUpload();
    await it.page.evaluate(() => (window.editor = new L.EditToolbar.Edit(map, { featureGroup: layer })).enable());
    await drag(it.page, second, [second[0] + 40, second[1]]);
    await it.page.evaluate(() => {
      editor.save();
      editor.disable();
      map.on('draw:created', (event) => layer.addLayer(event.layer));
      (window.pen = new L.Draw.Polyline(map)).enable();
    });
    for (const down of [0, 60])
      await it.page.evaluate((pixel) => pen.addVertex(map.containerPointToLatLng(pixel)), [x, y + down]);
    await it.page.evaluate(() => pen.completeShape());
    // The long strip has been given more vertices since the plugin first saw it.
    const editsWhatIsDrawn = () => layer.getLayers().every((shape) => shape.editing.latlngs[0] === shape.getLatLngs());
    expect(await it.page.evaluate(editsWhatIsDrawn)).toBe(true);
    await expectSaved(it.page, folder);
  }, 60_000);
});

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'leaflet-page.js');

  test("every class survives an init hook that calls whatever Leaflet's own class answers to", async () => {
    const { classes, made, failures } = await it.page.evaluate(() => {
      const crs = crsOf(3031);
      const grid = {
        extent: [0, -256, 256, 0],
        crs: lookup(3031),
        levels: [{ id: '0', resolution: 1, origin: [0, 0], tileSize: [256, 256], matrixSize: [1, 1] }],
      };
      const makers = {
        GraticuleLayer: () => new GraticuleLayer(),
        ProjectedGeoJson: () => new ProjectedGeoJson({ type: 'Point', coordinates: [0, -80] }),
        ProjectedMap: () => new ProjectedMap(document.createElement('div'), { crs, center: [-90, 0], zoom: 1 }),
        WarpedImageOverlay: () => new WarpedImageOverlay('data:,', { crs: 'EPSG:3857', extent: [0, 0, 1, 1] }),
        WarpedTileLayer: () => new WarpedTileLayer('/{z}/{x}/{y}'),
        WmsLayer: () => new WmsLayer('/wms', {}),
        fromTileGrid: () => fromTileGrid(grid, '/{z}/{x}/{y}').layer,
        warpLayer: () => warpLayer(new L.GridLayer()),
      };
      const failures = [];
      const stock = Object.values(L).filter((Class) => Class?.prototype instanceof L.Evented);
      function hook() {
        const Parent = stock
          .filter((Class) => this instanceof Class)
          .find((Class, _, all) => !all.some((other) => other.prototype instanceof Class));
        const asks = [];
        for (let proto = Parent.prototype; proto; proto = Object.getPrototypeOf(proto))
          asks.push(
            ...Object.getOwnPropertyNames(proto).filter((name) =>
              /^(get[A-Z]|redraw|resetStyle|clearLayers|toGeoJSON|bringTo)/.test(name),
            ),
          );
        const fails = (method) => {
          try {
            return void method.call(this);
          } catch (error) {
            return error.message;
          }
        };
        for (const name of asks) {
          const message = !fails(Parent.prototype[name]) && fails(this[name]);
          if (message) failures.push(`${this.constructor.name}.${name}: ${message}`);
        }
        this.hooked = true;
      }
      for (const Class of [L.Map, L.LayerGroup, L.Path, L.GridLayer, L.ImageOverlay]) Class.addInitHook(hook);
      const made = Object.keys(makers).filter((name) => makers[name]().hooked);
      const classes = leafletExports.filter((name) => window[name].prototype instanceof L.Evented);
      return { classes, made, failures };
    });
    expect(failures).toEqual([]);
    expect(made).toEqual(expect.arrayContaining([...classes, 'fromTileGrid', 'warpLayer']));
  });

  test('worldCopyJump rests on a map that does not repeat, and acts on one that does', async () => {
    await it.page.evaluate(() => {
      window.map = new ProjectedMap('map', { ...BARE, crs: crsOf(3111), worldCopyJump: true, inertia: false });
      map.setView([-37, 145], 6);
    });
    const left = () => it.page.evaluate(() => map.getPixelBounds().min.x);
    const before = await left();
    await drag(it.page, [300, 200], [200, 200]);
    expect((await left()) - before).toBe(100);
    await it.page.evaluate(() => void map.setCrs(crsOf('EPSG3857')).setView([0, 179], 4, { animate: false }));
    await drag(it.page, [300, 200], [200, 200]);
    expect(await it.page.evaluate(() => Math.round(map.getCenter().lng))).toBe(-172);
  });

  test('a track across the antimeridian is on the screen whole, and the view goes into the history', async () => {
    const { widths, state, plain } = await it.page.evaluate(() => {
      const coordinates = [170, 178, -178, -170].map((longitude) => [longitude, -17]);
      const layer = new ProjectedGeoJson({ type: 'LineString', coordinates }, { weight: 0 });
      const map = new ProjectedMap('map').fitBounds(layer).addLayer(layer);
      const widths = [180, -180].map(
        (lng) => (map.setView([-17, lng], 4, { animate: false }), drawnBox(layer.getLayers()[0])[2]),
      );
      const bounds = map.getBounds();
      history.replaceState(bounds, '');
      return {
        widths,
        state: history.state,
        plain: structuredClone(new L.LatLngBounds([bounds.getSouthWest(), bounds.getNorthEast()])),
      };
    });
    // 10° of a world that is 4,096 pixels wide.
    expect(widths.map(Math.round)).toEqual([114, 114]);
    expect(state).toEqual(plain);
  });
});

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectNear } from '../../support/near.js';
import { countries } from '../../support/saving.js';
import { useMapPage, VERSIONS } from '../support/browser.js';
import { drag, expectSaved, upload, useScratchFolder } from '../support/editing.js';

const folder = useScratchFolder();

describe.each(VERSIONS.ol)('%s', (name, alias) => {
  const it = useMapPage(alias, 'ol-vector-page.js', { ignoreAnnotations: true });

  /** Serves the countries, and gives the page `show(code, resolution)` and `namesAt(place)` for a source. */
  async function withCountries() {
    await it.page.route('**/countries.json', (route) => route.fulfill({ json: countries() }));
    await it.page.evaluate(() => {
      window.map = new ol.Map({ target: 'map', controls: [] });
      window.show = async (source, code, resolution, centre = [0, 0]) => {
        const projection = ol.registerProjection(crsFrom(code));
        if (map.getLayers().item(0)?.getSource() !== source) map.setLayers([new ol.VectorLayer({ source })]);
        map.setView(new ol.View({ projection, center: ol.toUserCoordinate(centre, projection), resolution }));
        await once(map, 'rendercomplete');
        map.renderSync();
      };
      window.namesAt = (place) => {
        const point = ol.getUserProjection() ? place : ol.fromLonLat(place, map.getView().getProjection());
        return map.getFeaturesAtPixel(map.getPixelFromCoordinate(point)).map((one) => one.get('name'));
      };
      window.fromUrl = (Source) => new Source({ url: '/countries.json', format: new ol.GeoJSON() });
    });
  }

  test('a shapefile is edited with Modify and Draw, and GDAL reads what is saved', async () => {
    await it.page.evaluate(() =>
      offerUploadAndSave(async (data, dataCrs) => {
        const projection = ol.registerProjection(lookup(32617));
        const source = new ol.ProjectedVectorSource({ dataCrs, projection });
        window.plot = source.addData(data)[0].getGeometry();
        window.map = await showOl(projection, plot.getInteriorPoint().getCoordinates(), 1, [
          new ol.VectorLayer({ source }),
        ]);
        map.addInteraction((window.modify = new ol.Modify({ source })));
        return source;
      }),
    );
    await upload(it.page, folder);
    const [[x, y], second] = await it.page.evaluate(() =>
      plot.getCoordinates()[0].map((point) => map.getPixelFromCoordinate(point)),
    );
    await drag(it.page, second, [second[0] + 40, second[1]]);
    await it.page.evaluate(() => {
      map.removeInteraction(modify);
      map.addInteraction(new ol.Draw({ source: layer, type: 'LineString', maxPoints: 2 }));
      // A loader that never reports is running, and what the user draws must not be taken for its data.
      layer.setLoader(() => {});
      layer.removeLoadedExtent([-Infinity, -Infinity, Infinity, Infinity]);
      layer.changed();
      map.renderSync();
    });
    for (const down of [0, 60]) await it.page.mouse.click(x, y + down);
    await it.page.evaluate(() => {
      map.setView(new ol.View({ center: ol.fromLonLat([-79.39, 43.64]), zoom: 15 }));
      map.renderSync();
    });
    await expectSaved(it.page, folder);
  }, 60_000);

  test('countries are cut for each view, even one with the resolution and centre of the last', async () => {
    await withCountries();
    const found = await it.page.evaluate(async () => {
      const source = fromUrl(ol.ProjectedVectorSource);
      await show(source, 3031, 20000);
      const south = namesAt([0, -89]);
      await show(source, 3413, 20000);
      const north = [namesAt([0, 89]), namesAt([-42, 72])];
      await show(source, 27572, 20000, [600000, 2400000]);
      return [south, ...north, namesAt([2.35, 47]), source.getFeatures().length, source.warnings];
    });
    await it.page.screenshot({ path: `build/screenshots/ol-countries-${name.split(' ')[1]}.png` });
    expect(found).toEqual([['Antarctica'], [], ['Greenland'], ['France'], 177, []]);
  }, 60_000);

  test('after useGeographic no country in view is lost, by a stock source or by ours', async () => {
    await withCountries();
    const found = await it.page.evaluate(async () => {
      ol.useGeographic();
      const found = [];
      for (const source of [ol.VectorSource, ol.ProjectedVectorSource].map(fromUrl)) {
        for (const view of [
          [8857, 55000],
          [3035, 25000, [4321000, 3210000]],
          [3413, 9000, [200000, -1700000]],
        ]) {
          await show(source, ...view);
          found.push(
            [namesAt([-42, 72]), namesAt([-18.5, 64.9])]
              .map((names) => names.filter((name) => /land$/.test(name)))
              .join(),
          );
        }
      }
      await show(map.getLayers().item(0).getSource(), '+proj=eqearth +lon_0=150 +datum=WGS84', 55000);
      return [...found, namesAt([60, -80]).join(), namesAt([-170, 72]).join()];
    });
    await it.page.screenshot({ path: `build/screenshots/ol-geographic-${name.split(' ')[1]}.png` });
    expect(found).toEqual([...Array(6).fill('Greenland,Iceland'), 'Antarctica', '']);
  }, 60_000);

  test("FlatGeobuf's loader gets a box that holds the pole, and ol-stac's projection reaches the view", async () => {
    writeFileSync(join(folder, 'countries.json'), JSON.stringify(countries()));
    const path = join(folder, `${name}.fgb`);
    execFileSync('ogr2ogr', ['-nlt', 'PROMOTE_TO_MULTI', path, join(folder, 'countries.json')]);
    const bytes = readFileSync(path);
    await it.page.route('**/countries.fgb', (route) => {
      const [first, last] = route.request().headers().range.match(/\d+/g).map(Number);
      return route.fulfill({ status: 206, body: bytes.subarray(first, last + 1) });
    });
    await withCountries();
    const [atPole, count, pole] = await it.page.evaluate(async () => {
      const source = new ol.ProjectedVectorSource({ strategy: ol.bbox });
      source.setLoader(createLoader(source, '/countries.fgb', ol.bbox));
      await Promise.all([once(source, 'featuresloadend'), show(source, 3031, 12000)]);
      map.renderSync();
      ol.register(proj4);
      const wkt2 = toWkt(lookup(32761), 'wkt2');
      const item = await stacProjection({ getMetadata: (key) => (key === 'proj:wkt2' ? wkt2 : undefined) });
      return [namesAt([0, -89]), source.getFeatures().length, ol.transform([2e6, 2e6], item, 'EPSG:3031')];
    });
    expect([atPole, count < 10]).toEqual([['Antarctica'], true]);
    expectNear(pole, [0, 0], 0.01);
  }, 60_000);
});

// WarpedVectorTileSource as a source of OpenLayers.
import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt, VERSIONS } from '../support/browser.js';
import { pmTilesOf } from '../support/pmtiles.js';
import { onLattice, seaWithDot, useVectorPage, viewBeside } from '../support/vector.js';

const proj = useProj();
const [PARIS, BREST] = [onLattice([2.3, 48.9]), onLattice([-4.5, 48.4])];

describe.each(VERSIONS.ol)('%s', (_, alias) => {
  const it = useVectorPage(alias);

  const open = (crs, options, registerOptions) =>
    it.page.evaluate(
      ([crs, { archive, ...options }, registerOptions]) => {
        const projection = registerProjection(crsFrom(crs), registerOptions);
        const given = { ...options, source: archive && new PMTiles(archive), projection, transition: 0 };
        window.source = behindProxy(new WarpedVectorTileSource(given));
        const style = { 'circle-radius': 4, 'circle-fill-color': 'red' };
        window.stage = olStage(projection, new VectorTileLayer({ source, style }));
      },
      [crs, options, registerOptions],
    );

  async function expectInPlace(place, crs, turn = (point) => point) {
    const view = viewBeside(turn((await proj.transform('EPSG:4326', crs, [place]))[0]), 300);
    await it.page.evaluate((view) => stage.show(view).then(() => {}), view);
    await expectDotAt(it.page, view.pixel, 0.75);
    return view.pixel;
  }

  test("a template works on a projection with its own extent, maxZoom is the source's, and features are found", async () => {
    await open('EPSG:27572', { url: `${it.at(PARIS)}/{z}/{x}/{y}.pbf`, maxZoom: 3 }, { extent: 'areaOfUse' });
    const pixel = await expectInPlace(PARIS, 'EPSG:27572');
    expect([...new Set(it.requests.map(({ url }) => url.split('/')[2]))]).toEqual(['3']);
    const found = await it.page.evaluate((pixel) => {
      const [x, y] = stage.map.getCoordinateFromPixel(pixel);
      // OpenLayers 10 moved this method from the source to the layer.
      const holder = stage.layer.getFeaturesInExtent ? stage.layer : source;
      const named = holder.getFeaturesInExtent([x - 300, y - 300, x + 300, y + 300]).filter((one) => one.get('name'));
      return named.map((feature) => [feature.getId(), feature.get('name')]);
    }, pixel);
    expect(found).toEqual([[7, 'the dot']]);
  });

  test('a TileJSON gives its attribution, and setUrl and refresh load anew', async () => {
    await open('EPSG:27572', { url: `${it.at(PARIS)}/tiles.json` });
    await expectInPlace(PARIS, 'EPSG:27572');
    expect([await it.page.evaluate(() => source.getAttributions()())].flat()).toEqual(['Made for a test']);
    await it.page.evaluate((url) => source.setUrl(url), `${it.at(BREST)}/tiles.json`);
    await expectInPlace(BREST, 'EPSG:27572');
    it.requests.length = 0;
    await it.page.evaluate(() => source.refresh());
    await expectInPlace(BREST, 'EPSG:27572');
    expect(it.requests.some(({ url }) => url.endsWith('.pbf'))).toBe(true);
    expect(it.messages).toEqual([]);
  });

  test('a PMTiles archive works, on a grid of westings and southings', async () => {
    const place = onLattice([28.05, -26.2]);
    it.files['sea.pmtiles'] = pmTilesOf(seaWithDot(place)(0, 0, 0));
    await open('EPSG:2053', { archive: `${it.url}/files/sea.pmtiles` });
    await expectInPlace(place, 'EPSG:2053', ([west, south]) => [-west, -south]);
  });

  test('a TileJSON that fails is reported once, and puts the source in error', async () => {
    await open('EPSG:27572', { url: `${it.url}/files/gone.json` });
    await it.page.waitForFunction(() => source.getState() === 'error');
    await expect.poll(() => it.messages).toEqual([expect.stringMatching(/prjkit: .*gone\.json/)]);
  });
});

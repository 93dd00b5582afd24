// maplibre-gl-leaflet on a ProjectedMap.
import { expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt } from '../support/browser.js';
import { GLOBE, onLattice, useVectorPage, viewBeside } from '../support/vector.js';

const proj = useProj();
const it = useVectorPage();

const PARIS = onLattice([2.3, 48.9]);
const styleUrl = () => `${it.at(PARIS)}/style.json`;
const parisIn = async (crs) => (await proj.transform('EPSG:4326', crs, [PARIS]))[0];

const open = (crs, options) =>
  it.page.evaluate(
    async ([crs, url, options]) => void (window.stage = await stages.Leaflet(crsFrom(crs), url, ProjectedMap, options)),
    [crs, styleUrl(), options],
  );

async function expectInPlace(view) {
  await it.page.evaluate((view) => stage.show(view).then(() => {}), view);
  await expectDotAt(it.page, view.pixel, 1.25);
}

test('a map with its own resolutions lines up, also after an animated zoom and when the layer is added again', async () => {
  await open('EPSG:27572', { origin: [0, 12_000_000], resolutions: [4000, 1500, 500, 100, 20] });
  const point = await parisIn('EPSG:27572');
  for (const resolution of [4000, 20, 500]) await expectInPlace(viewBeside(point, resolution));

  await it.page.evaluate(async () => {
    await once(stage.map.zoomOut(1, { animate: true }), 'zoomend');
    await idle(stage.layer.getMaplibreMap());
  });
  await expectDotAt(it.page, [320 + 37 / 3, 240 - 53 / 3], 1.25);
  await it.page.evaluate(() => void stage.layer.remove().addTo(stage.map));
  await expectInPlace(viewBeside(point, 1500));
  expect(it.messages).toEqual([]);
});

test('a view whose centre is beside a globe lines up', async () => {
  await open(GLOBE);
  await expectInPlace(viewBeside(await parisIn(`${GLOBE} +type=crs`), 40_000, [-250, 30]));
});

test('a map that is upgraded with the layer on it lines up, behind a Proxy', async () => {
  await it.page.evaluate(async (url) => {
    window.stage = await stages.Leaflet(crsFrom('EPSG:27572'), url, L.Map, { resolutions: [3000] });
    upgradeMap(behindProxy(stage.map));
  }, styleUrl());
  await expectInPlace(viewBeside(await parisIn('EPSG:27572'), 750));
});

test('a Web Mercator style on a projected map is warned of, once', async () => {
  await it.page.evaluate(async (style) => {
    const map = new ProjectedMap('map', { crs: toLeafletCrs(crsFrom('EPSG:27572')) }).fitHome();
    const gl = maplibreGL({ style }).addTo(map).getMaplibreMap();
    await once(gl, 'idle');
    map.panBy([50, 0], { animate: false });
    await idle(gl);
  }, styleUrl());
  expect(it.messages).toEqual([
    expect.stringMatching(/MapLibre layer is drawn in the wrong place.*Lambert zone II.*warpStyle/),
  ]);
});

test('a change of CRS lines up if the style changes too, and is warned of if not', async () => {
  await open('EPSG:27572');
  await it.page.evaluate(async (url) => {
    const [crs, gl] = [crsFrom('EPSG:3035'), stage.layer.getMaplibreMap()];
    const style = await warpStyle(url, crs);
    stage.map.setCrs(toLeafletCrs(crs, { resolutions: [1000] }));
    gl.setStyle(style);
    stage.map.setView([48, 4], 0, { animate: false });
    await idle(gl);
  }, styleUrl());
  const [[x, y], [centreX, centreY]] = await proj.transform('EPSG:4326', 'EPSG:3035', [PARIS, [4, 48]]);
  await expectDotAt(it.page, [320 + (x - centreX) / 1000, 240 - (y - centreY) / 1000], 1.25);
  expect(it.messages).toEqual([]);

  await it.page.evaluate(async () => {
    stage.map.setCrs(toLeafletCrs(crsFrom('EPSG:2154')));
    await idle(stage.layer.getMaplibreMap());
  });
  expect(it.messages).toEqual([expect.stringMatching(/wrong place.*Lambert-93/)]);
});

test("a Web Mercator style on Leaflet's own CRS is left as it is", async () => {
  const zoom = await it.page.evaluate(async (style) => {
    const gl = maplibreGL({ style })
      .addTo(new ProjectedMap('map').setView([48, 2], 5))
      .getMaplibreMap();
    await once(gl, 'idle');
    return gl.getZoom();
  }, styleUrl());
  expect(zoom).toBeCloseTo(4, 9);
  expect(it.messages).toEqual([]);
});

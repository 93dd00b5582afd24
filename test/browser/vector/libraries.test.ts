// The same tiles in each library, against PROJ.
import { lookup } from 'prjkit/epsg';
import { parseCrs } from 'prjkit';
import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectDotAt, screenPixels } from '../support/browser.js';
import { GLOBE, HEIGHT, onLattice, useVectorPage, viewBeside } from '../support/vector.js';

const proj = useProj();

const CASES = [
  { name: 'Lambert II', crs: 'EPSG:27572', dot: [2.3, 48.9] },
  { name: 'the Antarctic', crs: 'EPSG:3031', dot: [166.7, -77.8], pole: -90 },
  { name: 'the Arctic', crs: 'EPSG:3413', dot: [179.9, 71.2], pole: 90 },
  // This grid's top edge is at the pole.
  { name: 'Europe', crs: 'EPSG:3035', dot: [-21.9, 64.1], pole: 90, poleAt: [20, -HEIGHT / 2 - 2] },
  { name: 'Equal Earth', crs: 'EPSG:8857', dot: [139.7, 35.7] },
  { name: 'a globe', crs: GLOBE, dot: [-51.7, 64.2], pole: 90 },
];

const forProj = (crs) => (crs.startsWith('+') ? `${crs} +type=crs` : crs);

function widthOf(crs) {
  const [minX, minY, maxX, maxY] = (crs.startsWith('+') ? parseCrs(crs) : lookup(crs)).extent;
  return Math.max(maxX - minX, maxY - minY);
}

const isSea = ({ red, green, blue }) => Math.abs(red - 127.5) < 4 && Math.abs(green - 127.5) < 4 && blue > 250;
const isOpaqueSea = ({ red, green, blue }) => red < 4 && green < 4 && blue > 250;

async function check(it, library, { crs, dot, pole, poleAt = [32, 24] }) {
  const place = onLattice(dot);
  const [point, polePoint] = await proj.transform('EPSG:4326', forProj(crs), [place, [0, pole ?? 0]]);
  await it.page.evaluate(
    async ([library, crs, url]) => void (window.stage = await stages[library](crsFrom(crs), url)),
    [library, crs, `${it.at(place)}/style.json`],
  );
  async function show(view) {
    const [centre] = await proj.transform(forProj(crs), 'EPSG:4326', [view.point]);
    await it.page.evaluate((view) => stage.show(view).then(() => {}), { ...view, place: centre });
  }
  const strays = async ([x, y] = [-99, -99]) =>
    (await screenPixels(it.page))
      .filter((pixel) => !(library.includes('WebGL') ? isOpaqueSea : isSea)(pixel))
      .filter((pixel) => Math.hypot(pixel.x - x, pixel.y - y) > 7)
      .slice(0, 3);
  const resolutionAt = (zoom) => widthOf(crs) / 256 / 2 ** zoom;

  // The source ends at its zoom 8, and 18 is far past that.
  for (const zoom of [0, 6, 18]) {
    const view = viewBeside(point, resolutionAt(zoom), zoom ? undefined : [-3, 5]);
    await show(view);
    // Leaflet rounds the corner of its view to a whole pixel.
    await expectDotAt(it.page, view.pixel, library === 'Leaflet' ? 1.25 : 0.75);
    if (zoom) expect(await strays(view.pixel), `the sea at zoom ${zoom}`).toEqual([]);
  }
  if (pole) {
    // The edge of Web Mercator is 550 km from the pole, and so is in the first of these views.
    for (const resolution of [2000, 1]) {
      await show(viewBeside(polePoint, resolution, poleAt));
      expect(await strays(), `the pole at ${resolution} m to the pixel`).toEqual([]);
    }
  }
  expect(it.messages).toEqual([]);
}

describe('with the newest libraries', () => {
  const it = useVectorPage();
  for (const library of ['MapLibre', 'Leaflet', 'OpenLayers'])
    test.each(CASES)(
      `${library} shows a dot in its place on an unbroken sea in $name`,
      (one) => check(it, library, one),
      60_000,
    );

  test("OpenLayers' WebGL layer does too", () => check(it, "OpenLayers' WebGL", CASES[2]), 60_000);
});

describe('with the oldest OpenLayers', () => {
  const it = useVectorPage({ ol: 'ol-oldest' });
  test('the Arctic is right', () => check(it, 'OpenLayers', CASES[2]), 60_000);
});

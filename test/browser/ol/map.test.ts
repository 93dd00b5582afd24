import { describe, expect, test } from 'vitest';
import { expectNear } from '../../support/expect.js';
import { screenPixels, useMapPage, VERSIONS } from '../support/browser.js';

describe.each(VERSIONS.ol)('%s', (_, alias) => {
  const it = useMapPage(alias);
  const VIEWS = [
    [27572, [2, 47]],
    [3031, [100, -75]],
    [3413, [160, 75]],
    [32660, [-178, 20]],
    [8859, [-100, 10]],
  ];

  test.each(VIEWS)("OpenLayers' Graticule crosses the view in EPSG:%i, far out and close in", async (code, place) => {
    const counts = await it.page.evaluate(
      async ([code, place]) => {
        const projection = ol.registerProjection(lookup(code));
        const graticule = new ol.Graticule({ wrapX: false });
        const map = await showOl(projection, ol.fromLonLat(place, projection), 20000, [graticule]);
        return [20000, 1000, 20].flatMap((resolution) => {
          map.getView().setResolution(resolution);
          map.renderSync();
          const inView = (lines) =>
            lines.filter((line) => line.intersectsExtent(map.getView().calculateExtent())).length;
          return [inView(graticule.getMeridians()), inView(graticule.getParallels())];
        });
      },
      [code, place],
    );
    expect(Math.min(...counts), String(counts)).toBeGreaterThanOrEqual(1);
    expect(Math.max(...counts), String(counts)).toBeLessThan(30);
  });

  test.each([...VIEWS, [3031, [20, -89.999]]])(
    'GraticuleLayer has a sensible density at every zoom in EPSG:%i at %j',
    async (code, place) => {
      const counts = await it.page.evaluate(
        async ([code, place]) => {
          const projection = ol.registerProjection(lookup(code));
          const graticule = new ol.GraticuleLayer();
          const map = await showOl(projection, ol.fromLonLat(place, projection), 50000, [graticule]);
          return [50000, 5000, 500, 50, 5, 1].map((resolution) => {
            map.getView().setResolution(resolution);
            map.renderSync();
            const lines = graticule.getSource().getFeatures()[0].getGeometry().getLineStrings();
            return lines.filter((line) => line.intersectsExtent(map.getView().calculateExtent())).length;
          });
        },
        [code, place],
      );
      expect(Math.min(...counts), String(counts)).toBeGreaterThanOrEqual(4);
      expect(Math.max(...counts), String(counts)).toBeLessThan(40);
    },
  );

  test('ScaleLine is true at the South Pole', async () => {
    const metresPerPixel = await it.page.evaluate(async () => {
      await showOl(ol.registerProjection(lookup(3031)), [0, 0], 1000, [], [new ol.ScaleLine({ minWidth: 400 })]);
      const line = document.querySelector('.ol-scale-line-inner');
      return (parseFloat(line.textContent) * 1000) / parseFloat(line.style.width);
    });
    expectNear([metresPerPixel], [1028], 2);
  });

  test.each([
    [
      "Lambert's gap",
      27572,
      [-12e6, -4e6, 13e6, 2e7],
      [6e5, 8e6],
      50000,
      ({ x, y }) => y < 215 && Math.abs(x - 320) < 215 - y,
    ],
    [
      "the corners beside Mollweide's oval",
      54009,
      undefined,
      [0, 0],
      6e4,
      ({ x, y }) => Math.hypot((x - 320) / 301, (y - 240) / 151) > 1.08,
    ],
  ])('a raster paints no ghost in %s', async (_, code, extent, centre, resolution, isOffMap) => {
    await it.page.evaluate(
      async ([code, extent, centre, resolution]) => {
        const url =
          'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="256" height="256" fill="blue"/></svg>';
        await showOl(ol.registerProjection(lookup(code), { extent }), centre, resolution, [
          new ol.TileLayer({ source: new ol.XYZ({ url }) }),
        ]);
      },
      [code, extent, centre, resolution],
    );
    const painted = (await screenPixels(it.page)).filter(({ red }) => red < 128);
    expect(painted.length).toBeGreaterThan(1e5);
    expect(painted.filter(isOffMap).length).toBe(0);
  });
});

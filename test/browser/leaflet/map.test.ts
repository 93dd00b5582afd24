// What two corners of latitude and longitude get wrong around a pole. Every view is off-centre, since a square on the
// pole would pass by symmetry.
import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { capabilities } from '../../support/wmts.js';
import { expectDotAt, listen, useMapPage, VERSIONS } from '../support/browser.js';

const proj = useProj();
const projected = async (code, place) => (await proj.transform('EPSG:4326', `EPSG:${code}`, [place]))[0];

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias);
  const run = (inPage, argument) => it.page.evaluate(inPage, argument);
  const viewExtent = () => run(() => map.getBounds().getExtent());

  describe.each([
    [3031, -1],
    [3413, 1],
  ])('in EPSG:%i', (code, sign) => {
    const open = (resolution, options) =>
      run(
        ([code, resolution, options]) => void openMap(code, [3e5, -2e5], resolution, options),
        [code, resolution, options],
      );
    const cap =
      sign > 0
        ? [
            [70, -180],
            [90, 180],
          ]
        : [
            [-90, -180],
            [-70, 180],
          ];
    const capRadius = async () => Math.hypot(...(await projected(code, [0, 70 * sign])));

    test('getBounds holds all of the view and the pole', async () => {
      await open(4000);
      expectNear(await viewExtent(), [-98e4, -116e4, 158e4, 76e4], 4000);
      const inside = await run(
        (pole) => {
          const places = [
            [1, 1],
            [639, 1],
            [639, 479],
            [320, 240],
            [660, 240],
          ].map((pixel) => map.containerPointToLatLng(pixel));
          return [...places, pole].map((place) => map.getBounds().contains(place));
        },
        [90 * sign, 0],
      );
      expect(inside).toEqual([true, true, true, true, false, true]);
    });

    test.each([
      ['fitBounds', 'bounds'],
      ['flyToBounds', 'bounds'],
      ['fitBounds', 'a layer'],
    ])('%s fits the cap, given as %s, with animation', async (method, form) => {
      await open(8000, { zoomSnap: 0 });
      await run(
        async ([method, form, cap, sign]) => {
          const ring = new L.Polygon(Array.from({ length: 72 }, (_, k) => [70 * sign, 5 * k - 180]));
          const arrived = once(map, 'moveend');
          map[method](form === 'bounds' ? cap : ring, { animate: true, duration: 0.3 });
          await arrived;
        },
        [method, form, cap, sign],
      );
      const radius = await capRadius();
      expectNear(
        await viewExtent(),
        [-4 / 3, -1, 4 / 3, 1].map((share) => share * radius),
        radius / 150,
      );
    });

    test('fitBounds(getBounds()) stays put', async () => {
      await open(4000);
      const before = await viewExtent();
      await run(async () => (map.fitBounds(map.getBounds()), pause(400)));
      expectNear(await viewExtent(), before, 4000);
    });

    test('fitWorld shows the hemisphere', async () => {
      await open(4000, { zoomSnap: 0 });
      await run(() => void map.fitWorld({ animate: false }));
      const radius = Math.hypot(...(await projected(code, [0, 0])));
      expectNear(
        (await viewExtent()).filter((_, k) => k % 2),
        [-radius, radius],
        radius / 150,
      );
    });

    test('maxBounds lets the map move inside the cap, and brings it back from outside', async () => {
      await open(1000, { maxBounds: cap });
      const panBy = (pixels) => run(async (pixels) => (map.panBy(pixels), pause(900)), pixels);
      await panBy([300, 0]);
      expectNear(await viewExtent(), [28e4], 2000);
      await panBy([3000, 0]);
      expectNear((await viewExtent()).slice(2), [await capRadius()], 2000);
    });

    test('box zoom fits the box that was drawn', async () => {
      await open(4000, { zoomSnap: 0, maxBounds: cap });
      await run(() => void map.on('boxzoomend', ({ boxZoomBounds }) => (window.box = boxZoomBounds.getExtent())));
      const { mouse, keyboard } = it.page;
      await keyboard.down('Shift');
      await mouse.move(200, 120);
      await mouse.down();
      await mouse.move(360, 240, { steps: 4 });
      await mouse.up();
      await run(() => pause(600));
      for (const extent of [await viewExtent(), await run(() => window.box)])
        expectNear(extent, [-18e4, -2e5, 46e4, 28e4], 4000);
    });

    test("a tile layer's bounds load the tiles that they touch, and no others", async () => {
      await open(4000);
      const counts = await run((sign) => {
        const tilesWithin = (bounds) =>
          new L.GridLayer({ bounds }).addTo(map).getContainer().querySelectorAll('.leaflet-tile').length;
        return [
          undefined,
          [
            [60 * sign, -180],
            [90 * sign, 180],
          ],
          [
            [89.9 * sign, -180],
            [90 * sign, 180],
          ],
          [
            [10 * sign, 0],
            [20 * sign, 10],
          ],
        ].map(tilesWithin);
      }, sign);
      expect(counts.slice(1)).toEqual([counts[0], 1, 0]);
    });

    test('an image overlay in projected units is in place, also after an animated zoom', async () => {
      await open(4000);
      const box = await run(async () => {
        const bounds = new ProjectedBounds([-1e5, -3e5, 5e5, 1e5], map.options.crs);
        const overlay = new L.ImageOverlay(
          'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>',
          bounds,
        ).addTo(map);
        await once(map.setZoom(6, { animate: true }), 'zoomend');
        const { left, top, right, bottom } = overlay.getElement().getBoundingClientRect();
        return [left, top, right, bottom];
      });
      expectNear(box, [120, 90, 420, 290], 1.5);
    });

    test('a circle has its true radius, on the pole too', async () => {
      await open(4000);
      // Five degrees of meridian beside a pole, on WGS 84.
      const box = await run(
        (pole) => {
          const { x, y, width, height } = new L.Circle(pole, { radius: 558455.589, stroke: false })
            .addTo(map)
            .getElement()
            .getBoundingClientRect();
          return [x + width / 2, y + height / 2, width / 2, height / 2];
        },
        [90 * sign, 0],
      );
      const radius = Math.hypot(...(await projected(code, [0, 85 * sign]))) / 4000;
      expectNear(box, [245, 190, radius, radius], 1.5);
    });
  });

  test('the scale bar is true at the centre of the map', async () => {
    const metresPerPixel = await run(() => {
      const line = new StockScale({ maxWidth: 300, imperial: false })
        .addTo(openMap(3031, [0, 0], 20000))
        .getContainer().firstChild;
      return (parseFloat(line.textContent) * 1000) / parseFloat(line.style.width);
    });
    expectNear([metresPerPixel / 20000], [1.028], 0.003);
  });

  test("panning into Lambert's gap does not jump, and a WMS box there is exact", async () => {
    const { extent, boxes } = await run(async () => {
      const crs = toLeafletCrs(lookup(27572), { extent: [0, 0, 256e5, 256e5], resolutions: [1000] });
      const map = new ProjectedMap('map', { crs, center: crs.unproject(new L.Point(6e5, 8e6)), zoom: 0 });
      await once(map.panBy([0, -300], { animate: true }), 'moveend');
      map.setZoom(1, { animate: false }).setZoom(0, { animate: false });
      const boxes = [];
      new WmsLayer('/wms', { layers: 'a' })
        .on('tileloadstart', ({ tile }) => boxes.push(new URL(tile.src).searchParams.get('bbox')))
        .addTo(map);
      return { extent: map.getBounds().getExtent(), boxes };
    });
    expectNear(extent, [28e4, 806e4, 92e4, 854e4], 1000);
    expect(boxes).toContain('512000,8448000,768000,8704000');
  });

  test('setCrs keeps the place, the scale and the layers', async () => {
    const [x, y] = await projected(27572, [5, 45]);
    const pixel = await run(
      async ([x, y]) => {
        const dot = { pointToLayer: (_, place) => new L.CircleMarker(place, { radius: 4, color: 'red' }) };
        openMap(3413, Object.values(toLeafletCrs(lookup(3413)).project({ lng: 5.01, lat: 45.01 })), 20, {
          zoomSnap: 0,
        });
        new ProjectedGeoJson({ type: 'Point', coordinates: [x, y] }, { dataCrs: lookup(27572), ...dot }).addTo(map);
        new L.CircleMarker([45, 5], { radius: 8, color: 'red' }).addTo(map);
        const across = () => map.distance(map.containerPointToLatLng([0, 240]), map.containerPointToLatLng([640, 240]));
        const before = across();
        map.setCrs(toLeafletCrs(lookup(2154)));
        window.kept = [across() / before, map.getCenter().lng, map.getCenter().lat];
        return Object.values(map.latLngToContainerPoint([45, 5]));
      },
      [x, y],
    );
    expectNear(await run(() => window.kept), [1, 5.01, 45.01], 1e-3);
    await expectDotAt(it.page, pixel);
  });

  test('a CRS that does not show the place opens on its area of use, and a refused one changes nothing', async () => {
    const result = await run(() => {
      openMap(3031, [0, 0], 4000).setCrs(toLeafletCrs(lookup(2154)));
      new WmsLayer('/wms', { layers: 'a' }).addTo(map);
      try {
        map.setCrs(toLeafletCrs(lookup(5513)));
      } catch ({ code }) {
        return [code, map.options.crs.code, map.getBounds().contains([48.85, 2.35])];
      }
    });
    expect(result).toEqual(['unsupported', 'EPSG:2154', true]);
  });

  test('a WMTS level with its own origin, tile size and name is in place', async () => {
    const [x, y] = await projected(3035, [16.37, 46.8]);
    const [left, top] = [(x - 4700321) / 5, (2700123 - y) / 5];
    const server = await listen(({ url }, response) => {
      const [, row, column] = /eu:fine\/(\d+)\/(\d+)/.exec(url) ?? [];
      const dot = `<circle cx="${left - 512 * column}" cy="${top - 512 * row}" r="5" fill="red"/>`;
      response
        .setHeader('Content-Type', 'image/svg+xml')
        .end(`<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512">${dot}</svg>`);
    });
    const pixel = await run(async (xml) => {
      const { crs, layer } = fromWmts(xml, { crs: lookup });
      const map = new L.Map('map', {
        crs,
        center: [46.803, 16.378],
        zoom: 0,
        fadeAnimation: false,
        attributionControl: false,
      });
      await once(layer.addTo(map), 'load');
      await Promise.all([once(layer, 'load'), map.setZoom(1, { animate: false })]);
      return Object.values(map.latLngToContainerPoint([46.8, 16.37]));
    }, capabilities(server.url));
    await expectDotAt(it.page, pixel).finally(server.close);
  });

  // Importing the entry has already added its one init hook, which warns of misplaced tiles.
  test("Leaflet's prototypes are as they were", async () => {
    const changed = await run(() => {
      const classes = [L.Map, L.Circle, L.GridLayer, L.TileLayer, StockWms, StockScale, L.LatLngBounds];
      const sources = () =>
        classes.flatMap(({ prototype }) =>
          Object.getOwnPropertyNames(prototype).map((name) => String(prototype[name])),
        );
      const before = new Set(sources());
      openMap(3031, [0, 0], 4000)
        .addLayer(new L.Circle([-80, 0], { radius: 1 }))
        .addLayer(new StockWms('/wms', {}))
        .addControl(new StockScale());
      return sources().filter((source) => !before.has(source) || /planeOf|projectedMaps/.test(source));
    });
    expect(changed).toEqual([]);
  });
});

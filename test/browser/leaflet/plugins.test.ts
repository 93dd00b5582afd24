// A ProjectedMap with Leaflet's own CRSs, controls and shapes, and with leaflet.markercluster.
import geodesic from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { screenPixels, useMapPage, VERSIONS } from '../support/browser.js';

const proj = useProj();
const projected = async (code, place) => (await proj.transform('EPSG:4326', `EPSG:${code}`, [place]))[0];
const metresBetween = (from, to) => geodesic.Geodesic.WGS84.Inverse(from.lat, from.lng, to.lat, to.lng).s12;

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'leaflet-page.js');
  const run = (inPage, argument) => it.page.evaluate(inPage, argument);

  test.each(['EPSG3857', 'EPSG3395', 'EPSG4326'])(
    "in Leaflet's %s the scale bar is true, and setCrs keeps the scale both ways",
    async (name) => {
      const views = await run((name) => {
        // On the next repeat of the world.
        const map = new ProjectedMap('map', { crs: crsOf(name), center: [47, 362], zoom: 10, zoomSnap: 0 });
        new StockScale({ maxWidth: 300, imperial: false }).addTo(map);
        const ends = () => [270, 370].map((x) => ({ ...map.containerPointToLatLng([x, 240]) }));
        return [name, 2154, name].map((code) => {
          map.setCrs(crsOf(code));
          return { bar: barScale(), ends: ends(), zoom: map.getZoom() };
        });
      }, name);
      const truth = metresBetween(...views[0].ends) / 100;
      for (const { bar, ends } of views) expectNear([bar / truth, metresBetween(...ends) / 100 / truth], [1, 1], 0.005);
      expectNear([views[2].zoom], [10], 1e-6);
    },
  );

  test("maxBounds with no end to east and west hold a map in Leaflet's own CRS", async () => {
    const north = await run(() => {
      const maxBounds = [
        [-60, -Infinity],
        [60, Infinity],
      ];
      return new ProjectedMap('map', { maxBounds }).setView([80, 0], 5).getBounds().getNorth();
    });
    expectNear([north], [60], 0.05);
  });

  test('setCrs in a baselayerchange handler runs once, and the new layer loads in the new CRS', async () => {
    await run(() => {
      window.map = new ProjectedMap('map', { ...BARE, center: [48, 2], zoom: 4 });
      window.log = [];
      window.codes = () => [...document.images].map(({ src }) => new URL(src).searchParams.get('srs'));
      const bases = { world: new L.GridLayer().addTo(map), south: new StockWms('/wms', { maxZoom: 6 }) };
      new StockLayers(bases, { labels: new L.GridLayer({ maxZoom: 5 }) }, { collapsed: false }).addTo(map);
      map.on('baselayerchange', ({ name }) => map.setCrs(crsOf(name === 'south' ? 3031 : 'EPSG3857')));
      map.on('baselayerchange overlayadd overlayremove crschange', ({ type }) => log.push(type));
    });
    await it.page.getByLabel('south').click();
    expect(await run(() => [log, [...new Set(codes())], map.getBounds().contains([-90, 0])])).toEqual([
      ['crschange', 'baselayerchange'],
      ['EPSG:3031'],
      true,
    ]);
    await it.page.getByLabel('labels').click();
    await it.page.getByLabel('world').click();
    expect(await run(() => [log.slice(2), map.options.crs.code])).toEqual([
      ['overlayadd', 'crschange', 'baselayerchange'],
      'EPSG:3857',
    ]);
  });

  test.each([0, 50])('a zoom that began %i ms before setCrs does not carry on after it', async (delay) => {
    const [before, after] = await run(async (delay) => {
      const map = new ProjectedMap('map', { center: [48, 2], zoom: 4 }).setZoom(6, { animate: true });
      if (delay) await pause(delay);
      const before = map.setCrs(crsOf(3031)).getBounds().getExtent();
      await pause(600);
      return [before, map.getBounds().getExtent()];
    }, delay);
    expect(after).toEqual(before);
  });

  test('setCrs from a listener to its own move takes effect after it', async () => {
    const codes = await run(() => {
      const map = new ProjectedMap('map', { center: [48, 2], zoom: 8 });
      const [codes, wanted] = [[], crsOf(3035)];
      map.on('crschange', () => codes.push(map.options.crs.code));
      map.once('viewreset', () => map.setCrs(wanted));
      map.setCrs(crsOf(2154)).setCrs(wanted);
      return codes;
    });
    expect(codes).toEqual(['EPSG:2154', 'EPSG:3035']);
  });

  test.each(['ProjectedMap', 'stock map'])("a building's centre and tooltip are on it, on a %s", async (kind) => {
    const misses = await run((kind) => {
      const places = [
        [2193, -41.29, 174.78],
        [32616, 41.88, -87.63],
        [3031, -77.85, 166.67],
        [2263, 40.75, -73.99],
        [27572, 48.85, 2.35],
      ];
      return places.flatMap(([code, lat, lng]) => {
        const options = { crs: crsOf(code), center: [lat, lng], zoom: 17 };
        const map = kind === 'stock map' ? new L.Map('map', options) : new ProjectedMap('map', options);
        const corner = (north, east) => [lat + north * 6e-5, lng + east * 9e-5];
        const building = new L.Polygon([corner(-1, -1), corner(-1, 1), corner(1, 1), corner(1, -1)]).addTo(map);
        const fence = new L.Polyline([corner(0, -3), corner(0, 1), corner(0, 3)]).addTo(map);
        const tooltip = building.bindTooltip('hall', { permanent: true }).getTooltip();
        const centres = [building.getCenter(), tooltip.getLatLng(), fence.getCenter()];
        map.remove();
        return centres.map((centre) => centre.distanceTo([lat, lng]));
      });
    }, kind);
    expect(misses).toHaveLength(15);
    expect(Math.max(...misses)).toBeLessThan(0.01);
  });

  test.each([
    [
      3031,
      [-88, 40],
      [
        [-89, 100],
        [-85, 150],
      ],
      [
        [-60, 0],
        [-55, 20],
      ],
    ],
    [
      3413,
      [72, 180],
      [
        [70, -178],
        [74, -170],
      ],
      [
        [40, 170],
        [45, 179],
      ],
    ],
    [
      27572,
      [47, 25],
      [
        [55, 18],
        [56, 19],
      ],
      [
        [20, 0],
        [25, 5],
      ],
    ],
  ])("in EPSG:%i plain bounds and the view's agree on whether they meet", async (code, center, near, far) => {
    const found = await run(
      ([code, center, boxes]) => {
        const map = new ProjectedMap('map', { crs: crsOf(code, { resolutions: [4000] }), center, zoom: 0 });
        const view = map.getBounds();
        const answers = boxes
          .map((box) => new L.LatLngBounds(box))
          .map((box) => [view.intersects(box), box.intersects(view), box.overlaps(view.pad(0.1))]);
        const corners = [view.getSouthWest(), view.getNorthEast()].map((place) => map.latLngToContainerPoint(place));
        return { answers, corners: corners.flatMap(({ x, y }) => [x, y]) };
      },
      [code, center, [near, far]],
    );
    expect(found.answers).toEqual([
      [true, true, true],
      [false, false, false],
    ]);
    expectNear(found.corners, [0, 480, 640, 0], 0.01);
  });

  test('followGraticule draws a cap as a disc and a parallel as an arc, and keeps their vertices', async () => {
    const found = await run(() => {
      const map = new ProjectedMap('map', { ...BARE, crs: crsOf(3031, { resolutions: [12000] }) });
      map.setView([-90, 0], 0);
      const bounds = [
        [-90, -180],
        [-70, 180],
      ];
      const cap = followGraticule(new L.Rectangle(bounds, { stroke: false, fillOpacity: 1, color: '#f00' })).addTo(map);
      const group = followGraticule(new L.FeatureGroup()).addTo(map);
      const ends = [
        [-75, 90],
        [-75, 270],
      ];
      const arc = new L.Polyline(ends, { stroke: false }).addTo(group);
      const vertexCounts = [cap.getLatLngs()[0].length, arc.getLatLngs().length];
      return { arc: drawnBox(arc), vertexCounts, centre: onPlane(map, cap.getCenter()) };
    });
    const [capRadius, arcRadius] = await Promise.all(
      [-70, -75].map(async (lat) => Math.hypot(...(await projected(3031, [0, lat]))) / 12000),
    );
    const wrong = (await screenPixels(it.page)).filter(({ x, y, green }) => {
      const beyond = Math.hypot(x - 320, y - 240) - capRadius;
      return Math.abs(beyond) > 2.5 && green < 128 !== beyond < 0;
    });
    expect([wrong.length, found.vertexCounts]).toEqual([0, [4, 2]]);
    expectNear(found.arc, [320, 240 + arcRadius / 2, arcRadius, arcRadius / 2], 2);
    expectNear(found.centre, [0, 0], 3000);
  });

  test('a circle round the pole does not flood a world map, and a cap spans a Pacific one', async () => {
    const { circleTops, capWidth } = await run(() => {
      const map = new ProjectedMap('map', { zoomSnap: 0 }).setView([0, 0], 1);
      const circle = new L.Circle([-90, 0], { radius: 5e5 }).addTo(map);
      const cap = followGraticule(
        new L.Rectangle(
          [
            [-80, -180],
            [-70, 180],
          ],
          { stroke: false },
        ),
      ).addTo(map);
      const circleTops = [54009, 3832].map((code) => {
        map.setCrs(crsOf(code)).fitWorld({ animate: false });
        return circle.getBounds().getExtent()[3];
      });
      return { circleTops, capWidth: 2 * drawnBox(cap)[2] };
    });
    // Both are south of 80°S, and the square world is as wide as the page is high.
    expect([circleTops[0] < -8.5e6, circleTops[1] < -15.4e6]).toEqual([true, true]);
    expectNear([capWidth], [480], 2);
  });

  test('a line is drawn where its vertices are now, after they are changed in place', async () => {
    const box = await run(() => {
      const map = new ProjectedMap('map', { ...BARE, crs: crsOf(3031, { resolutions: [8000] }) }).setView([-90, 0], 0);
      const ring = Array.from({ length: 72 }, (_, k) => [-80, 5 * k - 180]);
      const line = new L.Polygon(ring, { stroke: false }).addTo(map);
      for (const place of line.getLatLngs()[0]) place.lat = -85;
      map.setZoom(1, { animate: false });
      return drawnBox(line);
    });
    const radius = Math.hypot(...(await projected(3031, [0, -85]))) / 4000;
    expectNear(box, [320, 240, radius, radius], 1.5);
  });

  test('markercluster shows every marker in view around a pole, as the map moves and changes its CRS', async () => {
    const counts = await run(() => {
      const map = new ProjectedMap('map', { crs: crsOf(3031), maxZoom: 12 }).setView([-88, 30], 7);
      const markers = Array.from(
        { length: 2000 },
        (_, k) => new L.Marker([-90 + 20 * ((k * 0.7549) % 1), ((k * 205.1) % 360) - 180]),
      );
      const clusters = new MarkerClusterGroup({ animate: false }).addLayers(markers).addTo(map);
      map.on('crschange', () => clusters.clearLayers().addLayers(markers));
      const size = new L.Bounds([0, 0], map.getSize());
      const moves = [
        () => map,
        () => map.panBy([600, 0], { animate: false }),
        () => map.panBy([-500, 460], { animate: false }),
        () => map.setZoom(6, { animate: false }),
        () => map.setCrs(crsOf(6932)),
      ];
      return moves.map((move) => {
        move();
        const inView = markers.filter((marker) => size.contains(map.latLngToContainerPoint(marker.getLatLng())));
        return [inView.length, inView.filter((marker) => !clusters.getVisibleParent(marker)).length];
      });
    });
    for (const [inView, missing] of counts) expect([inView > 10, missing]).toEqual([true, 0]);
  });
});

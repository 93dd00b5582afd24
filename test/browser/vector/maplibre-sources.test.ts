// What warpStyle does with each kind of source, and with the rest of a published style.
import { describe, expect, test } from 'vitest';
import { useProj } from '../../support/expect.js';
import { expectNear } from '../../support/near.js';
import { boxRing, collectionOf, featureOf } from '../../support/vector-tiles.js';
import { expectDotAt, screenPixels } from '../support/browser.js';
import { pmTilesOf } from '../support/pmtiles.js';
import { countNotBlue, countPixels } from '../support/tile-server.js';
import { DOT_PAINT, GLOBE, LAYERS, onLattice, seaWithDot, useVectorPage } from '../support/vector.js';

const proj = useProj();
const it = useVectorPage();

const NUUK = onLattice([-51.7, 64.2]);
const FEET = '+proj=lcc +lat_1=42.7 +lat_2=41.7 +lat_0=41 +lon_0=-71.5 +x_0=200000 +datum=WGS84 +units=us-ft +type=crs';
const CENTRE = [-50, 65];
const styleOf = (sources, layers, more) => ({ version: 8, sources, layers, ...more });
const dotsOf = (source) => ({ id: 'dots', type: 'circle', source, paint: DOT_PAINT });
const vectorStyle = (source) => styleOf({ tiles: { type: 'vector', ...source } }, LAYERS);

/** Opens `window.map` on a place, at so many metres to the pixel. */
const open = (style, crs, center = CENTRE, metres = 2000) =>
  it.page.evaluate(
    async ({ style, text, center, metres }) => {
      window.zoomFor = ({ extent: [minX, minY, maxX, maxY], metresPerUnit }) =>
        Math.log2((Math.max(maxX - minX, maxY - minY) * metresPerUnit) / 512 / metres);
      const crs = crsFrom(text);
      window.map = newGlMap(await warpStyle(style, crs, window.warpOptions), {
        center,
        zoom: zoomFor(crs),
        ...window.mapOptions,
      });
      await once(map, 'idle');
    },
    { style, text: crs, center, metres },
  );

/** `toMetres` gives eastings and northings from the CRS's own coordinates. */
async function expectDot(place, crs, { centre = CENTRE, metres = 2000, toMetres = (point) => point } = {}) {
  const [[x, y], [centreX, centreY]] = (await proj.transform('EPSG:4326', crs, [place, centre])).map(toMetres);
  await expectDotAt(it.page, [320 + (x - centreX) / metres, 240 - (y - centreY) / metres], 0.75);
}

describe('GeoJSON', () => {
  test('is in its place from a URL, after setData and updateData, and comes back as it was given', async () => {
    const data = collectionOf(featureOf('Point', NUUK, {}, 1));
    it.files['dot.json'] = data;
    await open(styleOf({ dot: { type: 'geojson', data: `${it.url}/files/dot.json` } }, [dotsOf('dot')]), 'EPSG:3413');
    await expectDot(NUUK, 'EPSG:3413');
    expect(await it.page.evaluate(() => map.getSource('dot').getData())).toEqual(data);

    const change = (method, given) =>
      it.page.evaluate(
        async ([method, given]) => void (await map.getSource('dot')[method](given), await idle(map)),
        [method, given],
      );
    await change('setData', collectionOf(featureOf('Point', [-45, 66], {}, 1)));
    await expectDot([-45, 66], 'EPSG:3413');
    await change('updateData', { update: [{ id: 1, newGeometry: { type: 'Point', coordinates: [-55, 67] } }] });
    await expectDot([-55, 67], 'EPSG:3413');
    expect(it.messages).toEqual([]);
  });

  test('that is added later curves its edges, and hides what is behind a globe', async () => {
    await open(styleOf({}, []), GLOBE, [10, 55], 30_000);
    const cap = featureOf('Polygon', [boxRing(-180, 80, 180, 90)]);
    await it.page.evaluate(
      async (data) => {
        map.addSource('added', { type: 'geojson', data });
        map.addLayer({ id: 'cap', type: 'fill', source: 'added', paint: { 'fill-color': 'blue' } });
        map.addLayer({
          id: 'far',
          type: 'circle',
          source: 'added',
          filter: ['has', 'far'],
          paint: { 'circle-color': 'red' },
        });
        await idle(map);
      },
      collectionOf(cap, featureOf('Point', [-170, -50], { far: true })),
    );
    // The parallel is a circle of 1111 km in radius, seen from 35° off its axis.
    const area = Math.PI * (1111 / 30) ** 2 * Math.cos((35 * Math.PI) / 180);
    expectNear([await countPixels(it.page, ({ red, blue }) => blue - red > 127)], [area], 0.05 * area);
    expect(await countPixels(it.page, ({ red, blue }) => red - blue > 30)).toBe(0);
    expect(it.messages).toEqual([]);
  });

  test('is left out with a warning where a content security policy forbids our script', async () => {
    await it.page.evaluate(() => {
      const policy = {
        httpEquiv: 'Content-Security-Policy',
        content: "script-src http: 'unsafe-eval'; worker-src http: blob:",
      };
      document.head.append(Object.assign(document.createElement('meta'), policy));
    });
    const style = vectorStyle({ url: `${it.at(NUUK)}/tiles.json` });
    style.sources.refused = { type: 'geojson', data: featureOf('Point', CENTRE) };
    await open({ ...style, layers: [...LAYERS, dotsOf('refused')] }, 'EPSG:3413');
    await expectDot(NUUK, 'EPSG:3413');
    expect(it.messages).toContainEqual(expect.stringMatching(/"refused".*left out.*blob:/));
  });

  test('is clustered, and the leaves of a cluster are where they were', async () => {
    const data = collectionOf(featureOf('Point', NUUK), featureOf('Point', [NUUK[0] + 0.01, NUUK[1]]));
    await open(styleOf({ dots: { type: 'geojson', data, cluster: true } }, [dotsOf('dots')]), 'EPSG:3413');
    const leaves = await it.page.evaluate(() => {
      const [cluster] = map.queryRenderedFeatures();
      return map.getSource('dots').getClusterLeaves(cluster.properties.cluster_id, 9, 0);
    });
    const places = leaves.map(({ geometry }) => geometry.coordinates).sort(([a], [b]) => a - b);
    expectNear(places.flat(), [...NUUK, NUUK[0] + 0.01, NUUK[1]], 1e-6);
  });
});

test('a raster source is in its place, and reaches the pole', async () => {
  const picture = { type: 'raster', tiles: [`${it.at(NUUK)}/{z}/{x}/{y}.png`], tileSize: 256, maxzoom: 9 };
  const layer = { id: 'picture', type: 'raster', source: 'picture', paint: { 'raster-fade-duration': 0 } };
  await open(styleOf({ picture }, [layer]), 'EPSG:3413');
  await expectDot(NUUK, 'EPSG:3413');
  expect(new Set(it.requests.map(({ url }) => url)).size).toBe(it.requests.length);
  await it.page.evaluate(() => idle(map.jumpTo({ center: [20, 89] })).then(() => {}));
  expect(await countNotBlue(it.page)).toBe(0);
});

test('a pmtiles:// source is read through the protocol that the page has registered', async () => {
  it.files['sea.pmtiles'] = pmTilesOf(seaWithDot(NUUK)(0, 0, 0));
  await it.page.evaluate(() => maplibre.addProtocol('pmtiles', new Protocol().tile));
  await open(vectorStyle({ url: `pmtiles://${it.url}/files/sea.pmtiles` }), 'EPSG:3413');
  await expectDot(NUUK, 'EPSG:3413');
});

test.each([
  ['feet', FEET, [-71.06, 42.36], ([x, y]) => [(x * 1200) / 3937, (y * 1200) / 3937]],
  ['westings and southings', 'EPSG:2053', [28.05, -26.2], ([west, south]) => [-west, -south]],
  ['degrees', 'EPSG:4326', [28.05, -26.2], (place) => place.map((degrees) => (degrees * Math.PI * 6378137) / 180)],
])('a grid in %s is right', async (_, crs, near, toMetres) => {
  const place = onLattice(near);
  const centre = [place[0] + 0.1, place[1] - 0.05];
  await open(`${it.at(place)}/style.json`, crs, centre, 100);
  await expectDot(place, crs, { centre, metres: 100, toMetres });
});

test('a query finds a feature with its id, its properties and its place', async () => {
  await open(`${it.at(NUUK)}/style.json`, 'EPSG:3413', CENTRE, 500);
  const found = await it.page.evaluate(
    (place) => map.queryRenderedFeatures(map.project(place), { layers: ['dot'] }).map((one) => one.toJSON()),
    NUUK,
  );
  expect(found).toMatchObject([{ id: 7, properties: { name: 'the dot' } }]);
  expectNear(found[0].geometry.coordinates, NUUK, 0.005);
});

test("transformRequest sees the style, the TileJSON and each tile, and the map's own reaches the tiles", async () => {
  await it.page.evaluate(() => {
    window.warpOptions = { transformRequest: (url, type) => ({ url, headers: { 'x-kind': type } }) };
  });
  await open(`${it.at(NUUK)}/style.json`, 'EPSG:3413');
  expect([...new Set(it.requests.splice(0).map(({ headers }) => headers['x-kind']))]).toEqual([
    'Style',
    'Source',
    'Tile',
  ]);

  await it.page.evaluate(() => {
    map.remove();
    window.warpOptions = {};
    const withKey = (url) => ({ url: `${url}?key=1`, headers: { 'x-kind': 'map' } });
    window.mapOptions = { transformRequest: (url) => (url.includes('127.0.0.1') ? withKey(url) : undefined) };
  });
  await open(vectorStyle({ tiles: [`${it.at(NUUK)}/{z}/{x}/{y}.pbf`] }), 'EPSG:3413');
  await expectDot(NUUK, 'EPSG:3413');
  expect(it.requests.filter(({ url, headers }) => !url.endsWith('?key=1') || headers['x-kind'] !== 'map')).toEqual([]);
});

test('the sprite and the glyphs load from beside the style, and the attribution shows', async () => {
  const layout = { 'icon-image': 'pin', 'text-field': 'a', 'text-font': ['Plain'], 'text-optional': true };
  const label = { id: 'label', type: 'symbol', source: 'tiles', 'source-layer': 'dot', layout };
  const tiles = { type: 'vector', url: `../${NUUK}/tiles.json` };
  it.files['style.json'] = styleOf({ tiles }, [label], { sprite: 'sprite', glyphs: '{fontstack}/{range}.pbf' });
  it.files['sprite.json'] = { pin: { x: 0, y: 0, width: 10, height: 10, pixelRatio: 1 } };
  it.files['sprite.png'] = new Uint8Array(await (await fetch(`${it.at([0, 0])}/0/0/0.png`)).arrayBuffer());
  await it.page.evaluate(() => void (window.mapOptions = { attributionControl: { compact: false } }));
  await open(`${it.url}/files/style.json`, 'EPSG:3413');
  expect(await countPixels(it.page, ({ red, blue }) => blue - red > 127)).toBeGreaterThan(50);
  expect(it.requests.map(({ url }) => url)).toContain('/files/Plain/0-255.pbf');
  expect(await it.page.textContent('.maplibregl-ctrl-attrib')).toContain('Made for a test');
});

test('a change of CRS moves tiles and GeoJSON, from the first style or from the one that the map has', async () => {
  const style = vectorStyle({ url: `${it.at(NUUK)}/tiles.json` });
  style.sources.same = { type: 'geojson', data: featureOf('Point', NUUK) };
  style.layers = [...LAYERS, dotsOf('same')];
  await open(style, 'EPSG:3413');
  for (const [crs, given] of [['EPSG:3035', style], ['EPSG:8857'], ['EPSG:3413']]) {
    await it.page.evaluate(
      async ([text, given]) => {
        map.setStyle(await warpStyle(given ?? JSON.parse(JSON.stringify(map.getStyle())), crsFrom(text)));
        await idle(map.jumpTo({ zoom: zoomFor(crsFrom(text)) }));
      },
      [crs, given],
    );
    await expectDot(NUUK, crs);
    expect(await it.page.evaluate(() => map.queryRenderedFeatures({ layers: ['dot', 'dots'] }).length)).toBe(2);
  }
  expect(it.messages).toEqual([]);
});

test('two maps on a page each open on the home of their own CRS', async () => {
  const paris = onLattice([2.3, 48.9]);
  const centres = await it.page.evaluate(
    async (url) => {
      document.body.innerHTML = '<div id="a" style="height:240px"></div><div id="b" style="height:240px"></div>';
      const maps = [
        newGlMap(await warpStyle(url, crsFrom('EPSG:27572')), { container: 'a' }),
        newGlMap(behindProxy(await warpStyle(url, behindProxy(crsFrom('EPSG:3031')))), { container: 'b' }),
      ];
      await Promise.all(maps.map((map) => once(map, 'idle')));
      return maps.map((map) => map.getCenter().toArray());
    },
    `${it.at(paris)}/style.json`,
  );
  expectNear(centres[0], [2, 46.7], 1);
  expectNear([centres[1][1]], [-90], 0.01);
  const pixels = await screenPixels(it.page);
  const seaIn = (half) => pixels.filter(({ y, red, blue }) => y >> 0 === half && blue - red > 100).length;
  expect([seaIn(230), seaIn(470)]).toEqual([640, 640]);
});

test('a layer appears at the ground scale at which it would in Web Mercator', async () => {
  const centre = onLattice([2.3, 46.8]);
  const style = vectorStyle({ url: `${it.at(centre)}/tiles.json` });
  style.layers = [{ ...LAYERS[3], minzoom: 8 }];
  const metresAtZoom8 = (40_075_017 * Math.cos((46.8 * Math.PI) / 180)) / 512 / 2 ** 8;
  await open(style, 'EPSG:27572', centre, 1.05 * metresAtZoom8);
  const dots = () => it.page.evaluate(() => map.queryRenderedFeatures().length);
  expect(await dots()).toBe(0);
  await it.page.evaluate(() => idle(map.setZoom(map.getZoom() + Math.log2(1.1))).then(() => {}));
  expect(await dots()).toBe(1);
});

test('what cannot be shown is left out with a warning that names it, and the rest is drawn', async () => {
  const style = vectorStyle({ url: `${it.at(NUUK)}/tiles.json` });
  const lost = {
    heights: { type: 'raster-dem', tiles: [`${it.url}/files/{z}/{x}/{y}.png`] },
    photo: { type: 'image', url: `${it.url}/files/photo.png`, coordinates: boxRing(0, 0, 1, 1).slice(1) },
    columns: { type: 'vector', tiles: [`${it.url}/files/{z}/{x}/{y}.mlt`], encoding: 'mlt' },
    gone: { type: 'vector', url: `${it.url}/files/gone.json?key=secret` },
    archive: { type: 'vector', url: 'pmtiles://world.pmtiles' },
  };
  const inside = ['within', { type: 'Polygon', coordinates: [boxRing(0, 0, 1, 1)] }];
  const shade = { id: 'shade', type: 'hillshade', source: 'heights' };
  const layers = [...LAYERS, shade, { ...LAYERS[3], id: 'inside', filter: inside }];
  await open(styleOf({ ...style.sources, ...lost }, layers, { terrain: { source: 'heights' } }), 'EPSG:3413');
  await expectDot(NUUK, 'EPSG:3413');
  const expected = [/"heights".*raster-dem/, /"photo".*image/, /"columns".*MLT/, /"gone".*gone.json": HTTP 404/];
  expected.push(/"archive".*addProtocol\("pmtiles"/, /terrain/, /"inside".*within/);
  expect(it.messages).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
});

test('a damaged tile is reported by name', async () => {
  it.files['0/0/0.pbf'] = new TextEncoder().encode('<html>Not a tile</html>');
  await open(vectorStyle({ tiles: [`${it.url}/files/{z}/{x}/{y}.pbf`], maxzoom: 0 }), 'EPSG:3413');
  expect(it.messages).toEqual([expect.stringMatching(/prjkit: .*0\/0\/0/)]);
});

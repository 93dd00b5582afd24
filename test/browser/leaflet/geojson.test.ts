import { describe, expect, test } from 'vitest';
import { expectNear, useProj } from '../../support/expect.js';
import { EIFFEL, EIFFEL_LAMBERT } from '../../support/texts.js';
import { expectDotAt, useMapPage, VERSIONS } from '../support/browser.js';

const proj = useProj();
const feature = (type, coordinates, name) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type, coordinates },
});
const collection = (features, name) => ({
  type: 'FeatureCollection',
  ...(name && { crs: { type: 'name', properties: { name } } }),
  features,
});
const square = ([x, y], half) => [
  [
    [x - half, y - half],
    [x + half, y - half],
    [x + half, y + half],
    [x - half, y + half],
    [x - half, y - half],
  ],
];
/** Ten millionths of a degree are about a centimetre. */
const CENTIMETRE = 1e-7;

describe.each(VERSIONS.leaflet)('%s', (_, alias) => {
  const it = useMapPage(alias, 'leaflet-page.js');
  const run = (inPage, argument) => it.page.evaluate(inPage, argument);

  /** What a layer makes of some data on a map, with all that it wrote to the console. */
  const show = (data, mapCode, dataCode) =>
    run(
      ([data, mapCode, dataCode]) => {
        const said = [];
        console.warn = (message) => said.push(message);
        const map = new ProjectedMap(document.createElement('div'), { crs: crsOf(mapCode), center: [48, 2], zoom: 3 });
        const layer = new ProjectedGeoJson(data, { dataCrs: dataCode && lookup(dataCode) }).addTo(map);
        const places = layer.getLayers().map((marker) => marker.getLatLng());
        const points = places.flatMap((place) => onPlane(map, place));
        return { places: places.flatMap(({ lng, lat }) => [lng, lat]), points, said, warnings: layer.warnings };
      },
      [data, mapCode, dataCode],
    );

  test.each(['the layer', 'its bounds'])('fitting %s gives a map its first view', async (form) => {
    const data = collection([feature('Polygon', square(EIFFEL_LAMBERT, 1000)), feature('Point', EIFFEL_LAMBERT)]);
    const box = await run(
      ([data, form]) => {
        const map = new ProjectedMap('map', { ...BARE, crs: crsOf(27572), zoomSnap: 0 });
        const style = ({ geometry }) => (geometry.type === 'Polygon' ? { stroke: false } : {});
        const layer = new ProjectedGeoJson(data, { dataCrs: lookup(27572), pointToLayer: asDot, style });
        map.fitBounds(form === 'the layer' ? layer : layer.getBounds()).addLayer(layer);
        return drawnBox(layer.getLayers()[0]);
      },
      [data, form],
    );
    expectNear(box, [320, 240, 240, 240], 1.5);
    await expectDotAt(it.page, [320, 240]);
  });

  test('in a cluster group its points are clustered, and its shapes are cut for the map', async () => {
    const points = Array.from({ length: 30 }, (_, k) => feature('Point', [k / 100, -85]));
    const parallel = feature('LineString', [
      [-90, -80],
      [0, -80],
      [90, -80],
    ]);
    const found = await run(
      (data) => {
        const map = new ProjectedMap('map', { crs: crsOf(3031, { resolutions: [8000] }), maxZoom: 9 }).setView(
          [-90, 0],
          0,
        );
        const layer = new ProjectedGeoJson(data);
        new MarkerClusterGroup().addLayer(layer).addTo(map);
        const vertices = layer.getLayers().at(-1).getLatLngs().flat();
        return { label: document.querySelector('.marker-cluster').textContent, lats: vertices.map(({ lat }) => lat) };
      },
      collection([...points, parallel]),
    );
    expect([found.label, found.lats.length > 50]).toEqual(['30', true]);
    expectNear([Math.min(...found.lats), Math.max(...found.lats)], [-80, -80], CENTIMETRE);
  });

  test('features are made once, keep their style, and are held back while they are off the map', async () => {
    const data = collection([
      feature('Polygon', square([0, 80], 2), 'north'),
      feature('Polygon', square([0, -80], 2), 'south'),
      feature('Point', [0, 85], 'gone'),
      feature(
        'MultiPoint',
        [
          [0, 80],
          [0, -80],
          [10, -80],
        ],
        'both',
      ),
    ]);
    const found = await run((data) => {
      const made = {};
      const onEachFeature = ({ properties: { name } }, layer) => {
        made[name] = made[name] ? 'twice' : layer.bindTooltip(name, { permanent: name !== 'both' });
      };
      const layer = new ProjectedGeoJson(data, { onEachFeature, pointToLayer: asDot });
      const shown = () => [
        Object.keys(made).filter((name) => layer.hasLayer(made[name])),
        made.both.getLayers().length,
      ];
      const states = [shown()];
      const map = new ProjectedMap('map', { crs: crsOf(3031) }).fitHome().addLayer(layer);
      states.push(shown());
      layer.setStyle({ color: 'green' }).removeLayer(made.gone);
      map.setCrs(crsOf(3413));
      states.push(shown());
      return { states, colour: made.north.getElement().getAttribute('stroke') };
    }, data);
    expect(found).toEqual({
      states: [
        [['north', 'south', 'gone', 'both'], 3],
        [['south', 'both'], 2],
        [['north', 'both'], 1],
      ],
      colour: 'green',
    });
  });

  test("the crs member is used when it names a built-in CRS or the map's, unless dataCrs is given", async () => {
    const [mercator] = await proj.transform('EPSG:4326', 'EPSG:3857', [EIFFEL]);
    const [krovak] = await proj.transform('EPSG:4156', 'EPSG:5513', [[15, 50]]);
    const cases = [
      [mercator, 'urn:ogc:def:crs:EPSG::3857', 2154],
      [EIFFEL, 'urn:ogc:def:crs:OGC:1.3:CRS84', 2154],
      [EIFFEL_LAMBERT, 'urn:ogc:def:crs:EPSG::27572', 27572],
      [EIFFEL_LAMBERT, 'http://www.opengis.net/def/crs/EPSG/0/27572', 27572],
      [EIFFEL_LAMBERT, 'EPSG:3857', 'EPSG3857', 27572],
    ];
    for (const [position, name, mapCode, dataCode] of cases) {
      const { places, said } = await show(collection([feature('Point', position)], name), mapCode, dataCode);
      expectNear(places, EIFFEL, CENTIMETRE);
      expect([places.length, said]).toEqual([2, []]);
    }
    // A grid of southings and westings, which the map turns north up.
    const { points } = await show(collection([feature('Point', krovak)], 'EPSG:5513'), 5513);
    expectNear(points, [-krovak[1], -krovak[0]], 0.01);
  });

  test('data that cannot be placed says why, once, and throws nothing', async () => {
    const other = await show(collection([feature('Point', EIFFEL_LAMBERT)], 'urn:ogc:def:crs:EPSG::27572'), 2154);
    const metres = await show(collection([feature('Point', EIFFEL_LAMBERT)]), 2154);
    const degrees = await show(collection([feature('Point', EIFFEL)], 'urn:ogc:def:crs:EPSG::4171'), 2154);
    expect(other).toMatchObject({ places: [], said: [expect.stringMatching(/not drawn.*dataCrs.*lookup\(27572\)/)] });
    expect(metres).toMatchObject({ places: [], said: [expect.stringMatching(/longitude and latitude.*dataCrs/)] });
    expect(degrees).toMatchObject({ said: [expect.stringMatching(/as if in WGS 84.*lookup\(4171\)/)] });
    expectNear(degrees.places, EIFFEL, CENTIMETRE);
    expect(metres.said).toEqual(metres.warnings.map((warning) => `prjkit: ${warning}`));
  });

  describe('ED50, which has many shifts', () => {
    const MADRID = [440000, 4474000];
    /** EPSG's shift for mainland Spain without its north-west. */
    const SPAIN = '+proj=utm +zone=30 +ellps=intl +towgs84=-131,-100.3,-163.4,-1.244,-0.020,-1.144,9.39 +type=crs';

    test('the shift is the one for where the data lies, and later data shares it', async () => {
      const inNorthSea = [600000, 6200000];
      const expected = await proj.transform(SPAIN, 'EPSG:4326', [MADRID, inNorthSea]);
      const places = await run(
        (data) => {
          const layer = new ProjectedGeoJson(data[0], { dataCrs: toWkt(lookup(23030), 'esri') });
          layer.addTo(new L.Map('map').setView([40, -3], 5)).addData(data[1]);
          return layer.toGeoJSON(false).features.flatMap(({ geometry }) => geometry.coordinates);
        },
        [MADRID, inNorthSea].map((position) => feature('Point', position)),
      );
      expectNear(places, expected.flat(), CENTIMETRE);
    });

    test("data in the map's own datum gets none, in a cluster group too", async () => {
      const [inZone29] = await proj.transform('EPSG:23030', 'EPSG:23029', [MADRID]);
      const data = collection([feature('Point', MADRID), feature('LineString', [MADRID, [440010, 4474000]])]);
      const points = await run((data) => {
        const [crs, dataCrs] = [23029, 23030].map((code) => toWkt(lookup(code), 'esri'));
        const map = new ProjectedMap('map', { crs: toLeafletCrs(crs), maxZoom: 18 }).setView([40.4, -3.7], 10);
        const [direct, clustered] = [data, data.features[0]].map((given) => new ProjectedGeoJson(given, { dataCrs }));
        map.addLayer(direct).addLayer(new MarkerClusterGroup().addLayer(clustered));
        const [marker, line] = direct.getLayers();
        const { x, y } = map.options.crs.project(clustered.getLayers()[0].getLatLng());
        return [onPlane(map, marker.getLatLng()), onPlane(map, line.getLatLngs()[0]), [x, y]];
      }, data);
      for (const point of points) expectNear(point, inZone29, 0.01);
    });

    test('data in WGS 84 lands on a marker at the same place', async () => {
      const [feature, marker] = await run(() => {
        const map = new ProjectedMap('map', { crs: toLeafletCrs(toWkt(lookup(23030), 'esri')) }).setView([40, -3], 22);
        const [dot] = new ProjectedGeoJson({ type: 'Point', coordinates: [-3, 40] }).addTo(map).getLayers();
        return [dot.getLatLng(), [40, -3]].map((place) => Object.values(map.project(place)));
      });
      expectNear(feature, marker, 0.5);
    });
  });
});

// Vector tiles of Natural Earth's countries, in Web Mercator like any other basemap's, so that the demo has one offline.
import { createRequire } from 'node:module';
import GeoJsonVt from 'geojson-vt';
import polylabel from 'polylabel';
import { feature, mesh } from 'topojson-client';
import vtPbf from 'vt-pbf';
import { transformGeoJson } from '../../src/index.ts';

/** The scale of Natural Earth for each zoom. At the last one, a tile's grid of 300 m is finer than the data. */
const SCALES = ['50m', '50m', '50m', '50m', '10m', '10m'];
/** Web Mercator ends at 85.05°. Antarctica's coast is kept clear of that, or the sea would run on to the pole there. */
const LAST_COAST = -84.8;

/** With the zoom from which each is shown. */
const SEAS = [
  ['Arctic Ocean', -160, 83, 0],
  ['Atlantic Ocean', -40, 32, 0],
  ['Atlantic Ocean', -15, -25, 0],
  ['Pacific Ocean', -150, 22, 0],
  ['Pacific Ocean', -125, -28, 0],
  ['Indian Ocean', 80, -22, 0],
  ['Southern Ocean', 25, -62, 0],
  ['Barents Sea', 40, 74, 1],
  ['Beaufort Sea', -140, 73, 1],
  ['Bering Sea', -178, 58, 1],
  ['Laptev Sea', 125, 76.5, 1],
  ['Norwegian Sea', 2, 68, 1],
  ['Baffin Bay', -67, 73.5, 1],
  ['Weddell Sea', -42, -72, 1],
  ['Ross Sea', -175, -74.5, 1],
  ['Amundsen Sea', -112, -71, 1],
  ['Caribbean Sea', -75, 15, 2],
  ['Arabian Sea', 64, 14, 2],
  ['Mediterranean Sea', 18.5, 34.8, 2],
  ['North Sea', 3, 56, 3],
  ['Black Sea', 34, 43.2, 3],
  ['Bay of Biscay', -4.5, 45.3, 3],
];

const atlasAt = (scale) => createRequire(import.meta.url)(`world-atlas/countries-${scale}.json`);
const featureOf = (geometry, properties = {}) => ({ type: 'Feature', geometry, properties });
const label = (name, coordinates, zoom) => featureOf({ type: 'Point', coordinates }, { name, zoom });
const polygonsOf = ({ type, coordinates }) => (type === 'Polygon' ? [coordinates] : coordinates);

/** The atlas lets a ring cross the antimeridian or go round the pole, and geojson-vt needs it cut there. */
const cut = (geometry) => featureOf(transformGeoJson(geometry, 'CRS:84', 'EPSG:4326', { tolerance: 1000 }));

function landOf(atlas) {
  const rings = polygonsOf(feature(atlas, atlas.objects.land).features[0].geometry);
  for (const position of rings.flat(2)) if (position[1] > -89.9) position[1] = Math.max(position[1], LAST_COAST);
  return rings.map((coordinates) => cut({ type: 'Polygon', coordinates }));
}

/** A name goes where its country has most room, and shows from the zoom at which that is some pixels wide. */
function countryLabels(atlas) {
  return feature(atlas, atlas.objects.countries).features.map(({ geometry, properties: { name } }) => {
    if (name === 'Antarctica') return label(name, [70, -81], 0);
    const places = polygonsOf(cut(geometry).geometry).map((rings) => {
      // Squeezed, so that a degree is as long each way.
      const squeeze = Math.cos((rings[0][0][1] * Math.PI) / 180);
      const found = polylabel(
        rings.map((ring) => ring.map(([x, y]) => [x * squeeze, y])),
        0.05,
      );
      return { at: [found[0] / squeeze, found[1]], room: found.distance, squeeze };
    });
    const { at, room, squeeze } = places.reduce((best, place) => (place.room > best.room ? place : best));
    return label(name, at, Math.max(0, Math.min(5, Math.log2((8 * squeeze) / room))));
  });
}

function indexesAt(scale, labels) {
  const atlas = atlasAt(scale);
  const world = [-180, 180, 180, -180, -180].map((longitude, k) => [longitude, k & 2 ? 90 : -90]);
  const layers = {
    sea: [featureOf({ type: 'Polygon', coordinates: [world] })],
    land: landOf(atlas),
    borders: [cut(mesh(atlas, atlas.objects.countries, (one, other) => one !== other))],
    ...labels,
  };
  const options = { maxZoom: SCALES.length - 1, tolerance: 2 };
  return Object.entries(layers).map(([name, features]) => [
    name,
    new GeoJsonVt({ type: 'FeatureCollection', features }, options),
  ]);
}

export function countryTiles() {
  const labels = {
    countries: countryLabels(atlasAt('50m')),
    seas: SEAS.map(([name, longitude, latitude, zoom]) => label(name, [longitude, latitude], zoom)),
  };
  const indexes = new Map([...new Set(SCALES)].map((scale) => [scale, indexesAt(scale, labels)]));
  const tiles = new Map();
  for (const [z, scale] of SCALES.entries()) {
    for (let k = 0; k < 4 ** z; k++) {
      const [x, y] = [k % 2 ** z, k >> z];
      const layers = indexes.get(scale).map(([name, index]) => [name, index.getTile(z, x, y)]);
      const filled = Object.fromEntries(layers.filter(([, tile]) => tile?.features.length > 0));
      tiles.set(`${z}/${x}/${y}.pbf`, vtPbf.fromGeojsonVt(filled, { version: 2 }));
    }
  }
  return tiles;
}

// Web Mercator vector tiles for tests, cut by geojson-vt and written by vt-pbf, with buffers as real tiles have.
import { VectorTile } from '@mapbox/vector-tile';
import GeoJsonVt from 'geojson-vt';
import { createRequire } from 'node:module';
import { PbfReader } from 'pbf';
import { feature, mesh } from 'topojson-client';
import vtPbf from 'vt-pbf';

/** Gives the bytes of a tile, or undefined for an empty one. `layers` holds GeoJSON by layer name. */
export function tilesOf(layers, options = {}) {
  const settings = { maxZoom: 22, indexMaxZoom: 0, buffer: 64, extent: 4096, tolerance: 1, ...options };
  const indexes = Object.entries(layers).map(([name, geojson]) => [name, new GeoJsonVt(geojson, settings)]);
  return (z, x, y) => {
    const cut = indexes.map(([name, index]) => [name, index.getTile(z, x, y)]);
    const filled = cut.filter(([, tile]) => tile?.features.length);
    if (!filled.length) return undefined;
    return new Uint8Array(vtPbf.fromGeojsonVt(Object.fromEntries(filled), { version: 2, extent: settings.extent }));
  };
}

export const featureOf = (type, coordinates, properties = {}, id = undefined) => ({
  type: 'Feature',
  id,
  properties,
  geometry: { type, coordinates },
});

export const collectionOf = (...features) => ({ type: 'FeatureCollection', features });

/** A closed ring. */
export const boxRing = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

export const PLACES = {
  Paris: [2.3522, 48.8566],
  Brest: [-4.4861, 48.3904],
  Berlin: [13.405, 52.52],
  Reykjavik: [-21.9426, 64.1466],
  Longyearbyen: [15.6267, 78.2232],
  Nuuk: [-51.7216, 64.1835],
  Anadyr: [177.5103, 64.7337],
  Boston: [-71.0589, 42.3601],
  Quito: [-78.4678, -0.1807],
  Nairobi: [36.8219, -1.2921],
  Tokyo: [139.6917, 35.6895],
  Suva: [178.4419, -18.1416],
  Ushuaia: [-68.303, -54.8019],
  McMurdo: [166.6682, -77.846],
  Rothera: [-68.1274, -67.5681],
};

/** world-atlas's rings step over the antimeridian. Here they run on past it, and Antarctica is closed along the pole. */
function flattened(ring) {
  let previous = ring[0][0];
  const line = ring.map(([longitude, latitude]) => {
    previous = longitude + 360 * Math.round((previous - longitude) / 360);
    return [previous, latitude];
  });
  const [start, end] = [line[0], line.at(-1)];
  return Math.abs(end[0] - start[0]) < 180 ? line : [...line, [end[0], -90], [start[0], -90], start];
}

const polygonsOf = ({ type, coordinates }) =>
  (type === 'Polygon' ? [coordinates] : coordinates).map((rings) => rings.map(flattened));

/** The world's box with the land as holes, which are pressed flat where they pass the antimeridian. */
function seaAround(coasts) {
  const holes = [-360, 0, 360].flatMap((turn) =>
    coasts
      .filter((coast) => coast.some(([longitude]) => Math.abs(longitude + turn) < 179.999))
      .map((coast) =>
        coast.map(([longitude, latitude]) => [Math.max(-180, Math.min(180, longitude + turn)), latitude]),
      ),
  );
  return [boxRing(-180, -90, 180, 90), ...holes];
}

/** GeoJSON by layer, in a schema like OpenMapTiles'. The sea has no id, as in real tiles. */
export function worldLayers() {
  const atlas = createRequire(import.meta.url)('world-atlas/countries-110m.json');
  const land = polygonsOf(feature(atlas, atlas.objects.land).features[0].geometry);
  const countries = feature(atlas, atlas.objects.countries).features;
  const isIce = ({ properties }) => ['Antarctica', 'Greenland'].includes(properties.name);
  const borders = mesh(atlas, atlas.objects.countries, (one, other) => one !== other).coordinates;
  const sea = featureOf('Polygon', seaAround(land.map(([coast]) => coast)), { class: 'ocean' });
  const lakes = land.flatMap(([, ...holes]) => holes).map((ring) => featureOf('Polygon', [ring], { class: 'lake' }));
  return {
    water: collectionOf(sea, ...lakes),
    landcover: collectionOf(
      ...countries
        .filter(isIce)
        .map(({ geometry }) => featureOf('MultiPolygon', polygonsOf(geometry), { class: 'ice', subclass: 'glacier' })),
    ),
    country: collectionOf(
      ...countries.map(({ geometry, properties }, k) =>
        featureOf('MultiPolygon', polygonsOf(geometry), properties, k + 1),
      ),
    ),
    boundary: collectionOf(...borders.map((line) => featureOf('LineString', line, { admin_level: 2 }))),
    place: collectionOf(
      ...Object.entries(PLACES).map(([name, at], k) => featureOf('Point', at, { class: 'city', name }, k + 1)),
    ),
  };
}

let world;

/** A tile of `worldLayers`, at any zoom. */
export const worldTile = (z, x, y) => (world ??= tilesOf(worldLayers()))(z, x, y);

/** The layers of a tile by name, each a list of features whose `parts` are lists of [x, y] in shares of the tile. */
export function decodeTile(bytes) {
  const layers = Object.entries(new VectorTile(new PbfReader(bytes)).layers).map(([name, layer]) => [
    name,
    Array.from({ length: layer.length }, (_, k) => {
      const one = layer.feature(k);
      const parts = one.loadGeometry().map((part) => part.map(({ x, y }) => [x / layer.extent, y / layer.extent]));
      return { id: one.id, type: one.type, properties: { ...one.properties }, parts };
    }),
  ]);
  return Object.fromEntries(layers);
}

/**
 * A tile written as given, for what geojson-vt would not make. `layers` holds lists of `{ id, type, tags, geometry }` by
 * name, where a geometry is a list of points, or of lines or rings, in the tile's units.
 */
export function rawTile(layers, extent = 4096) {
  const tiles = Object.entries(layers).map(([name, features]) => [name, { features }]);
  return new Uint8Array(vtPbf.fromGeojsonVt(Object.fromEntries(tiles), { version: 2, extent }));
}

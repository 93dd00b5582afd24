// Re-cutting vector tiles, beside decoding and encoding the same tiles with @mapbox/vector-tile and vt-pbf.
// With VECTOR_TILES set to a folder of {z}/{x}/{y}.pbf, that is timed too, at each zoom that it has.
import { VectorTile } from '@mapbox/vector-tile';
import GeoJsonVt from 'geojson-vt';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PbfReader } from 'pbf';
import { feature } from 'topojson-client';
import vtPbf from 'vt-pbf';
import { lookup } from '../../dist/src/epsg/index.js';
import { createTransform, parseCrs } from '../../dist/src/index.js';
import { warpVectorTiles } from '../../dist/src/vector/index.js';
import { scatter, show } from './timing.js';

const ROUNDS = 15;
const EQUATOR = 40_075_017;
const PARIS = [2.2, 48.75, 2.55, 48.98];
const WORLD_MAPS = [3413, 3031, 3035, 27572, 8857].map(lookup).concat(parseCrs('+proj=ortho +lat_0=50 +datum=WGS84'));

function cutter(layers) {
  const indexes = Object.entries(layers).map(([name, features]) => [
    name,
    new GeoJsonVt({ type: 'FeatureCollection', features }),
  ]);
  return (z, x, y) => {
    const tiles = indexes.map(([name, index]) => [name, index.getTile(z, x, y)]).filter(([, tile]) => tile);
    return vtPbf.fromGeojsonVt(Object.fromEntries(tiles), { version: 2 });
  };
}

function countries() {
  const atlas = createRequire(import.meta.url)('world-atlas/countries-50m.json');
  return cutter({ country: feature(atlas, atlas.objects.countries).features });
}

/** Short streets and small blocks, as dense as a city's at zoom 12. */
function city() {
  const places = scatter(PARIS, 30_000);
  const [roads, blocks] = [[], []];
  for (let k = 0; k < places.length; k += 2) {
    const around = (count, turn) =>
      Array.from({ length: count }, (_, n) => [
        places[k] + 2e-3 * Math.cos(k + n * turn),
        places[k + 1] + 1e-3 * Math.sin(k + n * turn),
      ]);
    const ring = around(6, Math.PI / 3);
    const [list, geometry] =
      k % 10
        ? [roads, { type: 'LineString', coordinates: around(5, 0.5) }]
        : [blocks, { type: 'Polygon', coordinates: [[...ring, ring[0]]] }];
    list.push({ type: 'Feature', id: k, properties: { class: `kind ${k % 14}`, oneway: k % 3 }, geometry });
  }
  return cutter({ landuse: blocks, transportation: roads });
}

/** The tiles of a folder, and the area in degrees that it has at each zoom. */
function folder(path) {
  const file = (z, x, y) => `${path}/${z}/${x}/${y}.pbf`;
  const numbersIn = (directory) => readdirSync(directory).map(parseFloat).filter(Number.isInteger);
  const levels = numbersIn(path).map((z) => {
    const columns = numbersIn(`${path}/${z}`);
    const rows = numbersIn(`${path}/${z}/${columns[0]}`);
    const longitude = (x) => (360 * x) / 2 ** z - 180;
    const latitude = (y) => (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / 2 ** z))) * 180) / Math.PI;
    const area = [
      longitude(Math.min(...columns)),
      latitude(Math.max(...rows) + 1),
      longitude(Math.max(...columns) + 1),
      latitude(Math.min(...rows)),
    ];
    return { z, area: columns.length < 2 ** z ? area : undefined };
  });
  return { levels, make: (...tile) => (existsSync(file(...tile)) ? readFileSync(file(...tile)) : undefined) };
}

/** The side of a source tile on the map, at the corner of an area. */
function sideOnMap(crs, [longitude, latitude], zoom) {
  const { meridianScale, parallelScale } = crs.factorsAt([longitude, latitude]);
  return (EQUATOR / 2 ** zoom) * Math.cos((latitude * Math.PI) / 180) * Math.sqrt(meridianScale * parallelScale);
}

async function milliseconds(job) {
  const start = performance.now();
  await job();
  return performance.now() - start;
}

/** Each round starts with an empty cache, and cuts every new tile over the area from one zoom of the source. */
async function compare(make, zoom, crs, area) {
  const made = new Map();
  const getTile = (z, x, y) => {
    if (!made.has(`${x}/${y}`)) made.set(`${x}/${y}`, make(z, x, y));
    return made.get(`${x}/${y}`);
  };
  const [minX, minY, maxX, maxY] = area ? createTransform('CRS:84', crs).forwardExtent(area) : crs.extent;
  async function recut() {
    const warped = await warpVectorTiles({ getTile, minZoom: zoom, maxZoom: zoom }, crs, { bounds: area });
    const z = Math.max(
      0,
      Math.round(area ? Math.log2(warped.width / sideOnMap(crs, area, zoom)) : zoom - warped.zoomShift),
    );
    const [[left, top], side] = [warped.origin, warped.width / 2 ** z];
    const tiles = [];
    for (let y = Math.floor((top - maxY) / side); y < (top - minY) / side; y++)
      for (let x = Math.floor((minX - left) / side); x < (maxX - left) / side; x++) tiles.push(warped.getTile(z, x, y));
    await Promise.all(tiles);
  }
  function rewrite() {
    for (const bytes of made.values()) if (bytes) vtPbf(new VectorTile(new PbfReader(bytes)));
  }
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, await milliseconds(recut));
    theirs = Math.min(theirs, await milliseconds(rewrite));
  }
  const kB = Math.round([...made.values()].reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0) / 1000);
  const rounded = (value) => Number(value.toFixed(1));
  return { kB, 're-cut': rounded(ours), 'decode and encode': rounded(theirs), 'times as long': rounded(ours / theirs) };
}

export async function benchVector() {
  const rows = {};
  async function add(name, make, zoom, maps, area) {
    for (const crs of maps)
      rows[`${name}, zoom ${zoom}, ${crs.code ?? 'globe'}`] = await compare(make, zoom, crs, area);
  }
  await add('A city', city(), 12, [lookup(27572), lookup(3413)], PARIS);
  await add('Countries', countries(), 2, WORLD_MAPS);
  if (process.env.VECTOR_TILES) {
    const { levels, make } = folder(process.env.VECTOR_TILES);
    for (const { z, area } of levels) await add('Your tiles', make, z, [lookup(3413), lookup(8857)], area);
  }
  show('Vector tiles, in ms', rows);
}

// The page's side of geojson-worker.ts: converts the data of GeoJSON sources for MapLibre's workers.
import type { Feature, GeoJSON, Point, Position } from 'geojson';
import type { GeoJSONSourceDiff } from 'maplibre-gl';
import { createTransform, transformGeoJson } from '../../src/running.js';
import { workerScript } from './geojson-worker.js';
import { maplibre } from './maplibre.js';
import { NAME_PREFIX, projectionNamed, type Projection } from './projection.js';

interface Question {
  name: string;
  data?: GeoJSON;
  dataDiff?: GeoJSONSourceDiff;
  points?: Feature<Point>[];
}

/** In MapLibre's identity projection, tile 0 runs from −90 to 90 both ways. */
const HALF_SQUARE = 90;

/** Milliseconds. Workers that cannot start never answer. */
const LONGEST_WAIT = 10_000;

type Coordinates = Position | Coordinates[];

/** Changes the positions in place. */
function moveAll(geojson: GeoJSON | null, move: (position: Position) => Position): void {
  if (!geojson) return;
  const moved = (part: Coordinates): Coordinates =>
    typeof part[0] === 'number' ? move(part as Position) : (part as Coordinates[]).map(moved);
  if (geojson.type === 'Feature') moveAll(geojson.geometry, move);
  else if (geojson.type === 'FeatureCollection') geojson.features.forEach((feature) => moveAll(feature, move));
  else if (geojson.type === 'GeometryCollection') geojson.geometries.forEach((part) => moveAll(part, move));
  else Object.assign(geojson, { coordinates: moved(geojson.coordinates) });
}

function intoSquare<Data extends GeoJSON>(data: Data, { crs, origin, width }: Projection): Data {
  const scale = (2 * HALF_SQUARE) / width;
  const converted = transformGeoJson(data, 'CRS:84', crs, { keepShift: 'both' }) as Data;
  moveAll(converted, ([x, y]) => [(x - origin[0]) * scale - HALF_SQUARE, (y - origin[1]) * scale + HALF_SQUARE]);
  return converted;
}

function diffIntoSquare(diff: GeoJSONSourceDiff, projection: Projection): GeoJSONSourceDiff {
  return {
    ...diff,
    add: diff.add?.map((feature) => intoSquare(feature, projection)),
    update: diff.update?.map((change) => ({
      ...change,
      newGeometry: change.newGeometry && intoSquare(change.newGeometry, projection),
    })),
  };
}

function outOfSquare(features: Feature<Point>[], { crs, origin, width }: Projection): Feature<Point>[] {
  const scale = width / (2 * HALF_SQUARE);
  const toLonLat = createTransform(crs, 'CRS:84', { clamp: true });
  moveAll({ type: 'FeatureCollection', features }, ([x, y]) =>
    toLonLat.forward([origin[0] + (x + HALF_SQUARE) * scale, origin[1] + (y - HALF_SQUARE) * scale]),
  );
  return features;
}

async function answer(_mapId: unknown, question: string): Promise<string> {
  const { name, data, dataDiff, points }: Question = JSON.parse(question);
  const projection = projectionNamed(name)!;
  return JSON.stringify({
    data: data && intoSquare(data, projection),
    dataDiff: dataDiff && diffIntoSquare(dataDiff, projection),
    points: points && outOfSquare(points, projection),
  });
}

async function install(): Promise<void> {
  // The workers would end with the page's last map. The next map's GeoJSON can reach new ones before the script does.
  maplibre.prewarm();
  await maplibre.getGlobalDispatcher().registerMessageHandler(NAME_PREFIX, answer);
  // The URL is kept, since MapLibre loads it again into new workers. With this ending it is imported, not evaluated.
  const url = URL.createObjectURL(new Blob([workerScript(NAME_PREFIX)], { type: 'text/javascript' }));
  await maplibre.importScriptInWorkers(`${url}#.mjs`);
}

let installation: Promise<string | undefined> | undefined;

/** Readies the workers for GeoJSON, once for the page. If that fails, it gives the reason. */
export async function prepareForGeoJson(): Promise<string | undefined> {
  installation ??= install().then(
    () => undefined,
    (error) => `MapLibre's workers refused our script, which needs blob: in a content security policy (${error})`,
  );
  let timer: ReturnType<typeof setTimeout>;
  const silence = new Promise<string>((resolve) => {
    timer = setTimeout(resolve, LONGEST_WAIT, "MapLibre's workers did not start; call setWorkerUrl before warpStyle");
  });
  return Promise.race([installation, silence]).finally(() => clearTimeout(timer));
}

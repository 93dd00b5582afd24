// A CRS as one of MapLibre's projections.
import { createTransform, type Crs } from '../../src/running.js';
import { gridOf } from '../../src/vector/grid.js';
import { homeExtentOf } from '../shared/home.js';
import { fromPlanePlace } from '../shared/plane-place.js';
import { maplibre } from './maplibre.js';

export interface Projection extends ReturnType<typeof gridOf> {
  /** What MapLibre knows it by. */
  readonly name: string;
  /** Counted from 1, in the order of registration. */
  readonly number: number;
  /** Turned north up, if it had westings or southings. */
  readonly crs: Crs;
}

const TILE_SIZE = 512;

/** MapLibre refuses a name a second time, so each CRS is registered once for the whole page. */
const projections: Projection[] = [];

/** Keeps apart the names given by two copies of this module. */
export const PAGE_ID = Math.random().toString(36).slice(2, 8);
export const NAME_PREFIX = `prjkit:${PAGE_ID}-`;

export function projectionNamed(name: string): Projection | undefined {
  return projections.find((projection) => projection.name === name);
}

function register({ name, crs, origin, width }: Projection): void {
  const [clamped, exact] = [true, false].map((clamp) => createTransform('CRS:84', crs, { clamp }));
  // MapLibre takes the units for metres, in the heights of buildings among other things.
  const metres = crs.metresPerUnit;
  maplibre.addProjection({
    name,
    projection: {
      forward: (place) => fromPlanePlace(place) ?? clamped.forward(place).map((value) => value * metres),
      inverse: ([x, y]) => exact.inverse([x / metres, y / metres]),
    },
    tileMatrixSet: { origin: [origin[0] * metres, origin[1] * metres], extentAtZoom0: width * metres },
    // Only with a definition does MapLibre tell its workers the projection. See geojson-worker.ts.
    definition: name,
  });
}

export function projectionFor(native: Crs): Projection {
  const crs = native.northUp();
  const grid = gridOf(crs);
  const isSame = (other: Projection) =>
    other.crs.equals(crs) && other.width === grid.width && other.zoomShift === grid.zoomShift;
  const known = projections.find(isSame);
  if (known) return known;
  const number = projections.length + 1;
  const projection = { ...grid, crs, number, name: NAME_PREFIX + number };
  register(projection);
  projections.push(projection);
  return projection;
}

/** The view in which the CRS's home fits in a tile's square, or a smaller window. A style cannot know the map's size. */
export function homeView(native: Crs, { width }: Projection): { center: [number, number]; zoom: number } {
  const crs = native.northUp();
  const [minX, minY, maxX, maxY] = homeExtentOf(crs, crs.extent);
  const [lng, lat] = createTransform(crs, 'CRS:84', { clamp: true }).forward([(minX + maxX) / 2, (minY + maxY) / 2]);
  const fit = (length: number, windowSide: number) => length / Math.min(TILE_SIZE, windowSide || TILE_SIZE);
  const resolution = Math.max(fit(maxX - minX, globalThis.innerWidth), fit(maxY - minY, globalThis.innerHeight));
  return { center: [lng, lat], zoom: Math.log2(width / TILE_SIZE / resolution) };
}

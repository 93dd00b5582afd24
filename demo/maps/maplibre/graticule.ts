// Meridians and parallels as GeoJSON, since MapLibre has no layer for them.
import type { MultiLineString } from 'geojson';
import { createTransform, type Crs, type Extent } from 'prjkit';
import { meridian, parallel } from '../boxes.js';

/** In degrees. */
const INTERVALS = [30, 15, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001];
const LEAST_LINES = 4;

function multiplesIn(from: number, to: number): number[] {
  const interval = INTERVALS.find((degrees) => (to - from) / degrees >= LEAST_LINES) ?? INTERVALS.at(-1)!;
  const first = Math.ceil(from / interval);
  return Array.from({ length: Math.floor(to / interval) - first + 1 }, (_, k) => (first + k) * interval);
}

/** For an extent of the map. */
export function graticuleIn(extent: Extent, crs: Crs): MultiLineString {
  const area = createTransform(crs.northUp(), 'CRS:84').forwardExtent(extent);
  const [west, south, east, north] = area.every(Number.isFinite) ? area : crs.bounds;
  const meridians = multiplesIn(west, east).filter((longitude) => longitude < west + 360);
  const parallels = multiplesIn(south, north).filter((latitude) => Math.abs(latitude) < 90);
  const coordinates = [
    ...meridians.map((longitude) => meridian(longitude, south, north)),
    ...parallels.map((latitude) => parallel(latitude, west, east)),
  ];
  return { type: 'MultiLineString', coordinates };
}

// Whether a MapLibre map has the same projection as a Leaflet map, judged by where each draws a few places.
import { homeExtentOf } from '../../shared/home.js';
import { toPlanePlace } from '../../shared/plane-place.js';
import type { Plane } from '../crs/map-plane.js';

/** What is used of MapLibre's map. */
export interface GlMap {
  project(place: readonly number[]): { x: number; y: number };
  getZoom(): number;
  jumpTo(camera: object, eventData?: object): unknown;
  on(type: string, listener: () => void): unknown;
  isStyleLoaded(): boolean | void;
}

export interface Agreement {
  /** Units of the plane to a pixel at MapLibre's zoom 0. */
  unitsAtZoom0: number;
  /** Its projection is one of ours, and so can be centred on a point that is no place. */
  takesPoints: boolean;
}

/** Across and up the CRS's home, with no symmetry that a wrong projection could share. */
const PROBES = [
  [0.36, 0.41],
  [0.67, 0.62],
  [0.44, 0.71],
  [0.58, 0.33],
];

/** As a share of the distance between two places: a tenth of a pixel across a thousand. */
const SLACK = 1e-4;

/** Undefined if the two maps differ by more than their scale. */
export function compare(gl: GlMap, { crs, extent, exact }: Plane): Agreement | undefined {
  const [minX, minY, maxX, maxY] = homeExtentOf(crs, extent);
  const probes = PROBES.map(([across, up]) => [minX + across * (maxX - minX), minY + up * (maxY - minY)])
    .map((point) => ({ point, place: exact.inverse(point) }))
    .filter(({ place }) => place.every(Number.isFinite))
    .map(({ point, place }) => ({ point, pixel: gl.project(place) }));
  const [first, second] = probes;
  if (!second) return undefined;
  const span = Math.hypot(second.pixel.x - first.pixel.x, second.pixel.y - first.pixel.y);
  const unitsPerPixel = Math.hypot(second.point[0] - first.point[0], second.point[1] - first.point[1]) / span;
  const isInPlace = ({ point: [x, y], pixel }: typeof first) =>
    Math.hypot(
      pixel.x - first.pixel.x - (x - first.point[0]) / unitsPerPixel,
      pixel.y - first.pixel.y + (y - first.point[1]) / unitsPerPixel,
    ) <
    SLACK * span;
  if (!probes.every(isInPlace)) return undefined;
  const asPoint = gl.project(toPlanePlace(first.point.map((value) => value * crs.metresPerUnit)));
  return {
    unitsAtZoom0: unitsPerPixel * 2 ** gl.getZoom(),
    takesPoints: isInPlace({ point: first.point, pixel: asPoint }),
  };
}

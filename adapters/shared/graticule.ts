// Meridians and parallels for a view. Each family has its own spacing, measured in the view, because near a pole a
// degree of longitude is a fraction of a degree of latitude.
import { createTransform, transformGeoJson, type Crs, type Extent } from '../../src/index.js';
import { groundScale } from './identity.js';

/** In arc-seconds, so that their multiples are exact. */
const INTERVALS = [1, 2, 5, 10, 15, 30]
  .flatMap((count) => [count, 60 * count, 3600 * count])
  .sort((one, other) => one - other);
const MOST_LINES = 100;

function multiples(min: number, max: number, wanted: number): number[] {
  const least = 3600 * Math.max(wanted, (max - min) / MOST_LINES);
  const interval = INTERVALS.find((seconds) => seconds >= least) ?? INTERVALS.at(-1)!;
  const first = Math.ceil((3600 * min) / interval);
  return Array.from(
    { length: Math.floor((3600 * max) / interval) - first + 1 },
    (_, k) => ((first + k) * interval) / 3600,
  );
}

/** Lines in the CRS's coordinates, about `spacing` pixels apart, over `view` at `resolution` units a pixel. */
export function graticuleLines(crs: Crs, view: Extent, resolution: number, spacing: number): number[][][] {
  const { extent, bounds } = crs;
  const shown = view.map((side, k) => (k < 2 ? Math.max : Math.min)(side, extent[k])) as Extent;
  if (!(shown[0] < shown[2] && shown[1] < shown[3])) return [];
  const seen = createTransform(crs, 'CRS:84').forwardExtent(shown);
  const [west, east] = [seen[0], seen[2]];
  const [south, north] = [Math.max(seen[1], bounds[1]), Math.min(seen[3], bounds[3])];
  if (!(south < north)) return [];
  const metres = spacing * resolution * groundScale(crs, [(shown[0] + shown[2]) / 2, (shown[1] + shown[3]) / 2]);
  const degrees = ((metres / crs.datum.ellipsoid.semiMajorAxis) * 180) / Math.PI;
  const meridians = multiples(west, east, degrees / Math.cos(((south + north) * Math.PI) / 360));
  // Right round the world, the first meridian and the last are one.
  if (meridians.at(-1)! - meridians[0] > 359.999) meridians.pop();
  const along = [0, 1, 2, 3, 4].map((quarters) => west + ((east - west) * quarters) / 4);
  const coordinates = [
    ...meridians.map((longitude) => [
      [longitude, south],
      [longitude, north],
    ]),
    ...multiples(south, north, degrees).map((latitude) => along.map((longitude) => [longitude, latitude])),
  ];
  const tolerance = (resolution * crs.metresPerUnit) / 2;
  return transformGeoJson({ type: 'MultiLineString', coordinates }, 'CRS:84', crs, { tolerance }).coordinates;
}

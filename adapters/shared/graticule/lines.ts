// Meridians and parallels for a view. Each family has its own spacing, measured in the view, because near a pole a
// degree of longitude is a fraction of a degree of latitude. Where the map ends or is torn is left to transformGeoJson.
import {
  createTransform,
  asCrs,
  transformGeoJson,
  type Crs,
  type Extent,
  type Transform,
} from '../../../src/running.js';
import { degreesPerPixel, multiples, intervalFor } from './spacing.js';

export type Axis = 'longitude' | 'latitude';

export interface GraticuleLine {
  /** What stays the same along it: the longitude of a meridian, or the latitude of a parallel. */
  readonly axis: Axis;
  readonly degrees: number;
  /** In the CRS's coordinates. */
  readonly parts: number[][][];
  /** Where it meets the lines of the other family that would lie halfway between those drawn, in their order. */
  halfwayPoints(): number[][];
}

export interface GraticuleView {
  readonly crs: Crs;
  readonly extent: Readonly<Extent>;
  /** Units of the CRS to a pixel. */
  readonly resolution: number;
  /** Whether copies of the world lie side by side. */
  readonly repeats: boolean;
}

const MOST_COPIES = 16;
/** In degrees, a centimetre: a place this far from a tear in the map is on one side of it. */
const HAIR = 1e-7;
/** A line must be further off, or transformGeoJson takes it to run along the tear and chooses the side itself. */
const BESIDE = 1e-5;

let wgs84: Crs | undefined;
/** Read once, since every line needs it. */
const lonLat = () => (wgs84 ??= asCrs('CRS:84'));

function project(crs: Crs, coordinates: number[][][], tolerance: number): number[][][] {
  const lines = { type: 'MultiLineString', coordinates } as const;
  return transformGeoJson(lines, lonLat(), crs, { tolerance, keepShift: 'both' }).coordinates;
}

const meridian = (longitude: number, south: number, north: number) =>
  [south, (south + north) / 2, north].map((latitude) => [longitude, latitude]);

const parallel = (latitude: number, west: number, east: number) =>
  [0, 1, 2, 3, 4].map((quarters) => [west + ((east - west) * quarters) / 4, latitude]);

const drawnExtents = new WeakMap<Crs, Extent>();

/** Some methods draw more than their extent. */
function drawnExtentOf(crs: Crs): Extent {
  if (!drawnExtents.has(crs)) {
    const net = multiples(-180, 180, 10).map((longitude) => meridian(longitude, -90, 90));
    const box = crs.extent;
    for (const [x, y] of project(crs, net, 1e4).flat()) {
      [box[0], box[1]] = [Math.min(box[0], x), Math.min(box[1], y)];
      [box[2], box[3]] = [Math.max(box[2], x), Math.max(box[3], y)];
    }
    drawnExtents.set(crs, box);
  }
  return drawnExtents.get(crs)!;
}

function onMap(crs: Crs, extent: Readonly<Extent>): Extent | undefined {
  const drawn = drawnExtentOf(crs);
  const box = extent.map((side, k) => (k < 2 ? Math.max : Math.min)(side, drawn[k])) as Extent;
  return box[0] < box[2] && box[1] < box[3] ? box : undefined;
}

/** How far the lines of a view reach, so that they can be kept while the map is dragged. */
export function withMargin([minX, minY, maxX, maxY]: Readonly<Extent>): Extent {
  const [across, up] = [(maxX - minX) / 4, (maxY - minY) / 4];
  return [minX - across, minY - up, maxX + across, maxY + up];
}

/** A meridian along which the map is torn, such as the outline of an oval, is drawn on both sides of the tear. */
function sidesOf(fromLonLat: Transform, longitude: number, south: number, north: number, pixel: number): number[][][] {
  const hemispheres = south < 0 && north > 0 ? [south, 0, north] : [south, north];
  const spans = hemispheres.slice(1).map((to, k) => [hemispheres[k], to]);
  const isTorn = ([from, to]: number[]) => {
    const [west, east] = [-HAIR, HAIR].map((side) => fromLonLat.forward([longitude + side, (from + to) / 2]));
    return Math.hypot(east[0] - west[0], east[1] - west[1]) > pixel;
  };
  const torn = spans.filter(isTorn);
  if (!torn.length) return [meridian(longitude, south, north)];
  return [
    meridian(longitude - BESIDE, south, north),
    ...torn.map(([from, to]) => meridian(longitude + BESIDE, from, to)),
  ];
}

function linesOfOneWorld({ crs, extent, resolution, repeats }: GraticuleView, spacing: number): GraticuleLine[] {
  const covered = onMap(crs, withMargin(extent));
  if (!covered) return [];
  const fromLonLat = createTransform(lonLat(), crs);
  const [west, south, east, north] = fromLonLat.inverseExtent(covered);
  if (!(west < east && south < north)) return [];

  const perPixel = degreesPerPixel(fromLonLat, onMap(crs, extent) ?? covered, resolution);
  const longitudeInterval = intervalFor(east - west, spacing * perPixel.longitude);
  const latitudeInterval = intervalFor(north - south, spacing * perPixel.latitude);
  const longitudes = multiples(west, east, longitudeInterval);
  // Right round the world, the first meridian and the last are one.
  if (longitudes.at(-1)! - longitudes[0] > 359.999) longitudes.pop();
  const halfway = (min: number, max: number, interval: number) =>
    multiples(min - interval / 2, max - interval / 2, interval).map((degrees) => degrees + interval / 2);
  const tolerance = Math.max((resolution * crs.metresPerUnit) / 4, 1e-3);
  const smallestTear = Math.max(resolution, 1 / crs.metresPerUnit);

  const meridians = longitudes.map((degrees): GraticuleLine => {
    // The edge of a world that repeats is drawn once, as the east side of a copy.
    const sides = repeats
      ? [meridian(degrees - HAIR, south, north)]
      : sidesOf(fromLonLat, degrees, south, north, smallestTear);
    return {
      axis: 'longitude',
      degrees,
      parts: project(crs, sides, tolerance),
      halfwayPoints: () =>
        halfway(south, north, latitudeInterval).map((latitude) => fromLonLat.forward([sides[0][0][0], latitude])),
    };
  });
  const parallels = multiples(south, north, latitudeInterval).map((degrees): GraticuleLine => ({
    axis: 'latitude',
    degrees,
    parts: project(crs, [parallel(degrees, west, east)], tolerance),
    halfwayPoints: () =>
      halfway(west, east, longitudeInterval).map((longitude) => fromLonLat.forward([longitude, degrees])),
  }));
  return [...meridians, ...parallels].filter(({ parts }) => parts.length);
}

/** A line on the copy of the world that lies so far to the east. */
function moved(line: GraticuleLine, offset: number): GraticuleLine {
  const move = (points: number[][]) => points.map(([x, y]) => [x + offset, y]);
  return { ...line, parts: line.parts.map(move), halfwayPoints: () => move(line.halfwayPoints()) };
}

/** A parallel runs on from one copy of the world to the next, and needs one label. */
function joinParallels(lines: GraticuleLine[]): GraticuleLine[] {
  const parallels = new Map<number, GraticuleLine>();
  for (const line of lines.filter(({ axis }) => axis === 'latitude')) {
    const before = parallels.get(line.degrees);
    parallels.set(line.degrees, before ? { ...before, parts: [...before.parts, ...line.parts] } : line);
  }
  return [...lines.filter(({ axis }) => axis === 'longitude'), ...parallels.values()];
}

/** The lines of a view, about `spacing` pixels apart. */
export function graticuleLines(view: GraticuleView, spacing: number): GraticuleLine[] {
  if (!view.repeats) return linesOfOneWorld(view, spacing);
  const [left, bottom, right, top] = view.extent;
  const [minX, , maxX] = view.crs.extent;
  const width = maxX - minX;
  const [farLeft, , farRight] = withMargin(view.extent);
  const [first, last] = [farLeft, farRight].map((x) => Math.floor((x - minX) / width));
  const offsets = Array.from({ length: Math.min(last - first + 1, MOST_COPIES) }, (_, k) => (first + k) * width);
  const linesBetween = (west: number, east: number) =>
    linesOfOneWorld({ ...view, extent: [west, bottom, east, top] }, spacing);
  // A view narrower than the world shows a part of one or two copies. A wider one needs every line, on each copy.
  const allLines = farRight - farLeft < width ? undefined : linesBetween(minX, maxX);
  const linesAt = (offset: number) => allLines ?? linesBetween(left - offset, right - offset);
  return joinParallels(offsets.flatMap((offset) => linesAt(offset).map((line) => moved(line, offset))));
}

// Chooses the datum shifts of two CRSs from where some data lies.
import { resolve } from '../crs/crs.js';
import type { ResolvedCrs } from '../crs/resolved.js';
import { withOptions } from '../crs/shifts.js';
import type { Crs, CrsOrCode } from '../crs/types.js';
import type { Area } from '../datums/areas.js';
import { isRegional } from '../datums/known.js';
import { route, sameDatum } from '../datums/route.js';
import { DEGREE, nearestTurn } from '../math/angles.js';
import { BLOCK_SIZE, isFinitePoint, newPoints } from '../math/points.js';
import { evaluate, sequence } from '../math/steps.js';

type Visit = (x: number, y: number) => void;

/** A MultiPolygon nests its numbers this deep. */
const DEEPEST = 4;

function eachIn(coordinates: unknown, visit: Visit, depth = 1): void {
  if (!Array.isArray(coordinates) || depth > DEEPEST) return;
  if (typeof coordinates[0] === 'number') visit(coordinates[0], coordinates[1]);
  else for (const inner of coordinates) eachIn(inner, visit, depth + 1);
}

/** It passes over whatever is not GeoJSON, which is for `transformGeoJson` to refuse. */
function eachPosition(geojson: unknown, visit: Visit): void {
  // A set visits what is added to it on the way, and each member once.
  const members = new Set([geojson].flat());
  for (const member of members) {
    const { coordinates, geometry, geometries, features } = (member ?? {}) as Record<string, unknown>;
    eachIn(coordinates, visit);
    const inner = features ?? geometries ?? [geometry];
    if (Array.isArray(inner)) for (const one of inner) members.add(one);
  }
}

/** The box around some data, in degrees on its own datum. It crosses the antimeridian if the data lies around that. */
function boxOfData(geojson: unknown, { projection }: ResolvedCrs): Area | undefined {
  const block = newPoints(BLOCK_SIZE);
  const box = { west: Infinity, south: Infinity, east: -Infinity, north: -Infinity };
  /** The same longitudes, counted from 0° to 360°. */
  const across = { west: Infinity, east: -Infinity };

  function flush(): void {
    projection.inverse(block);
    for (let i = 0; i < block.count; i++) {
      const longitude = nearestTurn(block.x[i] / DEGREE, 0);
      const latitude = block.y[i] / DEGREE;
      if (!isFinitePoint(longitude, latitude)) continue;
      const eastwards = longitude < 0 ? longitude + 360 : longitude;
      if (longitude < box.west) box.west = longitude;
      if (longitude > box.east) box.east = longitude;
      if (latitude < box.south) box.south = latitude;
      if (latitude > box.north) box.north = latitude;
      if (eastwards < across.west) across.west = eastwards;
      if (eastwards > across.east) across.east = eastwards;
    }
    block.count = 0;
  }

  block.count = 0;
  eachPosition(geojson, (x, y) => {
    block.x[block.count] = x;
    block.y[block.count] = y;
    if (++block.count === BLOCK_SIZE) flush();
  });
  flush();
  const { west, east } = box.east - box.west > 180 && across.east - across.west < 180 ? across : box;
  return box.south <= box.north ? [west, box.south, east, box.north] : undefined;
}

/** In WGS 84 degrees. A shift moves a box so little that its corners tell enough. */
function areaOfData(geojson: unknown, crs: ResolvedCrs): Area | undefined {
  const box = boxOfData(geojson, crs);
  if (!box) return undefined;
  const shift = sequence(route(crs.placed, resolve('CRS:84').placed));
  const [[west, south], [east, north]] = [box.slice(0, 2), box.slice(2)].map(([longitude, latitude]) => {
    const [x, y] = evaluate(shift, longitude * DEGREE, latitude * DEGREE).map((radians) => radians / DEGREE);
    // Next to a pole the shift may turn a longitude any way.
    const isNearPole = Math.abs(latitude) > 89;
    return [isNearPole ? longitude : nearestTurn(x, longitude), y];
  });
  return [Math.min(west, east), Math.min(south, north), Math.max(west, east), Math.max(south, north)];
}

function isOpen({ placed: { shift, known }, options }: ResolvedCrs): boolean {
  return shift.source === 'table' && isRegional(known!) && !options.area;
}

/**
 * Two CRSs with their datum shifts chosen for where some GeoJSON, or a list of it, lies. The data is in `from`. A CRS
 * comes back as it is if it was given an `area`, has no choice of shifts, or is on the other's datum.
 */
export function settleShifts(geojson: object, from: CrsOrCode, to: CrsOrCode): [from: Crs, to: Crs] {
  const [source, target] = [resolve(from), resolve(to)];
  const hasChoice = (isOpen(source) || isOpen(target)) && !sameDatum(source.placed, target.placed);
  const area = hasChoice ? areaOfData(geojson, source) : undefined;
  const settled = (crs: ResolvedCrs) => (area && isOpen(crs) ? withOptions(crs, { area }) : crs);
  return [settled(source), settled(target)];
}

// The map that tiles are cut for, and the ways between it and the source's plane.
import type { ResolvedCrs } from '../crs/resolved.js';
import { confining, holds, regionOf, type Region } from '../crs/region.js';
import { pointRunner } from '../crs/run.js';
import { route } from '../datums/route.js';
import { isFinitePoint, type Extent } from '../math/points.js';
import { sequence, type Step } from '../math/steps.js';
import { penOf } from '../transform/geometry/pen.js';
import { boxOf, type Position } from '../transform/geometry/positions.js';
import { sheetOf } from '../transform/geometry/shapes.js';
import type { Sheet } from '../transform/geometry/sheet.js';
import { isMirrorImage } from './detail.js';
import { imagesOf } from './geometry/follow.js';
import { grown, pathOf } from './geometry/paths.js';
import type { Plane } from './source/plane.js';

/** A place is a position in the degrees of the map's region. */
export interface Target {
  crs: ResolvedCrs;
  plane: Plane;
  region: Region;
  sheet: Sheet;
  /** Holds all that the map draws. */
  reach: Extent;
  /** Rings change their direction on the way, as they do to the unrotated grid of an oblique Mercator. */
  isMirrored: boolean;
  planeToPlace: Step;
  placeToMap: Step;
  placeToPlane(place: Position): Position;
  /** From the map to the plane, and back. Each gives undefined for what is off the map. */
  locate(points: Position[]): (Position | undefined)[];
  project(onPlane: Position): Position | undefined;
}

/** In metres. An approximate inverse misses by far less, and a point that is off the map by far more. */
const ROUND_TRIP_SLACK = 100;

/** As a share of the map's width. */
const REACH_TOLERANCE = 1e-3;

function reachOf(crs: ResolvedCrs, region: Region, { border }: Sheet): Extent {
  const [minX, minY, maxX, maxY] = crs.extent;
  const tolerance = REACH_TOLERANCE * (maxX - minX);
  const pen = penOf(crs, region, border, tolerance * crs.metresPerUnit, { added: 0, isForecast: false });
  const outline = pen.trace([...border.corners, border.length].map((way) => [way, 0]));
  return grown(boxOf([...outline, [minX, minY], [maxX, maxY]]), 2 * tolerance);
}

export function targetOf(crs: ResolvedCrs, plane: Plane): Target {
  const region = regionOf(crs.projection);
  const sheet = sheetOf(crs, region);
  const planeToPlace = sequence([plane.inverse, ...route(plane.crs.placed, crs.placed), region.degrees.forward]);
  const placeToMap = sequence([
    ...(region.isTurned ? [confining(region)] : []),
    region.degrees.inverse,
    crs.projection.forward,
  ]);
  const placeToPlane = sequence([region.degrees.inverse, ...route(crs.placed, plane.crs.placed), plane.forward]);
  const mapToPlace = sequence([crs.projection.inverse, region.degrees.forward]);
  const [toPlace, toMap] = [planeToPlace, placeToMap].map((step) => pointRunner(step));
  const ifFinite = (position: Position) => (Number.isFinite(position[0]) ? position : undefined);

  return {
    crs,
    plane,
    region,
    sheet,
    reach: reachOf(crs, region, sheet),
    isMirrored: isMirrorImage(crs) !== isMirrorImage(plane.crs),
    planeToPlace,
    placeToMap,
    placeToPlane: pointRunner(placeToPlane),
    locate(points) {
      const places = imagesOf(pathOf(points), mapToPlace);
      const [back, onPlane] = [imagesOf(places, placeToMap), imagesOf(places, placeToPlane)];
      return points.map((point, n) => {
        const k = 2 * n;
        const miss = (Math.abs(back[k] - point[0]) + Math.abs(back[k + 1] - point[1])) * crs.metresPerUnit;
        const isOnMap = miss < ROUND_TRIP_SLACK && holds(region, places[k], places[k + 1]);
        return isOnMap && isFinitePoint(onPlane[k], onPlane[k + 1]) ? [onPlane[k], onPlane[k + 1]] : undefined;
      });
    },
    project(onPlane) {
      const place = toPlace(onPlane);
      return holds(region, place[0], place[1]) ? ifFinite(toMap(place)) : undefined;
    },
  };
}

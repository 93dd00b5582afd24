// The tiles that a grid layer would have on a map in some Leaflet CRS, and how their zooms compare with another map's.
import type { CRS, Point } from 'leaflet';
import { createTransform } from '../../../src/running.js';
import { LAST_ZOOM, libraryLevel, rangeOver, type LibraryLevel } from '../../../src/warp/index.js';
import { homeExtentOf } from '../../shared/home.js';
import { findPlane, planeOf, resolutionAt, transformationOf, zoomFor } from '../crs/map-plane.js';
import { L } from '../leaflet.js';

/** One level for each whole zoom from `first` to `last`. */
export function levelsOf(crs: CRS, { x: width, y: height }: Point, first = 0, last = LAST_ZOOM): LibraryLevel[] {
  const { x, y } = transformationOf(crs).untransform(new L.Point(0, 0), 1);
  const levels = [];
  for (let zoom = Math.ceil(first); zoom <= Math.min(last, LAST_ZOOM); zoom++) {
    const lattice = { origin: [x, y], resolution: resolutionAt(crs, zoom), tileSize: [width, height] } as LibraryLevel;
    levels.push(libraryLevel(zoom, lattice, rangeOver(planeOf(crs).extent, lattice)));
  }
  return levels;
}

const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9];

/** The units of one CRS to a unit of a map's, at places all over the map's home that both show. */
function scalesBetween(from: CRS, onMap: CRS): number[] {
  const [source, plane] = [planeOf(from), planeOf(onMap)];
  const transform = createTransform(plane.crs, source.crs);
  const [minX, minY, maxX, maxY] = homeExtentOf(plane.crs, plane.extent);
  const step = (maxX - minX) * 1e-6;
  const scales = SHARES.flatMap((across) =>
    SHARES.map((up) => {
      const [x, y] = [minX + across * (maxX - minX), minY + up * (maxY - minY)];
      const [u, v] = transform.forward([x, y]);
      const [east, north] = [transform.forward([x + step, y]), transform.forward([x, y + step])];
      const area = Math.abs((east[0] - u) * (north[1] - v) - (east[1] - v) * (north[0] - u));
      // Across the source's antimeridian a step spans its world.
      const isCut = Math.max(Math.abs(east[0] - u), Math.abs(north[0] - u)) > (source.extent[2] - source.extent[0]) / 2;
      return v > source.extent[1] && v < source.extent[3] && !isCut ? Math.sqrt(area) / step : NaN;
    }),
  ).filter((scale) => scale > 0);
  return scales.length ? scales : [plane.crs.metresPerUnit / source.crs.metresPerUnit];
}

interface ZoomLimits {
  minZoom?: number;
  maxZoom?: number;
}

/** The zooms of a map between which some part of its home has the scale of a layer's own zooms. */
export function zoomLimitsOn(onMap: CRS, from: CRS, { minZoom, maxZoom }: ZoomLimits): ZoomLimits {
  if (!findPlane(onMap)) return { minZoom, maxZoom };
  const scales = scalesBetween(from, onMap);
  const zoomAt = (zoom: number, scale: number) =>
    Math.max(0, Math.round(zoomFor(onMap, resolutionAt(from, zoom) / scale)));
  return {
    minZoom: minZoom && zoomAt(minZoom, Math.min(...scales)),
    maxZoom: maxZoom === undefined ? undefined : zoomAt(maxZoom, Math.max(...scales)),
  };
}

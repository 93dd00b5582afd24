import type { CRS, LatLng, LatLngExpression, Point, Transformation } from 'leaflet';
import { asCrs, type Crs } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { codeFor, isNorthingFirst, northUpCode } from '../../shared/codes.js';
import { extentFor, northUpExtent, wrapsAround } from '../../shared/extents.js';
import type { MapCrsOptions } from '../../shared/options.js';
import { findsCentresAtNullIsland, withTrueCentres } from '../callers/null-island.js';
import { inEither, L } from '../leaflet.js';
import { HAS_NO_GRID } from '../tiles/misplaced.js';
import { createPlane } from './map-plane.js';
import { projectionOn } from './projection.js';
import { zoomScale } from './zoom-scale.js';

/** Options of `toLeafletCrs`. */
export interface LeafletCrsOptions extends MapCrsOptions {
  /** The top left corner of an existing tile service's grid, or its bottom left for TMS. By default the extent's top left. */
  origin?: [number, number];
  /** Units per pixel at zoom 0, 1, 2… By default the extent fills 256 pixels at zoom 0, as in OpenLayers. */
  resolutions?: number[];
  /** `false` silences the warning about a tile layer on a map whose CRS has neither `origin` nor `resolutions`. */
  tileWarning?: boolean;
}

function checkGrid({ origin, resolutions }: LeafletCrsOptions): void {
  if (origin !== undefined && !(origin?.length === 2 && origin.every(Number.isFinite)))
    invalidArgument('The origin is two finite numbers');
  const falls = (value: number, k: number) => value > 0 && value < (resolutions![k - 1] ?? Infinity);
  if (resolutions !== undefined && !(resolutions?.length && resolutions.every(falls))) {
    invalidArgument('The resolutions are positive numbers, each smaller than the one before');
  }
}

/** Rounding must not push an edge of the grid into one more row or column of tiles. */
const snap = (pixels: number) => (Math.abs(pixels - Math.round(pixels)) < 1e-6 ? Math.round(pixels) : pixels);

/** A CRS for the `crs` option of a Leaflet map. A grid of westings or southings is drawn north up. */
export function toLeafletCrs(input: Crs | string, options: LeafletCrsOptions = {}): CRS {
  checkGrid(options);
  const native = asCrs(input);
  const crs = native.northUp();
  const code = codeFor(native, options);
  const extent = northUpExtent(native, extentFor(native, options));
  const [minX, minY, maxX, maxY] = extent;
  const { origin, resolutions = [Math.max(maxX - minX, maxY - minY) / 256] } = options;
  const [originX, originY] = origin ? northUpExtent(native, [...origin, ...origin]) : [minX, maxY];
  const plane = createPlane({
    crs,
    native,
    isTurned: crs !== native,
    isStock: false,
    extent,
    northingFirst: isNorthingFirst(native, code, options),
  });
  // Leaflet repeats whole tiles, from the longitudes of WGS 84.
  const fillsTiles = resolutions.every((resolution) => Number.isInteger(snap((maxX - minX) / resolution / 256)));
  const wraps =
    wrapsAround(crs, extent) &&
    fillsTiles &&
    Math.abs(originX - minX) < 1e-9 * (maxX - minX) &&
    !crs.datumShift.toWgs84?.some(Boolean);
  const projection = projectionOn(plane, wraps ? maxX - minX : 0);
  const transformation: Transformation = new L.Transformation(1, -originX, -1, originY);
  const zooms = zoomScale([...resolutions]);
  /** Changes the point that it is given. */
  const toPixels = (point: Point, zoom: number) => {
    const scale = zooms.scale(zoom);
    point.x = snap((point.x - originX) * scale);
    point.y = snap((originY - point.y) * scale);
    return point;
  };
  const toPlace = (place: LatLngExpression) => ('lat' in place ? [place.lng, place.lat] : [place[1], place[0]]);
  const earth = inEither('EarthCRS', () => L.CRS.Earth);
  const isUsualGrid = wraps && crs.equals(asCrs('EPSG:3857'));

  return Object.assign(Object.create(earth), zooms, {
    code: plane.isTurned ? northUpCode(code) : code,
    [HAS_NO_GRID]: !origin && !options.resolutions && !isUsualGrid && options.tileWarning !== false,
    projection,
    transformation,
    infinite: false,
    wrapLng: wraps ? [crs.bounds[0], crs.bounds[2]] : undefined,
    ...(findsCentresAtNullIsland() ? withTrueCentres(projection) : {}),
    latLngToPoint: (place: LatLng, zoom: number) => toPixels(projection.project(place), zoom),
    getProjectedBounds: (zoom: number) =>
      new L.Bounds(toPixels(projection.bounds.min!.clone(), zoom), toPixels(projection.bounds.max!.clone(), zoom)),
    // Any function but Earth's own also makes a circle's radius a length on the plane, which degrees are not.
    distance:
      crs.kind === 'geographic'
        ? earth.distance
        : (from: LatLngExpression, to: LatLngExpression) => {
            const [start, end] = [from, to].map(toPlace).map(([lng, lat]) => [lng, Math.max(-90, Math.min(90, lat))]);
            return crs.distance(start, end);
          },
  });
}

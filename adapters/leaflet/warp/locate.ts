// From a pixel of the map to the coordinates of the same place in a source's CRS.
import type { Map } from 'leaflet';
import { asCrs, type Crs } from '../../../src/running.js';
import { NOWHERE, withoutGhosts, type Locate } from '../../../src/warp/index.js';
import { L } from '../leaflet.js';
import { findPlane } from '../crs/map-plane.js';
import { pixelRectangle } from '../tiles/tile-box.js';

const ROUND_TRIP_PIXELS = 2;

/** For each zoom of a map, a function of its pixels. */
export function locator(map: Map, source: Crs): (zoom: number) => Locate {
  const plane = findPlane(map.options.crs!);
  if (plane) {
    const fromPlane = withoutGhosts(plane.crs, source);
    return (zoom) => {
      // A large rectangle, so that the size of a pixel keeps its digits beside the origin's.
      const side = 2 ** 30;
      const [left, bottom, right, top] = pixelRectangle(map, [0, 0, side, side], zoom);
      return (x, y) => fromPlane(left + (x / side) * (right - left), top - (y / side) * (top - bottom));
    };
  }
  // Another plugin's CRS can only be asked for latitudes and longitudes.
  const fromPlace = withoutGhosts(asCrs('CRS:84'), source);
  return (zoom) => (x, y) => {
    const pixel = new L.Point(x, y);
    const place = map.unproject(pixel, zoom);
    return map.project(place, zoom).distanceTo(pixel) < ROUND_TRIP_PIXELS ? fromPlace(place.lng, place.lat) : NOWHERE;
  };
}

import type { LatLng, Map, Point } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { ProjectedBounds } from './projected-bounds.js';
import { PLAIN_CORNERS } from '../internals.js';
import { L } from '../leaflet.js';
import { placeAt } from '../crs/remembered-points.js';
import { planeOf } from '../crs/map-plane.js';
import { pixelRectangle } from '../tiles/tile-box.js';

/**
 * Part of a map's view. Leaflet's own bounds, and most plugins, read any other bounds as the box of degrees between
 * `getSouthWest` and `getNorthEast`. So those two have the numbers of the box that encloses the view, while on the map
 * they still stand for the view's true corners.
 */
class ViewBounds extends ProjectedBounds {
  /** On a map that does not repeat, a view across ±180° shows longitudes of both signs. */
  private longitudes(): [west: number, east: number] {
    const [west, east] = [this.getWest(), this.getEast()];
    return west < -180 || east > 180 ? [Math.min(west, -180), Math.max(east, 180)] : [west, east];
  }

  override getSouthWest(): LatLng {
    const [minX, minY] = this.getExtent();
    return placeAt(planeOf(this.crs), [minX, minY], this.longitudes()[0], this.getSouth());
  }

  override getNorthEast(): LatLng {
    const [, , maxX, maxY] = this.getExtent();
    return placeAt(planeOf(this.crs), [maxX, maxY], this.longitudes()[1], this.getNorth());
  }

  override [PLAIN_CORNERS](): [LatLng, LatLng] {
    const [west, east] = this.longitudes();
    return [new L.LatLng(this.getSouth(), west), new L.LatLng(this.getNorth(), east)];
  }

  override pad(ratio: number): ProjectedBounds {
    return new ViewBounds(super.pad(ratio).getExtent(), this.crs);
  }
}

/** The rectangle between two points of the map's container. */
export function viewBounds(map: Map, one: Point, other: Point): ProjectedBounds {
  const crs = map.options.crs!;
  const { min, max } = new L.Bounds(one, other);
  const { x, y } = map.getPixelBounds().min!;
  const pixels: Extent = [x + min!.x, y + min!.y, x + max!.x, y + max!.y];
  // Where the world repeats sideways, the true corners are those of the box.
  return new (crs.wrapLng ? ProjectedBounds : ViewBounds)(pixelRectangle(map, pixels, map.getZoom()), crs);
}

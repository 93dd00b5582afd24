// A map takes its greatest zoom from its tile layers. With none it has no limit, and fitting one marker zooms for ever.
import type { GridLayer, GridLayerOptions, Map } from 'leaflet';
import { mapOf } from '../internals.js';
import { findPlane, zoomFor } from '../crs/map-plane.js';

/** For a map whose CRS does not tell the size of a pixel. */
const USUAL_MAX_ZOOM = 20;

/** The whole zoom at which a map's pixel is nearest to so many metres. */
export function zoomForMetres(map: Map, metres: number): number {
  const crs = map.options.crs!;
  const plane = findPlane(crs);
  return plane ? Math.round(zoomFor(crs, metres / plane.crs.metresPerUnit)) : USUAL_MAX_ZOOM;
}

/**
 * Manages the `maxZoom` of a layer that was given none. Leaflet also hides a layer beyond that zoom, so it rises to the
 * map's limit: coarse imagery then stays, enlarged, under finer coastlines. Call the result in `beforeAdd`.
 */
export function manageMaxZoom(layer: GridLayer, given: number | undefined): (map: Map, ownLimit: number) => void {
  if (given !== undefined) return () => {};
  const options: GridLayerOptions = layer.options;
  const hadNone = options.maxZoom === undefined;
  const follow = () => {
    const map = mapOf(layer);
    const [own, limit] = [options.maxZoom!, Math.ceil(map.getMaxZoom())];
    if (limit <= own || limit === Infinity) return;
    options.maxZoom = limit;
    if (map.getZoom() > own) layer.redraw();
  };
  // A change of CRS resets the view, and gives each layer its own limit again.
  const changes = 'zoomlevelschange viewreset';
  layer.on('add', () => {
    mapOf(layer).on(changes, follow);
    follow();
  });
  layer.on('remove', () => {
    mapOf(layer).off(changes, follow);
    // A layers control would go on disabling the layer beyond a limit that it no longer has.
    if (hadNone) options.maxZoom = undefined;
  });
  return (map, ownLimit) => {
    // With the present zoom among these, adding the layer never moves the map.
    options.maxZoom = Math.ceil(Math.max(ownLimit, options.minZoom ?? 0, map.getZoom() ?? 0));
  };
}

// Keeps a layer of maplibre-gl-leaflet in line with the map. The plugin passes on the centre and the zoom less one,
// which is right only for default zooms, and it never asks what the layer's projection is. Neither package is imported.
import type { Layer } from 'leaflet';
import { toPlanePlace } from '../../shared/plane-place.js';
import { planeOf, resolutionAt } from '../crs/map-plane.js';
import { intercept, mapOf } from '../internals.js';
import { isOnProjectedMap } from '../map/object-tags.js';
import { compare, type Agreement, type GlMap } from './compare.js';

interface MapLibreLayer extends Layer {
  getMaplibreMap(): GlMap | null | undefined;
}

export function isMapLibreLayer(layer: Layer): layer is MapLibreLayer {
  return typeof Reflect.get(layer, 'getMaplibreMap') === 'function';
}

/** The view of the Leaflet map, in MapLibre's terms. */
function cameraFor(layer: Layer, { unitsAtZoom0, takesPoints }: Agreement) {
  const map = mapOf(layer);
  const [crs, centre] = [map.options.crs!, map.getCenter()];
  const plane = planeOf(crs);
  const { x, y } = crs.project(centre);
  const [placeX, placeY] = plane.exact.forward([centre.lng, centre.lat]);
  const resolution = resolutionAt(crs, map.getZoom());
  const isPlace = Math.hypot(placeX - x, placeY - y) < resolution / 10;
  const { metresPerUnit } = plane.crs;
  return {
    center: takesPoints && !isPlace ? toPlanePlace([x * metresPerUnit, y * metresPerUnit]) : [centre.lng, centre.lat],
    zoom: Math.log2(unitsAtZoom0 / resolution),
  };
}

function follow(layer: MapLibreLayer, gl: GlMap): void {
  const map = mapOf(layer);
  let agreement: Agreement | undefined;
  /** Until its style has loaded, MapLibre is in Web Mercator. */
  let hasStyle = false;
  let isWarningDue = false;

  // Once all is still, so that a change of the style and of the map's CRS count as one.
  function warnIfApart(): void {
    if (!isWarningDue) return;
    isWarningDue = false;
    const { name } = planeOf(map.options.crs!).native;
    console.warn(
      '%s',
      `prjkit: A MapLibre layer is drawn in the wrong place: its projection is not the map's CRS, ` +
        `${JSON.stringify(name)}. Give it the style from warpStyle(style, crs), in 'prjkit/maplibre'.`,
    );
  }

  function review(): void {
    if (!hasStyle) return;
    agreement = compare(gl, planeOf(map.options.crs!));
    isWarningDue = !agreement;
    gl.jumpTo({});
  }

  function onStyle(): void {
    hasStyle = true;
    review();
  }

  intercept(gl, 'jumpTo', (stock: GlMap['jumpTo'], camera: object, ...rest: [eventData?: object]) =>
    stock(agreement && isOnProjectedMap(layer) ? { ...camera, ...cameraFor(layer, agreement) } : camera, ...rest),
  );
  gl.on('style.load', onStyle);
  gl.on('projectiontransition', onStyle);
  gl.on('idle', warnIfApart);
  map.on('crschange', review);
  layer.once('remove', () => map.off('crschange', review));
  if (gl.isStyleLoaded()) onStyle();
}

/** The plugin makes a new MapLibre map each time that its layer is added. */
export function mendMapLibreLayer(layer: MapLibreLayer): void {
  const start = () => {
    const gl = layer.getMaplibreMap();
    if (gl && isOnProjectedMap(layer)) follow(layer, gl);
  };
  layer.on('add', start);
  start();
}

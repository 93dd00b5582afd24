// A style in the map's CRS, for MapLibre by itself or under Leaflet.
import 'maplibre-gl/dist/maplibre-gl.css';
import { setWorkerUrl, type StyleSpecification } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import type { Crs } from 'prjkit';
import { warpStyle } from 'prjkit/maplibre';

setWorkerUrl(workerUrl);

let isSupported: boolean | undefined;

export const hasWebGl = () => (isSupported ??= Boolean(document.createElement('canvas').getContext('webgl2')));

/** `onGap` is told of a source or a tile that is missing from the map. */
export const warpedStyle = (style: StyleSpecification, crs: Crs, onGap: () => void) =>
  warpStyle(style, crs, { onError: onGap, onWarning: onGap });

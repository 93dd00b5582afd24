// A vector basemap in each library, made as the manual says.
import 'leaflet/dist/leaflet.css';
import 'maplibre-gl/dist/maplibre-gl.css';
import 'ol/ol.css';
import { maplibreGL } from '@maplibre/maplibre-gl-leaflet';
import { ref } from '@vue/reactivity';
import * as L from 'leaflet';
import * as maplibre from 'maplibre-gl';
import { applyBackground, applyStyle } from 'ol-mapbox-style';
import VectorTileLayer from 'ol/layer/VectorTile.js';
import WebGLVectorTileLayer from 'ol/layer/WebGLVectorTile.js';
import OlMap from 'ol/Map.js';
import View from 'ol/View.js';
import { PMTiles, Protocol } from 'pmtiles';
import { parseCrs } from 'prjkit';
import { lookup } from 'prjkit/epsg';
import { ProjectedMap, toLeafletCrs, upgradeMap } from 'prjkit/leaflet';
import { warpStyle } from 'prjkit/maplibre';
import { registerProjection } from 'prjkit/ol';
import { WarpedVectorTileSource } from 'prjkit/vector/ol';

const once = (emitter, type) => new Promise((happened) => emitter.once(type, happened));

function idle(gl) {
  gl.triggerRepaint();
  return once(gl, 'idle');
}

function newGlMap(style, options) {
  const map = new maplibre.Map({ container: 'map', style, attributionControl: false, fadeDuration: 0, ...options });
  map.on('error', ({ error }) => console.error(error.message));
  return map;
}

function olStage(projection, layer) {
  const view = new View({ projection, multiWorld: true, minResolution: 1e-4, maxResolution: 1e6 });
  const map = new OlMap({ target: 'map', layers: [layer], controls: [], view });
  return {
    map,
    layer,
    show({ point, resolution }) {
      view.setResolution(resolution);
      view.setCenter(point);
      map.render();
      return once(map, 'rendercomplete');
    },
  };
}

/** The TileJSON of a style's one source. */
const tileJsonOf = async (styleUrl) => Object.values((await (await fetch(styleUrl)).json()).sources)[0].url;

/** Each makes a map, whose `show` takes its centre both as a point and as a place, and units to the pixel. */
const stages = {
  async MapLibre(crs, styleUrl) {
    const map = newGlMap(await warpStyle(styleUrl, crs));
    await once(map, 'load');
    const [minX, minY, maxX, maxY] = crs.extent;
    const zoomFor = (resolution) => Math.log2(Math.max(maxX - minX, maxY - minY) / 512 / resolution);
    return { map, show: ({ place, resolution }) => idle(map.jumpTo({ center: place, zoom: zoomFor(resolution) })) };
  },

  /** Leaflet's own map and the stock plugin, with nothing of ours but the CRS and the style. */
  async Leaflet(crs, styleUrl, MapClass = L.Map, crsOptions = {}) {
    const leafletCrs = toLeafletCrs(crs, crsOptions);
    const bare = { zoomControl: false, attributionControl: false, zoomSnap: 0 };
    const map = new MapClass('map', { crs: leafletCrs, center: [0, 0], zoom: 0, ...bare });
    const layer = maplibreGL({ style: await warpStyle(styleUrl, crs), fadeDuration: 0 }).addTo(map);
    await once(layer.getMaplibreMap(), 'load');
    function show({ point, resolution }) {
      map.setView(leafletCrs.unproject(new L.Point(...point)), leafletCrs.zoom(1 / resolution), { animate: false });
      return idle(layer.getMaplibreMap());
    }
    return { map, layer, show };
  },

  async OpenLayers(crs, styleUrl) {
    const projection = registerProjection(crs);
    const source = new WarpedVectorTileSource({ url: await tileJsonOf(styleUrl), projection, transition: 0 });
    const layer = new VectorTileLayer({ source, declutter: true });
    const options = { updateSource: false, resolutions: source.getStyleResolutions() };
    await Promise.all([applyStyle(layer, styleUrl, options), applyBackground(layer, styleUrl, options)]);
    return olStage(projection, layer);
  },

  async "OpenLayers' WebGL"(crs, styleUrl) {
    const projection = registerProjection(crs);
    const source = new WarpedVectorTileSource({ url: await tileJsonOf(styleUrl), projection, transition: 0 });
    const style = { 'fill-color': 'blue', 'circle-radius': 4, 'circle-fill-color': 'red' };
    const stage = olStage(projection, new WebGLVectorTileLayer({ source, style }));
    async function show(view) {
      await stage.show(view);
      // The map counts as complete before the layer's worker has made the tiles' buffers.
      while (!stage.layer.getRenderer().renderComplete) await stage.show(view);
    }
    return { ...stage, show };
  },
};

Object.assign(window, {
  L,
  maplibre,
  maplibreGL,
  PMTiles,
  Protocol,
  ProjectedMap,
  VectorTileLayer,
  WarpedVectorTileSource,
  registerProjection,
  toLeafletCrs,
  upgradeMap,
  warpStyle,
  stages,
  olStage,
  newGlMap,
  idle,
  once,
  behindProxy: (object) => ref(object).value,
  crsFrom: (text) => (text.startsWith('EPSG:') ? lookup(text) : parseCrs(text)),
});

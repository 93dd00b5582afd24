// The page of basemaps.js. `view` is a place and metres on the ground to the pixel; without a CRS the map is the stock one.
import * as maplibre from 'maplibre-gl';
import { applyBackground, applyStyle } from 'ol-mapbox-style';
import VectorTileLayer from 'ol/layer/VectorTile.js';
import OlMap from 'ol/Map.js';
import { fromLonLat } from 'ol/proj.js';
import View from 'ol/View.js';
import { lookup } from 'prjkit/epsg';
import { warpStyle } from 'prjkit/maplibre';
import { registerProjection } from 'prjkit/ol';
import { WarpedVectorTileSource } from 'prjkit/vector/ol';

const ZOOM_TIME = 1500;

const once = (emitter, type) => new Promise((happened) => emitter.once(type, happened));
const resolutionIn = (crs, { centre, metres }) => metres * crs.factorsAt(centre).parallelScale;

/** Each draws a first view, and gives a function that zooms in by one and waits for the map to be whole. */
const libraries = {
  async MapLibre(crs, view) {
    maplibre.setWorkerUrl('/maplibre/maplibre-gl-worker.mjs');
    const plane = crs ?? lookup(3857);
    const [minX, minY, maxX, maxY] = plane.extent;
    const zoom = Math.log2(Math.max(maxX - minX, maxY - minY) / 512 / resolutionIn(plane, view));
    const style = crs ? await warpStyle('/style.json', crs) : '/style.json';
    const map = new maplibre.Map({ container: 'map', style, center: view.centre, zoom, fadeDuration: 0 });
    await once(map, 'idle');
    return () => once(map.zoomTo(zoom + 1, { duration: ZOOM_TIME }), 'idle');
  },

  async OpenLayers(crs, { centre, metres }) {
    const projection = crs ? registerProjection(crs) : 'EPSG:3857';
    const source = crs && new WarpedVectorTileSource({ url: '/tiles.json', projection });
    const layer = new VectorTileLayer({ source, declutter: true });
    const options = source ? { updateSource: false, resolutions: source.getStyleResolutions() } : {};
    await Promise.all([applyStyle(layer, '/style.json', options), applyBackground(layer, '/style.json', options)]);
    const resolution = resolutionIn(crs ?? lookup(3857), { centre, metres });
    const view = new View({ projection, center: fromLonLat(centre, projection), resolution, multiWorld: true });
    const map = new OlMap({ target: 'map', layers: [layer], view });
    await once(map, 'rendercomplete');
    return async () => {
      await new Promise((done) => view.animate({ resolution: resolution / 2, duration: ZOOM_TIME }, done));
      await once(map, 'rendercomplete');
    };
  },
};

window.firstView = async (library, code, view) => {
  const crs = code ? lookup(code) : undefined;
  const start = performance.now();
  window.zoomIn = await libraries[library](crs, view);
  return performance.now() - start;
};

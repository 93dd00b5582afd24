// Zooms in and out around the South Pole, over Web Mercator tiles.
import 'leaflet/dist/leaflet.css';
import 'ol/ol.css';
import L from 'leaflet';
import TileLayer from 'ol/layer/Tile.js';
import OlMap from 'ol/Map.js';
import XYZ from 'ol/source/XYZ.js';
import View from 'ol/View.js';
import { lookup } from 'prjkit/epsg';
import { toLeafletCrs, WarpedTileLayer, warpLayer } from 'prjkit/leaflet';
import { registerProjection, warpSource } from 'prjkit/ol';

const TILES = '/tiles/{z}/{x}/{y}.png';
const once = (emitter, type) => new Promise((happened) => emitter.once(type, happened));

/** Each of these opens a map at zoom 2, and gives a function that zooms and waits for the last tile. */
async function inLeaflet(layer) {
  const map = new L.Map('map', { crs: toLeafletCrs(lookup(3031)), center: [-90, 0], zoom: 2 });
  await once(layer.addTo(map), 'load');
  return async (zoom) => {
    const ends = [once(map, 'zoomend'), once(layer, 'load')];
    map.setZoom(zoom);
    await Promise.all(ends);
  };
}

async function inOpenLayers(sourceFor) {
  const projection = registerProjection(lookup(3031));
  const view = new View({ projection, center: [0, 0], zoom: 2 });
  const map = new OlMap({ target: 'map', view, layers: [new TileLayer({ source: sourceFor(projection) })] });
  await once(map, 'rendercomplete');
  return async (zoom) => {
    await new Promise((arrived) => view.animate({ zoom, duration: 250 }, arrived));
    map.render();
    await once(map, 'rendercomplete');
  };
}

window.stacks = {
  "OpenLayers' own reprojection": () => inOpenLayers(() => new XYZ({ url: TILES })),
  'OpenLayers, warpSource': () => inOpenLayers((projection) => warpSource(new XYZ({ url: TILES }), projection)),
  'Leaflet, warpLayer': () => inLeaflet(warpLayer(new L.TileLayer(TILES))),
  'Leaflet, WarpedTileLayer': () => inLeaflet(new WarpedTileLayer(TILES)),
};

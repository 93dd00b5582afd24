// Leaflet beside the plugin and the frameworks that work with both of its versions.
import 'leaflet/dist/leaflet.css';
import 'leaflet.markercluster/dist/MarkerCluster.Default.css';
import * as L from 'leaflet';
import { MarkerClusterGroup } from 'leaflet.markercluster';
import * as core from 'prjkit';
import * as epsg from 'prjkit/epsg';
import * as forLeaflet from 'prjkit/leaflet';
import * as vue from 'vue';

const leaflet = { ...L };
const stock = (code) => leaflet[code] ?? L.CRS[code];

Object.assign(window, core, epsg, forLeaflet, {
  L,
  vue,
  leafletExports: Object.keys(forLeaflet),
  MarkerClusterGroup,
  StockWms: leaflet.WMSTileLayer ?? L.TileLayer.WMS,
  StockScale: leaflet.ScaleControl ?? L.Control.Scale,
  StockLayers: leaflet.LayersControl ?? L.Control.Layers,
  /** One of Leaflet's own by its name, such as 'EPSG3857', or one of ours by its number. */
  crsOf: (code, options) =>
    typeof code === 'string' ? stock(code) : forLeaflet.toLeafletCrs(epsg.lookup(code), options),
  BARE: { zoomControl: false, attributionControl: false },
  asDot: (_, place) => new L.CircleMarker(place, { radius: 4, color: 'red' }),
  pause: (milliseconds) => new Promise((done) => setTimeout(done, milliseconds)),
  once: (emitter, type) => new Promise((happened) => emitter.once(type, happened)),

  /** A place's point on the plane, from its two numbers alone. */
  onPlane(map, { lat, lng }) {
    const { x, y } = map.options.crs.project(new L.LatLng(lat, lng));
    return [x, y];
  },

  /** The middle and the half sizes of what a shape draws, in pixels. */
  drawnBox(shape) {
    const { x, y, width, height } = shape.getElement().getBoundingClientRect();
    return [x + width / 2, y + height / 2, width / 2, height / 2];
  },

  /** Metres per pixel, as the scale bar on the page has it. */
  barScale() {
    const line = document.querySelector('.leaflet-control-scale-line');
    const metres = parseFloat(line.textContent) * (line.textContent.endsWith('km') ? 1000 : 1);
    return metres / parseFloat(line.style.width);
  },
});

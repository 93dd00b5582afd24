// The part of the benchmark that runs in the browser.
import L from 'leaflet';
import GeoJSON from 'ol/format/GeoJSON.js';
import { register } from 'ol/proj/proj4.js';
import proj4 from 'proj4';
import 'proj4leaflet';
import { toLeafletCrs, WarpedTileLayer } from 'prjkit/leaflet';
import { registerProjection } from 'prjkit/ol';
import { FRANCE, FROM_WGS84, LAMBERT_II } from './cases.js';
import { race, ratio, scatter } from './timing.js';

window.timeImport = (source) => {
  const require = (name) => (name === 'leaflet' ? L : class {});
  const times = [0, 1, 2, 3, 4].map(
    (round) => race([() => new Function('module', 'require', `${source}//${round}`)({}, require)], 1)[0],
  );
  return Number((Math.min(...times) / 1e6).toFixed(1));
};

/** Each job returns a position that it made, and the two must agree to a pixel or a centimetre. */
function contest(theirs, ours, tolerance) {
  const [[x, y], [ourX, ourY]] = [theirs(), ours()];
  if (!(Math.hypot(x - ourX, y - ourY) <= tolerance)) throw new Error('The results differ');
  const times = race([theirs, ours], 5).map((time) => Math.round(time / 1e6));
  return { proj4: times[0], prjkit: times[1], '×': ratio(...times) };
}

window.benchVertices = () => {
  const flat = scatter(FRANCE, 1e6);
  const coordinates = Array.from({ length: 1000 }, (_, line) =>
    Array.from({ length: 1000 }, (_, k) => [flat[2000 * line + 2 * k], flat[2000 * line + 2 * k + 1]]),
  );
  const geojson = { type: 'MultiLineString', coordinates };
  proj4.defs(FROM_WGS84.map(([name, text]) => [`their ${name}`, text]));
  register(proj4);
  for (const [name, text] of FROM_WGS84) registerProjection(text, { code: `our ${name}` });
  const line = new GeoJSON().readGeometry({ type: 'LineString', coordinates: coordinates.flat() });
  const inOl = (make) => ['their', 'our'].map((whose) => () => make(`${whose} Lambert II`).getLastCoordinate());
  for (const [name] of FROM_WGS84)
    for (const whose of ['their', 'our']) line.clone().transform('EPSG:4326', `${whose} ${name}`);

  const grid = { origin: [0, 3e6], resolutions: [10] };
  const places = coordinates.flat().map(([lng, lat]) => L.latLng(lat, lng));
  const inLeaflet = [new L.Proj.CRS('theirs', LAMBERT_II, grid), toLeafletCrs(LAMBERT_II, grid)].map((crs) => () => {
    let pixel;
    for (const place of places) pixel = crs.latLngToPoint(place, 0);
    return [pixel.x, pixel.y];
  });
  return {
    'OpenLayers, Geometry.transform': contest(...inOl((code) => line.clone().transform('EPSG:4326', code)), 0.01),
    'OpenLayers, reading GeoJSON': contest(
      ...inOl((featureProjection) => new GeoJSON().readGeometry(geojson, { featureProjection })),
      0.01,
    ),
    'Leaflet, against Proj4Leaflet': contest(...inLeaflet, 0.01),
  };
};

window.benchWarp = async () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 256, height: 256 });
  canvas.getContext('2d').fillRect(0, 0, 128, 256);
  const url = `${canvas.toDataURL()}#{z}/{x}/{y}`;
  const times = {};
  for (const [name, text, center, zoom] of [
    ['Lambert II, France', LAMBERT_II, [47, 2], 6],
    ['EPSG:3031, around the pole', FROM_WGS84[2][1], [-85, 30], 4],
  ]) {
    const map = L.map('map', { crs: toLeafletCrs(text), center, zoom, fadeAnimation: false });
    const start = performance.now();
    await new Promise((loaded) => new WarpedTileLayer(url).on('load', loaded).addTo(map));
    await new Promise(requestAnimationFrame);
    times[name] = Math.round(performance.now() - start);
    map.remove();
  }
  return times;
};

import { defaults as defaultControls, ScaleLine } from 'ol/control.js';
import GeoJSON from 'ol/format/GeoJSON.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import TileWMS from 'ol/source/TileWMS.js';
import VectorSource from 'ol/source/Vector.js';
import XyzSource from 'ol/source/XYZ.js';
import OlView from 'ol/View.js';
import { transformGeoJson, type Crs } from 'prjkit';
import { GraticuleLayer, homeExtent, registerProjection } from 'prjkit/ol';
import { COLOURS, COUNTRIES, gibsFor, outline, XYZ, type Basemap, type Listeners, type View } from './layers.js';

function vectors(geojson: { type: string }, crs: Crs, style: Record<string, string | number>) {
  const features = new GeoJSON().readFeatures(transformGeoJson(geojson, 'CRS:84', crs.northUp()));
  return new VectorLayer({ source: new VectorSource({ features }), style });
}

function baseLayer(crs: Crs, basemap: Basemap) {
  const gibs = basemap === 'gibs' && gibsFor(crs);
  if (gibs)
    return new TileLayer({
      source: new TileWMS({ url: gibs.url, params: { LAYERS: gibs.layers }, attributions: gibs.attribution }),
    });
  if (basemap === 'tiles' || basemap === 'osm') {
    const { url, maxZoom, attribution } = XYZ[basemap];
    return new TileLayer({ source: new XyzSource({ url, maxZoom, attributions: attribution }) });
  }
  return vectors(COUNTRIES, crs, { 'fill-color': COLOURS.land, 'stroke-color': COLOURS.border, 'stroke-width': 0.75 });
}

export function createOlMap(target: HTMLElement, { onMove, onPointer }: Listeners) {
  const controls = defaultControls({ attributionOptions: { collapsible: false } }).extend([new ScaleLine()]);
  const map = new OlMap({ target, controls });
  const getView = (): View => ({ centre: map.getView().getCenter()!, resolution: map.getView().getResolution()! });
  map.on('moveend', () => onMove(getView()));
  map.on('pointermove', ({ coordinate }) => onPointer(coordinate));
  return {
    getView,
    setView({ centre, resolution }: View) {
      map.getView().setCenter(centre);
      map.getView().setResolution(resolution);
    },
    setCrs(crs: Crs) {
      const projection = registerProjection(crs, { replace: true });
      const view = new OlView({ projection, enableRotation: false, multiWorld: true });
      view.fit(homeExtent(projection), { size: map.getSize(), padding: [24, 24, 24, 24] });
      map.setLayers([]);
      map.setView(view);
    },
    draw(crs: Crs, basemap: Basemap) {
      map.setLayers([
        baseLayer(crs, basemap),
        new GraticuleLayer(),
        vectors(outline(crs.bounds, crs), crs, { 'stroke-color': COLOURS.bounds, 'stroke-width': 2 }),
        vectors(outline(crs.areaOfUse, crs), crs, { 'stroke-color': COLOURS.area, 'stroke-width': 2 }),
      ]);
    },
  };
}

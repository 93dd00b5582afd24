import * as L from 'leaflet';
import type { Crs } from 'prjkit';
import {
  GraticuleLayer,
  ProjectedGeoJson,
  ProjectedMap,
  toLeafletCrs,
  WarpedTileLayer,
  WmsLayer,
} from 'prjkit/leaflet';
import { COLOURS, COUNTRIES, gibsFor, outline, XYZ, type Basemap, type Listeners, type View } from './layers.js';

function baseLayer(crs: Crs, basemap: Basemap): L.Layer {
  const gibs = basemap === 'gibs' && gibsFor(crs);
  if (gibs) return new WmsLayer(gibs.url, { layers: gibs.layers, attribution: gibs.attribution });
  if (basemap === 'tiles' || basemap === 'osm') {
    const { url, maxZoom, attribution } = XYZ[basemap];
    return new WarpedTileLayer(url, { maxNativeZoom: maxZoom, attribution });
  }
  const style = { color: COLOURS.border, weight: 0.75, fillColor: COLOURS.land, fillOpacity: 1 };
  return new ProjectedGeoJson(COUNTRIES, { style, interactive: false });
}

export function createLeafletMap(target: HTMLElement, { onMove, onPointer }: Listeners) {
  const map = new ProjectedMap(target, { zoomSnap: 0, center: [0, 0], zoom: 0 });
  const layers = L.layerGroup().addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  const toPlane = (place: L.LatLng) => {
    const { x, y } = map.options.crs!.project(place);
    return [x, y];
  };
  const getView = (): View => ({
    centre: toPlane(map.getCenter()),
    resolution: 1 / map.options.crs!.scale(map.getZoom()),
  });
  map.on('moveend', () => onMove(getView()));
  map.on('mousemove', ({ latlng }) => onPointer(toPlane(latlng)));
  return {
    getView,
    setView({ centre: [x, y], resolution }: View) {
      const crs = map.options.crs!;
      map.setView(crs.unproject(L.point(x, y)), crs.zoom(1 / resolution), { animate: false });
    },
    setCrs(crs: Crs) {
      layers.clearLayers();
      map.setCrs(toLeafletCrs(crs));
    },
    draw(crs: Crs, basemap: Basemap) {
      layers.clearLayers().addLayer(baseLayer(crs, basemap)).addLayer(new GraticuleLayer());
      for (const [box, color] of [
        [crs.bounds, COLOURS.bounds],
        [crs.areaOfUse, COLOURS.area],
      ] as const) {
        layers.addLayer(new ProjectedGeoJson(outline(box, crs), { style: { color, weight: 2 }, interactive: false }));
      }
    },
  };
}

import 'leaflet/dist/leaflet.css';
import { maplibreGL } from '@maplibre/maplibre-gl-leaflet';
import type { FeatureCollection } from 'geojson';
import * as L from 'leaflet';
import { GraticuleLayer, ProjectedGeoJson, ProjectedMap, toLeafletCrs } from 'prjkit/leaflet';
import { WarpedImageOverlay, warpLayer, WmsLayer } from 'prjkit/leaflet';
import { outline } from '../boxes.js';
import { FILL_OPACITY } from '../colours.js';
import { hasWebGl, warpedStyle } from '../maplibre/style.js';
import type { DemoMap, DrawnLayer, Layer, MapOptions, OpenMap, RasterTiles, View } from '../types.js';

/** Leaflet's own panes have tiles at 200, and shapes at 400. */
const PANES = { basemap: 150, pictures: 250, lines: 300 };
/** As in OpenLayers. */
const MAX_ZOOM = 28;

function rasterLayer({ url, maxZoom, attribution, wms }: RasterTiles, onError: () => void): L.GridLayer {
  const shared = { attribution, maxZoom: MAX_ZOOM, noWrap: true };
  if (wms) return new WmsLayer(wms.url, { ...shared, layers: wms.layers }).on('tileerror', onError);
  return warpLayer(L.tileLayer(url, { ...shared, maxNativeZoom: maxZoom }).on('tileerror', onError));
}

class LeafletMap implements DemoMap {
  readonly map: ProjectedMap;
  private readonly crs: L.CRS;
  private readonly resizes = new ResizeObserver(() => this.map.invalidateSize());
  private readonly pin = L.marker([0, 0], {
    icon: L.divIcon({ className: 'pin', iconSize: [14, 14] }),
    interactive: false,
    keyboard: false,
  });

  constructor(private readonly options: MapOptions) {
    const { target, crs, view, backdrop, colours, listeners } = options;
    this.crs = toLeafletCrs(crs);
    const zooms = { zoomSnap: 0, minZoom: -1, maxZoom: MAX_ZOOM };
    const map = (this.map = new ProjectedMap(target, { crs: this.crs, preferCanvas: true, ...zooms }));
    for (const [name, zIndex] of Object.entries(PANES))
      Object.assign(map.createPane(name).style, { zIndex, pointerEvents: 'none' });
    this.setView(view);
    L.control.scale({ imperial: false }).addTo(map);
    map.attributionControl.setPrefix(false);
    if (backdrop.raster) rasterLayer(backdrop.raster, listeners.onTileError).addTo(map);
    new GraticuleLayer({ color: colours.grid, opacity: 1, labels: false, pane: 'lines' }).addTo(map);
    if (crs.areaOfUse) {
      const style = { color: colours.area, weight: 1.25 };
      new ProjectedGeoJson(outline(crs.areaOfUse), { style, pane: 'lines', interactive: false }).addTo(map);
    }
    map.on('moveend', () => listeners.onMove(this.getView()));
    map.on('mousemove', (event) => listeners.onPointer(this.pointOf(event)));
    map.on('click', (event) => listeners.onClick(this.pointOf(event)));
    this.resizes.observe(target);
  }

  getView(): View {
    const { x, y } = this.crs.project(this.map.getCenter());
    return { centre: [x, y], resolution: 1 / this.crs.scale(this.map.getZoom()) };
  }

  setView({ centre, resolution }: View): void {
    this.map.setView(this.placeOf(centre), this.crs.zoom(1 / resolution), { animate: false });
    // After a jump Leaflet leaves its canvases between two pixels, and so blurred, until the next pan.
    this.map.panBy([0, 0]);
  }

  add(layer: Layer): DrawnLayer {
    const { data, dataset, crs } = layer;
    if (data.kind === 'shapes') return this.addShapes(layer, data.geojson);
    const { image, worldFile, smooth } = data;
    const options = { crs, worldFile, smooth, opacity: dataset.opacity, pane: 'pictures' };
    const overlay = new WarpedImageOverlay(image, options).addTo(this.map);
    return { restyle: () => overlay.setOpacity(dataset.opacity), remove: () => overlay.remove() };
  }

  setPin(point: number[] | undefined): void {
    if (point) this.pin.setLatLng(this.placeOf(point)).addTo(this.map);
    else this.pin.remove();
  }

  destroy(): void {
    this.resizes.disconnect();
    this.map.off('moveend');
    // After a resize, the MapLibre layer needs its map for one more frame.
    requestAnimationFrame(() => this.map.remove());
  }

  private addShapes({ dataset, crs }: Layer, geojson: FeatureCollection): DrawnLayer {
    const { colours, listeners } = this.options;
    const style: L.StyleFunction = (feature) =>
      feature?.geometry.type.endsWith('Point')
        ? { color: colours.halo, weight: 1, fillColor: dataset.colour, fillOpacity: 1 }
        : { color: dataset.colour, weight: 1.5, fillOpacity: FILL_OPACITY, smoothFactor: 0.5 };
    const shapes = new ProjectedGeoJson(geojson, {
      dataCrs: crs,
      style,
      pointToLayer: (_, place) => L.circleMarker(place, { radius: 5 }),
      onEachFeature: ({ properties }, layer) =>
        layer.on('click', (event) => {
          L.DomEvent.stopPropagation(event);
          listeners.onClick(this.pointOf(event), properties ?? {});
        }),
    }).addTo(this.map);
    return { restyle: () => shapes.setStyle(style), remove: () => shapes.remove() };
  }

  private placeOf([x, y]: number[]): L.LatLng {
    return this.crs.unproject(L.point(x, y));
  }

  /** From the pixel, since a `LatLng` cannot say that the pointer is off the globe. */
  private pointOf({ originalEvent }: L.LeafletMouseEvent): number[] {
    const { centre, resolution } = this.getView();
    const { x, y } = this.map.mouseEventToContainerPoint(originalEvent).subtract(this.map.getSize().divideBy(2));
    return [centre[0] + x * resolution, centre[1] - y * resolution];
  }
}

/** Leaflet draws no vector tiles by itself, so MapLibre draws them under it. */
export const openMap: OpenMap = async (options) => {
  const { backdrop, crs, listeners } = options;
  if (!hasWebGl() && !backdrop.raster) throw new Error('Its vector basemap needs WebGL. Choose a raster basemap.');
  const style = hasWebGl() && (await warpedStyle(backdrop.style, crs, listeners.onTileError));
  const opened = new LeafletMap(options);
  const layerOptions = style && { style, pane: 'basemap' };
  if (layerOptions) maplibreGL(layerOptions).addTo(opened.map).getMaplibreMap().on('error', listeners.onTileError);
  return opened;
};

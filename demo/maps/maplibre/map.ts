import type { FeatureCollection, GeoJsonProperties, MultiLineString } from 'geojson';
import { Map as MapLibre, Marker, NavigationControl, ScaleControl } from 'maplibre-gl';
import type { FilterSpecification, GeoJSONSource, MapMouseEvent, StyleSpecification } from 'maplibre-gl';
import { createTransform, transformGeoJson, type Transform } from 'prjkit';
import type { Picture } from '../../files/contents.js';
import { outline } from '../boxes.js';
import { FILL_OPACITY } from '../colours.js';
import type { Backdrop, DemoMap, DrawnLayer, Layer, MapOptions, OpenMap, View } from '../types.js';
import { extentOfView } from '../views.js';
import { graticuleIn } from './graticule.js';
import { firstTileOf, TILE_PIXELS } from './grid.js';
import { pictureSource } from './picture.js';
import { hasWebGl, warpedStyle } from './style.js';

const HIT_PIXELS = 3;

let layerCount = 0;

const only = (kind: string): FilterSpecification => ['in', kind, ['geometry-type']];

function styleOf({ style, raster }: Backdrop): StyleSpecification {
  if (!raster) return style;
  const { url, maxZoom, attribution } = raster;
  return {
    ...style,
    sources: {
      ...style.sources,
      raster: { type: 'raster', tiles: [url], tileSize: 256, maxzoom: maxZoom, attribution },
    },
    layers: [...style.layers, { id: 'raster', type: 'raster', source: 'raster' }],
  };
}

class MapLibreMap implements DemoMap {
  readonly map: MapLibre;
  private readonly toLonLat: Transform;
  private readonly resolutionAtZoom0: number;
  private readonly pin = new Marker({ element: Object.assign(document.createElement('div'), { className: 'pin' }) });
  /** By source, and then by the id of a feature. MapLibre would give lists and objects back as text. */
  private readonly attributes = new Map<string, GeoJsonProperties[]>();
  private readonly releases: (() => void)[] = [];

  constructor(
    private readonly options: MapOptions,
    style: StyleSpecification,
  ) {
    const { target, crs, view, listeners } = options;
    this.toLonLat = createTransform(crs.northUp(), 'CRS:84', { clamp: true });
    this.resolutionAtZoom0 = firstTileOf(crs).width / TILE_PIXELS;
    const map = (this.map = new MapLibre({
      container: target,
      style,
      ...this.cameraOf(view),
      minZoom: -2,
      maxZoom: 24,
      maxPitch: 0,
      dragRotate: false,
      renderWorldCopies: false,
      attributionControl: { compact: false },
      // Otherwise it zooms in until tile 0 fills the map, and the other libraries would not show the same view.
      transformConstrain: (center, zoom) => ({ center, zoom: Math.min(Math.max(zoom, -2), 24) }),
    }));
    map.touchZoomRotate.disableRotation();
    map.keyboard.disableRotation();
    map.addControl(new NavigationControl({ showCompass: false }), 'top-left').addControl(new ScaleControl());
    map.on('moveend', () => {
      listeners.onMove(this.getView());
      map.getSource<GeoJSONSource>('graticule')?.setData(this.graticule());
    });
    map.on('mousemove', (event) => listeners.onPointer(this.pointOf(event)));
    map.on('click', (event) => listeners.onClick(this.pointOf(event), this.attributesAt(event)));
    map.on('error', listeners.onTileError);
  }

  /** Once the style has loaded. */
  addLines(): void {
    const { crs, colours } = this.options;
    this.map.addSource('graticule', { type: 'geojson', data: this.graticule() });
    this.map.addLayer({ id: 'graticule', type: 'line', source: 'graticule', paint: { 'line-color': colours.grid } });
    if (!crs.areaOfUse) return;
    const paint = { 'line-color': colours.area, 'line-width': 1.25 };
    this.map.addLayer({ id: 'area', type: 'line', source: { type: 'geojson', data: outline(crs.areaOfUse) }, paint });
  }

  getView(): View {
    const centre = this.toLonLat.inverse(this.map.getCenter().toArray());
    return { centre, resolution: this.resolutionAtZoom0 / 2 ** this.map.getZoom() };
  }

  setView(view: View): void {
    this.map.jumpTo(this.cameraOf(view));
  }

  add(layer: Layer): DrawnLayer {
    const id = `data${++layerCount}`;
    const { data } = layer;
    const restyle = data.kind === 'shapes' ? this.addShapes(id, layer, data.geojson) : this.addPicture(id, layer, data);
    restyle();
    const remove = () => {
      for (const name of this.map.getLayersOrder())
        if (this.map.getLayer(name)!.source === id) this.map.removeLayer(name);
      this.map.removeSource(id);
      this.attributes.delete(id);
    };
    return { restyle, remove };
  }

  setPin(point: number[] | undefined): void {
    if (point) this.pin.setLngLat(this.placeOf(point)).addTo(this.map);
    else this.pin.remove();
  }

  destroy(): void {
    this.map.remove();
    for (const release of this.releases) release();
  }

  private addShapes(source: string, { dataset, crs }: Layer, geojson: FeatureCollection): () => void {
    const features = geojson.features.map((feature, id) => ({ ...feature, id, properties: null }));
    const data = transformGeoJson({ ...geojson, features }, crs, 'CRS:84', { keepShift: 'both', tolerance: 1 });
    this.attributes.set(
      source,
      geojson.features.map(({ properties }) => properties ?? {}),
    );
    const dot = { 'circle-radius': 4.5, 'circle-stroke-width': 1, 'circle-stroke-color': this.options.colours.halo };
    this.map
      .addSource(source, { type: 'geojson', data, maxzoom: 22 })
      .addLayer({
        id: `${source}-fill`,
        source,
        type: 'fill',
        filter: only('Polygon'),
        paint: { 'fill-opacity': FILL_OPACITY },
      })
      .addLayer({ id: `${source}-line`, source, type: 'line', paint: { 'line-width': 1.5 } })
      .addLayer({ id: `${source}-circle`, source, type: 'circle', filter: only('Point'), paint: dot });
    return () => {
      for (const type of ['fill', 'line', 'circle'] as const)
        this.map.setPaintProperty(`${source}-${type}`, `${type}-color`, dataset.colour);
    };
  }

  private addPicture(id: string, layer: Layer, picture: Picture): () => void {
    const { source, release } = pictureSource(id, layer, picture, this.options.crs);
    this.releases.push(release);
    const paint = { 'raster-resampling': picture.smooth ? 'linear' : 'nearest' } as const;
    this.map.addSource(id, source).addLayer({ id, source: id, type: 'raster', paint }, 'graticule');
    return () => this.map.setPaintProperty(id, 'raster-opacity', layer.dataset.opacity);
  }

  private attributesAt({ point }: MapMouseEvent): GeoJsonProperties | undefined {
    const { x, y } = point;
    const hits = this.map.queryRenderedFeatures([
      [x - HIT_PIXELS, y - HIT_PIXELS],
      [x + HIT_PIXELS, y + HIT_PIXELS],
    ]);
    const hit = hits.find(({ source }) => this.attributes.has(source));
    return hit && this.attributes.get(hit.source)![Number(hit.id)];
  }

  /** For twice the view, so that a short pan does not reach its end. */
  private graticule(): MultiLineString {
    const { clientWidth, clientHeight } = this.options.target;
    return graticuleIn(extentOfView(this.getView(), [clientWidth, clientHeight], 2), this.options.crs);
  }

  private cameraOf({ centre, resolution }: View) {
    return { center: this.placeOf(centre), zoom: Math.log2(this.resolutionAtZoom0 / resolution) };
  }

  private placeOf(point: number[]): [number, number] {
    return this.toLonLat.forward(point) as [number, number];
  }

  /** From the pixel, since a `LngLat` cannot say that the pointer is off the globe. */
  private pointOf({ point }: MapMouseEvent): number[] {
    const { centre, resolution } = this.getView();
    const { clientWidth, clientHeight } = this.options.target;
    return [
      centre[0] + (point.x - clientWidth / 2) * resolution,
      centre[1] - (point.y - clientHeight / 2) * resolution,
    ];
  }
}

export const openMap: OpenMap = async (options) => {
  if (!hasWebGl()) throw new Error('It needs WebGL, which this browser lacks or has turned off.');
  const style = await warpedStyle(styleOf(options.backdrop), options.crs, options.listeners.onTileError);
  const opened = new MapLibreMap(options, style);
  const first = await Promise.race([opened.map.once('style.load'), opened.map.once('error')]);
  if ('error' in first) {
    opened.destroy();
    throw first.error;
  }
  opened.addLines();
  return opened;
};

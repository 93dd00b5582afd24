import 'ol/ol.css';
import type { FeatureCollection } from 'geojson';
import { asArray } from 'ol/color.js';
import { defaults as defaultControls, ScaleLine } from 'ol/control.js';
import Feature from 'ol/Feature.js';
import GeoJsonFormat from 'ol/format/GeoJSON.js';
import ImageLayer from 'ol/layer/Image.js';
import VectorLayer from 'ol/layer/Vector.js';
import OlMap from 'ol/Map.js';
import Overlay from 'ol/Overlay.js';
import type { Projection } from 'ol/proj.js';
import { Circle, Fill, Stroke, Style } from 'ol/style.js';
import OlView from 'ol/View.js';
import type { CrsInput } from 'prjkit';
import { GraticuleLayer, ProjectedVectorSource, unregisterProjection } from 'prjkit/ol';
import type { Picture } from '../../files/contents.js';
import { outline } from '../boxes.js';
import { FILL_OPACITY } from '../colours.js';
import type { DemoMap, DrawnLayer, Layer, MapOptions, OpenMap, View } from '../types.js';
import { backdropLayers } from './backdrop.js';
import { pictureSource } from './picture.js';
import { projectionOfMap, projectionOfPicture } from './projections.js';

const Z_INDEX = { pictures: 1, lines: 2, shapes: 3 };

function dataStyle(color: string, halo: string): Style {
  const dot = { radius: 5, fill: new Fill({ color }), stroke: new Stroke({ color: halo }) };
  const fill = new Fill({ color: [...asArray(color).slice(0, 3), FILL_OPACITY] });
  return new Style({ fill, stroke: new Stroke({ color, width: 1.5 }), image: new Circle(dot) });
}

class OpenLayersMap implements DemoMap {
  readonly map: OlMap;
  readonly projection: Projection;
  private readonly pin = new Overlay({
    element: Object.assign(document.createElement('div'), { className: 'pin' }),
    positioning: 'center-center',
    stopEvent: false,
  });
  private readonly ofPictures = new Set<Projection>();

  constructor(private readonly options: MapOptions) {
    const { target, crs, view, colours, listeners } = options;
    const controls = defaultControls({
      rotate: false,
      zoomOptions: { zoomOutLabel: '−' },
      attributionOptions: { collapsible: false },
    }).extend([new ScaleLine()]);
    const projection = (this.projection = projectionOfMap(crs));
    const olView = new OlView({ projection, enableRotation: false, multiWorld: true, minZoom: -1 });
    const map = (this.map = new OlMap({ target, controls, view: olView, overlays: [this.pin] }));
    // Not on the target, or the map would ignore the wheel until it is clicked.
    map.getViewport()!.tabIndex = 0;
    this.setView(view);
    // Its labels would lie over the basemap's.
    map.addLayer(
      new GraticuleLayer({ stroke: new Stroke({ color: colours.grid }), labels: false, zIndex: Z_INDEX.lines }),
    );
    if (crs.areaOfUse) {
      // Not dashed: close up the line is millions of pixels long, and a canvas takes seconds to lay out its dashes.
      const style = { 'stroke-color': colours.area, 'stroke-width': 1.25 };
      const source = this.sourceOf(outline(crs.areaOfUse), 'CRS:84');
      map.addLayer(new VectorLayer({ source, style, zIndex: Z_INDEX.lines }));
    }
    map.on('moveend', () => listeners.onMove(this.getView()));
    map.on('pointermove', ({ coordinate }) => listeners.onPointer(coordinate));
    map.on('singleclick', ({ coordinate, pixel }) => {
      const [hit] = map.getFeaturesAtPixel(pixel, {
        hitTolerance: 3,
        layerFilter: (layer) => layer.getZIndex() === Z_INDEX.shapes,
      });
      listeners.onClick(coordinate, hit?.get('attributes'));
    });
  }

  getView(): View {
    const view = this.map.getView();
    return { centre: view.getCenter()!, resolution: view.getResolution()! };
  }

  setView({ centre, resolution }: View): void {
    this.map.getView().setResolution(resolution);
    this.map.getView().setCenter(centre);
  }

  add(layer: Layer): DrawnLayer {
    const { data, dataset, crs } = layer;
    if (data.kind === 'picture') return this.addPicture(layer, data);
    const shapes = new VectorLayer({ source: this.sourceOf(data.geojson, crs), zIndex: Z_INDEX.shapes });
    const restyle = () => shapes.setStyle(dataStyle(dataset.colour, this.options.colours.halo));
    restyle();
    this.map.addLayer(shapes);
    return { restyle, remove: () => this.map.removeLayer(shapes) };
  }

  setPin(point: number[] | undefined): void {
    this.pin.setPosition(point);
  }

  destroy(): void {
    for (const layer of this.map.getAllLayers()) layer.getSource()?.dispose();
    this.map.dispose();
    for (const projection of this.ofPictures) unregisterProjection(projection);
  }

  private addPicture({ dataset, crs }: Layer, picture: Picture): DrawnLayer {
    const isMaps = crs.equals(this.options.crs.northUp());
    const projection = isMaps ? this.projection : projectionOfPicture(crs);
    if (!isMaps) this.ofPictures.add(projection);
    const source = pictureSource(picture, dataset.extent, projection);
    const layer = new ImageLayer({ source, opacity: dataset.opacity, zIndex: Z_INDEX.pictures });
    this.map.addLayer(layer);
    return { restyle: () => layer.setOpacity(dataset.opacity), remove: () => this.map.removeLayer(layer) };
  }

  private sourceOf(geojson: FeatureCollection, dataCrs: CrsInput): ProjectedVectorSource {
    const format = new GeoJsonFormat();
    // The attributes are kept apart, as one named "geometry" would take the shape's place, and so would a repeated id.
    const features = geojson.features.map(
      ({ geometry, properties }) =>
        new Feature({ geometry: format.readGeometry(geometry)!, attributes: properties ?? {} }),
    );
    return new ProjectedVectorSource({ features, dataCrs, projection: this.projection, wrapX: false });
  }
}

export const openMap: OpenMap = async (options) => {
  const opened = new OpenLayersMap(options);
  const { backdrop, listeners } = options;
  // The user's data need not wait for a basemap's sprites.
  backdropLayers(backdrop, opened.projection, listeners.onTileError).then((layers) => {
    for (const layer of layers) opened.map.addLayer(layer);
  }, listeners.onTileError);
  return opened;
};

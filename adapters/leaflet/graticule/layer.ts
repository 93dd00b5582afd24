import type { Map, PolylineOptions } from 'leaflet';
import { wrapsAround } from '../../shared/extents.js';
import { graticuleLines, type GraticuleLine } from '../../shared/graticule/lines.js';
import { formatFor, type GraticuleFormat } from '../../shared/graticule/text.js';
import { GraticuleLabels } from './labels.js';
import { mapOf } from '../internals.js';
import { L } from '../leaflet.js';
import { planeOf, resolutionAt } from '../crs/map-plane.js';
import { pixelRectangle } from '../tiles/tile-box.js';

/** Options of `GraticuleLayer`, beside those of a polyline. */
export interface GraticuleOptions extends PolylineOptions {
  /** The least distance between lines, in pixels. 80 by default. */
  spacing?: number;
  /** `false` for no labels, or a function that words them. By default they read `10°E` and `45°30′N`. */
  labels?: boolean | GraticuleFormat;
}

/** Labelled meridians and parallels that stay evenly spaced at every zoom, around a pole too. */
export class GraticuleLayer extends L.Polyline {
  /** @internal */
  private readonly graticule: {
    readonly spacing: number;
    readonly labels?: GraticuleLabels;
    lines: GraticuleLine[];
    /** The zoom that the lines were made for. */
    zoom?: number;
  };

  constructor({ spacing = 80, labels = true, ...style }: GraticuleOptions = {}) {
    super([], { color: '#000', opacity: 0.25, weight: 1, smoothFactor: 0.25, interactive: false, ...style });
    const format = formatFor(labels);
    this.graticule = { spacing, labels: format && new GraticuleLabels(format), lines: [] };
  }

  override onAdd(map: Map): this {
    super.onAdd(map);
    this.graticule.labels?.addTo(this.getPane()!);
    this.updateLines();
    return this;
  }

  override onRemove(map: Map): this {
    this.graticule.labels?.remove();
    return super.onRemove(map);
  }

  override getEvents() {
    return { ...super.getEvents?.(), move: this.updateLabels, moveend: this.updateLines };
  }

  /** @internal */
  private updateLines(): void {
    const map = mapOf(this);
    const [leafletCrs, zoom] = [map.options.crs!, map.getZoom()];
    const { crs, extent } = planeOf(leafletCrs);
    const { min, max } = map.getPixelBounds();
    const view = {
      crs,
      extent: pixelRectangle(map, [min!.x, min!.y, max!.x, max!.y], zoom),
      resolution: resolutionAt(leafletCrs, zoom),
      repeats: Boolean(leafletCrs.wrapLng) && wrapsAround(crs, extent),
    };
    const lines = graticuleLines(view, this.graticule.spacing);
    Object.assign(this.graticule, { lines, zoom });
    const placeAt = ([x, y]: number[]) => leafletCrs.unproject(new L.Point(x, y));
    this.setLatLngs(lines.flatMap(({ parts }) => parts.map((part) => part.map(placeAt))));
    this.graticule.labels?.forgetSizes();
    this.updateLabels();
  }

  /** @internal Keeps the labels at the edge of the view while the map is dragged. */
  private updateLabels(): void {
    const map = mapOf(this);
    const { labels, lines, zoom } = this.graticule;
    labels?.show(map, zoom === map.getZoom() ? lines : []);
  }
}

import type { Map, PolylineOptions } from 'leaflet';
import { graticuleLines } from '../shared/graticule.js';
import { L } from './leaflet.js';
import { planeOf } from './plane.js';
import { mapOf, pixelRectangle } from './tile-box.js';

/** Options of `GraticuleLayer`, beside those of a polyline. */
export interface GraticuleOptions extends PolylineOptions {
  /** The least distance between lines, in pixels. 80 by default. */
  spacing?: number;
}

/** Meridians and parallels that stay evenly spaced at every zoom, around a pole too. */
export class GraticuleLayer extends L.Polyline {
  #spacing: number;

  constructor({ spacing = 80, ...style }: GraticuleOptions = {}) {
    super([], { color: '#000', opacity: 0.25, weight: 1, smoothFactor: 0.25, interactive: false, ...style });
    this.#spacing = spacing;
  }

  override onAdd(map: Map): this {
    super.onAdd(map);
    map.on('moveend', this.#update);
    this.#update();
    return this;
  }

  override onRemove(map: Map): this {
    map.off('moveend', this.#update);
    return super.onRemove(map);
  }

  readonly #update = () => {
    const map = mapOf(this);
    const [crs, zoom] = [map.options.crs!, map.getZoom()];
    const { min, max } = map.getPixelBounds().pad(0.25);
    const view = pixelRectangle(map, [min!.x, min!.y, max!.x, max!.y], zoom);
    const lines = graticuleLines(planeOf(crs).crs, view, 1 / crs.scale(zoom), this.#spacing);
    this.setLatLngs(lines.map((line) => line.map(([x, y]) => crs.unproject(new L.Point(x, y)))));
  };
}

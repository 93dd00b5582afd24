// The labels of a graticule, as elements that a style sheet can reach by the class `prjkit-graticule-label`.
import type { Map as LeafletMap } from 'leaflet';
import { placeLabels, type Screen } from '../../shared/graticule/labels.js';
import type { GraticuleLine } from '../../shared/graticule/lines.js';
import type { Size } from '../../shared/graticule/screen.js';
import type { GraticuleFormat } from '../../shared/graticule/text.js';
import { L } from '../leaflet.js';
import { transformationOf } from '../crs/map-plane.js';

/** Set on the labels' parent, so that any rule for a label wins over it. The z-index is that of Leaflet's SVG. */
const INHERITED_STYLE = {
  position: 'absolute',
  zIndex: '200',
  pointerEvents: 'none',
  whiteSpace: 'nowrap',
  font: '11px sans-serif',
  color: '#333',
  textShadow: '0 0 2px #fff, 0 0 2px #fff, 0 0 2px #fff, 0 0 2px #fff',
};

export class GraticuleLabels {
  private parent?: HTMLElement;
  /** Measuring makes the browser lay the page out, which is too slow for every frame of a drag. */
  private readonly sizes = new Map<string, Size>();

  constructor(private readonly format: GraticuleFormat) {}

  addTo(pane: HTMLElement): void {
    this.parent = L.DomUtil.create('div', 'leaflet-zoom-hide', pane);
    this.parent.setAttribute('aria-hidden', 'true');
    Object.assign(this.parent.style, INHERITED_STYLE);
  }

  remove(): void {
    this.parent?.remove();
    this.parent = undefined;
  }

  show(map: LeafletMap, lines: readonly GraticuleLine[]): void {
    const labels = placeLabels(lines, this.screenOf(map), this.format);
    this.parent!.replaceChildren();
    for (const { text, centre } of labels) {
      const { x, y } = map.containerPointToLayerPoint(new L.Point(...centre));
      const [width, height] = this.measure(text);
      const [left, top] = [x - width / 2, y - height / 2].map((pixels) => `${Math.round(pixels)}px`);
      Object.assign(this.append(text).style, { left, top });
    }
  }

  /** For when the texts or their style may have changed. */
  forgetSizes(): void {
    this.sizes.clear();
  }

  private append(text: string): HTMLElement {
    const element = L.DomUtil.create('span', 'prjkit-graticule-label', this.parent);
    element.style.position = 'absolute';
    element.textContent = text;
    return element;
  }

  private measure(text: string): Size {
    if (!this.sizes.has(text)) {
      const element = this.append(text);
      this.sizes.set(text, [element.offsetWidth, element.offsetHeight]);
      element.remove();
    }
    return this.sizes.get(text)!;
  }

  private screenOf(map: LeafletMap): Screen {
    const crs = map.options.crs!;
    const [transformation, scale, origin] = [transformationOf(crs), crs.scale(map.getZoom()), map.getPixelOrigin()];
    const { x: width, y: height } = map.getSize();
    return {
      size: [width, height],
      measure: (text) => this.measure(text),
      pixelOf([x, y]) {
        // Leaflet 2 refuses a Point of NaN, which is what a hidden place is.
        if (Number.isNaN(x + y)) return [NaN, NaN];
        const pixel = map.layerPointToContainerPoint(
          transformation.transform(new L.Point(x, y), scale).subtract(origin),
        );
        return [pixel.x, pixel.y];
      },
    };
  }
}

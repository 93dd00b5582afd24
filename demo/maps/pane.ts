// One place for a map on the page, and the map that is in it now.
import type { Dataset } from '../files/dataset.js';
import { messageOf } from '../progress.js';
import { LIBRARIES, type Library } from './libraries.js';
import type { DemoMap, DrawnLayer, Layer, MapOptions } from './types.js';

export class Pane {
  library?: Library;
  map?: DemoMap;
  private readonly drawn = new Map<Layer, DrawnLayer>();

  constructor(readonly figure: HTMLElement) {}

  /** A library that cannot start, as MapLibre cannot without WebGL, says why in the map's place. */
  async open(library: Library, options: Omit<MapOptions, 'target'>): Promise<void> {
    const { name, load } = LIBRARIES[library];
    // A new element, since each library leaves its classes and listeners on the one that it had.
    const target = Object.assign(document.createElement('div'), { className: `map ${library}`, role: 'application' });
    target.ariaLabel = `${name} map`;
    // MapLibre paints a style's background only over its tile 0.
    const background = options.backdrop.style.layers.find((layer) => layer.type === 'background');
    target.style.background = String(background?.paint?.['background-color'] ?? '');
    try {
      const { openMap } = await load();
      this.close();
      this.figure.prepend(target);
      this.map = await openMap({ ...options, target });
      this.library = library;
    } catch (error) {
      this.close();
      const textContent = `${name} cannot show this map: ${messageOf(error)}`;
      this.figure.prepend(Object.assign(document.createElement('p'), { className: 'map', role: 'alert', textContent }));
    }
  }

  close(): void {
    this.map?.destroy();
    this.figure.querySelector('.map')?.remove();
    this.drawn.clear();
    this.map = this.library = undefined;
  }

  keepOnly(layers: Layer[]): void {
    for (const [layer, drawn] of this.drawn) {
      if (layers.includes(layer)) continue;
      drawn.remove();
      this.drawn.delete(layer);
    }
  }

  lacks(layer: Layer): boolean {
    return Boolean(this.map) && !this.drawn.has(layer);
  }

  add(layer: Layer): void {
    this.drawn.set(layer, this.map!.add(layer));
  }

  restyle(dataset: Dataset): void {
    for (const [layer, drawn] of this.drawn) if (layer.dataset === dataset) drawn.restyle();
  }
}

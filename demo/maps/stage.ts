// One map, or two side by side that draw the same things and follow each other.
import type { Crs } from 'prjkit';
import type { Dataset } from '../files/dataset.js';
import type { Report } from '../progress.js';
import type { Colours } from './colours.js';
import { LIBRARIES, type Library } from './libraries.js';
import { Pane } from './pane.js';
import type { Backdrop, Layer, Listeners, View } from './types.js';
import { isSameView, type Size } from './views.js';

/** What a map has for life. */
export interface Setting {
  crs: Crs;
  backdrop: Backdrop;
  colours: Colours;
}

export class Stage {
  view!: View;
  private readonly panes: Pane[];
  private setting?: Setting;
  private pin?: number[];
  /** False while the maps are made or moved from here. */
  private isListening = false;

  constructor(
    figures: HTMLElement[],
    private readonly listeners: Listeners,
  ) {
    this.panes = figures.map((figure) => new Pane(figure));
  }

  get size(): Size {
    const { clientWidth, clientHeight } = this.panes[0].figure;
    return [clientWidth, clientHeight];
  }

  /** It changes their size, so it comes before a view is fitted. */
  makeRoomFor(libraries: Library[]): void {
    for (const [k, pane] of this.panes.entries()) {
      if (k >= libraries.length) pane.close();
      pane.figure.hidden = k >= libraries.length;
    }
  }

  /** A map stays if it has that library and that very setting already. */
  async show(libraries: Library[], setting: Setting, view: View, report: Report): Promise<void> {
    const isSameSetting = setting === this.setting;
    this.isListening = false;
    Object.assign(this, { setting, view });
    for (const [k, library] of libraries.entries()) {
      const pane = this.panes[k];
      if (isSameSetting && pane.library === library) {
        pane.map!.setView(view);
        continue;
      }
      await report(`Drawing the map in ${LIBRARIES[library].name}`);
      const listeners = { ...this.listeners, onMove: (moved: View) => this.follow(pane, moved) };
      await pane.open(library, { ...setting, view, listeners });
    }
    this.isListening = true;
  }

  async draw(layers: Layer[], report: Report, onFailure: (layer: Layer, error: unknown) => void): Promise<void> {
    for (const pane of this.panes) {
      pane.keepOnly(layers);
      for (const layer of layers.filter((layer) => pane.lacks(layer))) {
        await report(`Drawing ${layer.dataset.name}`);
        try {
          pane.add(layer);
        } catch (error) {
          onFailure(layer, error);
        }
      }
    }
    this.setPin(this.pin);
  }

  restyle(dataset: Dataset): void {
    for (const pane of this.panes) pane.restyle(dataset);
  }

  setPin(point: number[] | undefined): void {
    this.pin = point;
    for (const { map } of this.panes) map?.setPin(point);
  }

  private follow(leader: Pane, view: View): void {
    if (!this.isListening || isSameView(this.view, view)) return;
    this.view = view;
    this.isListening = false;
    for (const pane of this.panes) if (pane !== leader) pane.map?.setView(view);
    this.isListening = true;
    this.listeners.onMove(view);
  }
}

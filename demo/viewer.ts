// What is on show: a CRS, some data, a basemap and a library. It keeps the maps, the panels and the address in step.
import type { GeoJsonProperties } from 'geojson';
import { createTransform } from 'prjkit';
import { writeAddress, type Address } from './address.js';
import type { Choice } from './choice.js';
import { settledAt, type Dataset } from './files/dataset.js';
import { backdropOf, FIRST_BASEMAP, type Basemap } from './maps/basemaps.js';
import { DARK, readColours } from './maps/colours.js';
import { layerOf, type PlacedLayer } from './maps/layers.js';
import { FIRST_LIBRARY, type Library } from './maps/libraries.js';
import { Stage, type Setting } from './maps/stage.js';
import type { Layer, View } from './maps/types.js';
import { holds, homeOf, isEmpty, union, viewOf } from './maps/views.js';
import { Converter } from './page/converter.js';
import { showAttributes, showDatasets, type DataActions } from './page/data-list.js';
import { element } from './page/dom.js';
import { showFacts } from './page/facts.js';
import { showMapControls } from './page/map-controls.js';
import { readoutFor } from './page/readout.js';
import { markShortcut } from './page/shortcuts.js';
import { report } from './page/tasks.js';
import { showTexts } from './page/texts.js';
import { messageOf } from './progress.js';

interface Actions extends Omit<DataActions, 'restyle'> {
  /** Returns true if it used the click. */
  takeClick(lonLat: number[], metresPerPixel: number): boolean;
}

export interface ShowOptions extends Partial<Omit<Address, 'crs'>> {
  /** What to fit when there is no view. By default, all the data, or the part in the CRS's home. */
  datasets?: Dataset[];
}

export class Viewer {
  datasets: Dataset[] = [];
  choice?: Choice;
  libraries: Library[] = [FIRST_LIBRARY];
  private basemap: Basemap = FIRST_BASEMAP;
  /** Its CRS is the choice, with the datum shift that suits the newest data. */
  private setting!: Setting;
  private layers: PlacedLayer[] = [];
  private readout?: ReturnType<typeof readoutFor>;
  /** While it is set, the maps' view may be of another CRS than the choice. */
  private isChanging = false;
  private readonly converter = new Converter((lonLat) => this.setPin(lonLat));
  private readonly stage = new Stage([element('first'), element('second')], {
    onMove: () => this.writeAddress(),
    onPointer: (point) => this.readout?.(point, this.metresPerPixel),
    onClick: (point, attributes) => this.onClick(point, attributes),
    onTileError: () => (element('tile-warning').hidden = false),
  });

  constructor(private readonly actions: Actions) {}

  private get metresPerPixel(): number {
    return this.stage.view.resolution * this.setting.crs.metresPerUnit;
  }

  async show(choice: Choice, options: ShowOptions = {}): Promise<void> {
    const { view, datasets, basemap = this.basemap, libraries = this.libraries } = options;
    this.isChanging = true;
    try {
      this.libraries = libraries;
      showMapControls(libraries, basemap);
      this.stage.makeRoomFor(libraries);
      await this.setUp(choice, basemap);
      showTexts(choice, libraries[0]);
      if ('point' in options) this.converter.restore(options.point);
      const failures = this.placeData();
      await this.stage.show(libraries, this.setting, view ?? this.viewOf(datasets), report);
      await this.stage.draw(this.layers, report, ({ dataset }, error) => failures.set(dataset, error));
      this.listData(failures);
    } finally {
      this.isChanging = false;
    }
    this.writeAddress();
  }

  /** In the same CRS, and unless the options say otherwise in the same view. */
  async change(options: ShowOptions = {}): Promise<void> {
    if (this.choice) await this.show(this.choice, { view: this.stage.view, ...options });
  }

  /** The setting stays if it can, since a new one means new maps. */
  private async setUp(choice: Choice, basemap: Basemap): Promise<void> {
    const newest = this.datasets.filter(({ crs }) => crs).at(-1);
    const crs = newest ? settledAt(newest, choice.crs) : choice.crs;
    const isSameCrs = choice.text === this.choice?.text && crs.equals(this.setting.crs);
    if (!isSameCrs || basemap !== this.basemap || DARK.matches !== this.setting.colours.isDark) {
      const colours = readColours();
      await report('Fetching the basemap');
      const backdrop = await backdropOf(basemap, crs, colours);
      element('offline').hidden = !backdrop.isStandIn;
      element('tile-warning').hidden = true;
      this.setting = { crs, backdrop, colours };
    }
    if (!isSameCrs) this.layers = [];
    Object.assign(this, { choice, basemap, readout: readoutFor(crs) });
    showFacts(crs);
    markShortcut(choice.text);
    showAttributes(undefined);
    this.converter.setCrs(choice.crs);
  }

  /** Gives the reason for each data set that cannot be placed. */
  private placeData(): Map<Dataset, unknown> {
    const failures = new Map<Dataset, unknown>();
    const isCurrent = (layer: PlacedLayer, dataset: Dataset) =>
      layer.dataset === dataset && layer.stated === dataset.crs;
    this.layers = this.datasets.flatMap((dataset) => {
      try {
        if (!dataset.crs) return [];
        return this.layers.find((layer) => isCurrent(layer, dataset)) ?? layerOf(dataset, this.setting.crs);
      } catch (error) {
        failures.set(dataset, error);
        return [];
      }
    });
    return failures;
  }

  private listData(failures: Map<Dataset, unknown>): void {
    const choice = this.choice!;
    const ofCrs = ({ dataset, crs }: Layer) =>
      dataset.crs === choice.crs ? [] : crs.warnings.map(({ message }) => message);
    const list = this.datasets.map((dataset) => {
      const layer = this.layers.find((layer) => layer.dataset === dataset);
      const warnings = layer ? [...layer.warnings, ...ofCrs(layer)] : [];
      if (failures.has(dataset)) warnings.push(`It cannot be drawn: ${messageOf(failures.get(dataset))}`);
      return { dataset, warnings };
    });
    showDatasets(list, choice.crs, { ...this.actions, restyle: (dataset) => this.stage.restyle(dataset) });
  }

  /** Data that covers all of the CRS's home, as that of the whole world does, is best seen there unless it is named. */
  private viewOf(named?: Dataset[]): View {
    const { crs } = this.setting;
    const extents = this.layers
      .filter(({ dataset, extent }) => (named ?? this.datasets).includes(dataset) && !isEmpty(extent))
      .map(({ extent }) => extent);
    const home = homeOf(crs);
    const fitsData = extents.length > 0 && (named || !holds(union(extents), home));
    return viewOf(fitsData ? union(extents) : home, this.stage.size, crs);
  }

  private onClick(point: number[], attributes: GeoJsonProperties | undefined): void {
    if (this.isChanging) return;
    const lonLat = createTransform(this.setting.crs.northUp(), 'CRS:84').forward(point);
    if (!lonLat.every(Number.isFinite)) return;
    if (this.actions.takeClick(lonLat, this.metresPerPixel)) return this.setPin(lonLat);
    showAttributes(attributes);
    this.converter.setPlace(lonLat, this.metresPerPixel / 10);
  }

  private setPin(lonLat: number[] | undefined): void {
    if (!this.choice) return;
    const point = lonLat && createTransform('CRS:84', this.setting.crs.northUp()).forward(lonLat);
    this.stage.setPin(point?.every(Number.isFinite) ? point : undefined);
    this.writeAddress();
  }

  private writeAddress(): void {
    if (this.isChanging) return;
    const { choice, stage, basemap, libraries, converter } = this;
    writeAddress({ crs: choice!.text, view: stage.view, basemap, libraries, point: converter.point });
  }
}

// What the maps of the three libraries have in common.
import type { GeoJsonProperties } from 'geojson';
import type { StyleSpecification } from 'maplibre-gl';
import type { Crs } from 'prjkit';
import type { Picture, Shapes } from '../files/contents.js';
import type { Dataset } from '../files/dataset.js';
import type { Colours } from './colours.js';

/** A view in the plane that all the maps share: x to the east, y to the north, and units per pixel. */
export interface View {
  centre: number[];
  resolution: number;
}

/** Points are in that plane too. */
export interface Listeners {
  onMove(view: View): void;
  onPointer(point: number[]): void;
  /** With the attributes of the feature that was hit, if any was. */
  onClick(point: number[], attributes?: GeoJsonProperties): void;
  onTileError(): void;
}

/** Pictures in Web Mercator. Some are also served in the map's own CRS, by a WMS. */
export interface RasterTiles {
  url: string;
  maxZoom: number;
  attribution: string;
  wms?: { url: string; layers: string };
}

/** A style of vector tiles in Web Mercator, and perhaps pictures to lay over it. */
export interface Backdrop {
  style: StyleSpecification;
  raster?: RasterTiles;
}

/** A data set as it is drawn. */
export interface Layer {
  dataset: Dataset;
  /** All of its data, or as much as a map can bear. */
  data: Shapes | Picture;
  /** The data's, with its datum shift settled. */
  crs: Crs;
}

export interface DrawnLayer {
  /** Takes up the data set's colour or opacity. */
  restyle(): void;
  remove(): void;
}

export interface MapOptions {
  target: HTMLElement;
  crs: Crs;
  view: View;
  backdrop: Backdrop;
  colours: Colours;
  listeners: Listeners;
}

/** It has one CRS and one backdrop for life, with a graticule and the CRS's area of use. */
export interface DemoMap {
  getView(): View;
  setView(view: View): void;
  add(layer: Layer): DrawnLayer;
  setPin(point: number[] | undefined): void;
  destroy(): void;
}

export type OpenMap = (options: MapOptions) => Promise<DemoMap>;

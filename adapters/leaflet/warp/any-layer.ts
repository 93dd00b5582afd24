import type { Coords, CRS, DoneCallback, GridLayer, GridLayerOptions, LatLngBounds, Map, TileLayer } from 'leaflet';
import type { TileLayerOptions, WMSOptions } from 'leaflet';
import { createTransform, type Extent } from '../../../src/running.js';
import { denser, LAST_ZOOM, limitedTo, tiledSource, usableLevels } from '../../../src/warp/index.js';
import type { PoleFill, Source } from '../../../src/warp/index.js';
import { invalidArgument } from '../../shared/arguments.js';
import { warnOnce } from '../../shared/warn-once.js';
import { screenDensity } from '../../shared/warp/screen.js';
import { planeOf } from '../crs/map-plane.js';
import { override } from '../internals.js';
import { inEither, L } from '../leaflet.js';
import { isPlaced, markAsPlaced } from '../tiles/misplaced.js';
import { reloadTiles } from '../tiles/reload.js';
import { checkServable, StockWmsLayer, withExactBox } from '../tiles/wms-box.js';
import { levelsOf, zoomLimitsOn } from './crs-levels.js';
import { HiddenLayer } from './hidden-layer.js';
import { WarpedTiles } from './warped-tiles.js';

/** Options of `warpLayer`. */
export interface WarpLayerOptions {
  /** The CRS of the map that the layer is made for, from Leaflet or `toLeafletCrs`. Web Mercator by default. */
  crs?: CRS;
  /** What fills the map beyond Web Mercator's 85.05°: `'edge'`, the default, `'none'` or a CSS colour. */
  poles?: PoleFill;
}

/** The options that are about showing tiles, and not about getting them. */
const DISPLAY_OPTIONS = [
  'opacity',
  'zIndex',
  'pane',
  'className',
  'noWrap',
  'keepBuffer',
  'updateWhenIdle',
  'updateWhenZooming',
  'updateInterval',
] as const;
/** The methods that change those. Called on the given layer, they act on what is shown too. */
const DISPLAY_METHODS = ['setOpacity', 'setZIndex', 'bringToFront', 'bringToBack'] as const;
/** Leaflet shrinks the tiles of `minNativeZoom` however many it takes. This is a full screen, two zooms further out. */
const MOST_SHRUNK_TILES = 1024;

function extentOf(bounds: NonNullable<GridLayerOptions['bounds']>, crs: CRS): Extent {
  const box = bounds instanceof L.LatLngBounds ? bounds : new L.LatLngBounds(bounds);
  const sides = (of: LatLngBounds): Extent => [of.getWest(), of.getSouth(), of.getEast(), of.getNorth()];
  return createTransform('CRS:84', planeOf(crs).crs, { clamp: true }).forwardExtent(sides(box));
}

function sourceOf(layer: GridLayer, crs: CRS, poles: PoleFill | undefined): Source {
  const options: TileLayerOptions = layer.options;
  const { minZoom = 0, maxZoom = LAST_ZOOM, minNativeZoom, maxNativeZoom = LAST_ZOOM, zoomOffset = 0 } = options;
  const native = (zoom: number) => Math.max(minNativeZoom ?? 0, Math.min(maxNativeZoom, zoom));
  // Leaflet would ask for zoom −1 of the usual 512 pixel tiles.
  const first = native(Math.max(minZoom, options.zoomReverse ? 0 : -zoomOffset));
  const extent = options.bounds && extentOf(options.bounds, crs);
  const levels = levelsOf(crs, layer.getTileSize(), first, native(maxZoom))
    .map((level) => (extent?.every(Number.isFinite) ? limitedTo(extent, level) : level))
    // On a dense screen a layer may put more pixels in a tile, and nothing tells whether it will.
    .map((level) => denser(level, screenDensity()));
  const mostCoarsestTiles = minNativeZoom === undefined ? undefined : MOST_SHRUNK_TILES;
  return { ...tiledSource(planeOf(crs).crs, usableLevels(levels), poles), mostCoarsestTiles };
}

class WarpedLayer extends L.GridLayer {
  private readonly warpedTiles = new WarpedTiles(this);
  private readonly copied = new globalThis.Map<string, unknown>();
  private hidden: HiddenLayer | undefined;
  private restoreMethods: (() => void) | undefined;

  constructor(
    private readonly layer: GridLayer,
    private readonly layerCrs: CRS,
    private readonly poles: PoleFill | undefined,
  ) {
    super();
    this.copyDisplayOptions();
    markAsPlaced(this);
  }

  override getAttribution(): string | null {
    // A plugin's init hook may call this before the class has fields.
    return this.layer?.getAttribution?.() ?? null;
  }

  setUrl(url: string, noRedraw?: boolean): this {
    (this.layer as TileLayer).setUrl(url, noRedraw);
    return this;
  }

  override redraw(): this {
    this.hidden?.clear();
    if (this.hidden) this.layer.redraw();
    this.reload();
    return this;
  }

  override beforeAdd(map: Map): this {
    this.copyDisplayOptions();
    Object.assign(this.options, zoomLimitsOn(map.options.crs!, this.layerCrs, this.layer.options as GridLayerOptions));
    super.beforeAdd!(map);
    return this;
  }

  override onAdd(map: Map): this {
    this.hidden = new HiddenLayer(this.layer, this.layerCrs, map, {
      onChange: (tile) => this.warpedTiles.refresh(tile),
      onReset: () => this.reload(),
      onError: ({ error, tile, coords }) => this.fire('tileerror', { error, tile, coords }),
      onRemove: () => this.remove(),
    });
    this.restoreMethods = override(this.layer, this.methodsForLayer());
    this.connect();
    super.onAdd(map);
    return this;
  }

  override onRemove(map: Map): this {
    super.onRemove(map);
    this.restoreMethods?.();
    this.hidden?.close();
    this.hidden = this.restoreMethods = undefined;
    return this;
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    return this.warpedTiles.createTile(coords, done);
  }

  /** Only those that have changed, so as not to undo what was set on this layer itself. */
  private copyDisplayOptions(): void {
    for (const name of DISPLAY_OPTIONS) {
      const value = (this.layer.options as GridLayerOptions)[name];
      if (value !== this.copied.get(name)) Object.assign(this.options, { [name]: value });
      this.copied.set(name, value);
    }
  }

  private methodsForLayer(): Record<string, unknown> {
    const { layer } = this;
    const methods: Record<string, unknown> = {};
    for (const name of DISPLAY_METHODS) {
      const own = layer[name].bind(layer);
      methods[name] = (value: number) => (this[name](value), own(value));
    }
    if (layer instanceof StockWmsLayer) {
      const urlOf = layer.getTileUrl.bind(layer);
      methods.getTileUrl = (coords: Coords) => withExactBox(urlOf(coords), layer, coords);
    }
    return methods;
  }

  private connect(): void {
    const { hidden } = this;
    if (!hidden) return;
    const source = sourceOf(this.layer, this.layerCrs, this.poles);
    this.warpedTiles.setSource({ ...source, claim: (tile) => hidden.claim(tile), isLive: true }, screenDensity());
    hidden.clear();
  }

  private reload(): void {
    this.connect();
    reloadTiles(this);
  }
}

/**
 * Shows a layer that is made for a Web Mercator map, or for one in `options.crs`, on a map in any CRS. Its tiles must be
 * images or canvases. Add the result to the map in its place; the layer keeps its options, events and methods.
 */
export function warpLayer(
  layer: TileLayer,
  options?: WarpLayerOptions,
): GridLayer & { setUrl(url: string, noRedraw?: boolean): GridLayer };
export function warpLayer(layer: GridLayer, options?: WarpLayerOptions): GridLayer;
export function warpLayer(layer: GridLayer, { crs, poles }: WarpLayerOptions = {}): GridLayer {
  if (!(layer instanceof L.GridLayer))
    invalidArgument('warpLayer takes a tile layer or another GridLayer. For one picture there is WarpedImageOverlay');
  if (isPlaced(layer)) return layer;
  const wmsCrs = layer instanceof StockWmsLayer ? (layer.options as WMSOptions).crs : undefined;
  const layerCrs = wmsCrs ?? crs ?? inEither('EPSG3857', () => L.CRS.EPSG3857);
  planeOf(layerCrs);
  if (layer instanceof StockWmsLayer) checkServable(layerCrs);
  if (Reflect.get(layer.options, 'interactive'))
    warnOnce('warpLayer shows pictures of tiles, so the features of an interactive layer get no pointer events.');
  return new WarpedLayer(layer, layerCrs, poles);
}

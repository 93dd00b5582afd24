import type { Coords, DoneCallback, GridLayerOptions, Map } from 'leaflet';
import { asCrs, type Crs, type TileGrid, type TileLevel } from '../../../src/running.js';
import {
  denser,
  tiledSource,
  usableLevels,
  worldLevels,
  type PoleFill,
  type SourceTile,
} from '../../../src/warp/index.js';
import { invalidArgument } from '../../shared/arguments.js';
import { L } from '../leaflet.js';
import { manageMaxZoom, zoomForMetres } from '../tiles/max-zoom.js';
import { markAsPlaced } from '../tiles/misplaced.js';
import { reloadTiles } from '../tiles/reload.js';
import { screenDensity } from '../../shared/warp/screen.js';
import { tileUrl } from '../tiles/urls.js';
import { mendTileBounds } from '../tiles/within-bounds.js';
import { PictureCache } from '../../shared/warp/cache.js';
import { withUrls } from '../../shared/warp/supply.js';
import { warnOfIgnoredOptions, warnOfMaxZoom } from './mistaken-options.js';
import { WarpedTiles } from './warped-tiles.js';

/** Options of `WarpedTileLayer`, beside those of a grid layer. */
export interface WarpedTileLayerOptions extends Omit<GridLayerOptions, 'minNativeZoom'> {
  /** Web Mercator by default. Plate carrée has two tiles at zoom 0. A tile grid may be in any CRS. */
  source?: 'mercator' | 'plate-carree' | TileGrid;
  /** The source's finest zoom. By default 19, or a tile grid's last level. */
  maxNativeZoom?: number;
  /** The source's tile size in pixels. 256 by default; a tile grid has its own. */
  sourceTileSize?: number;
  /** The source counts rows from the bottom. */
  tms?: boolean;
  /** What `{s}` stands for. `'abc'` by default. */
  subdomains?: string | string[];
  /** On a dense screen, draws twice the pixels each way, from a finer zoom of the source. */
  detectRetina?: boolean;
  /** What fills the map beyond Web Mercator's 85.05°: `'edge'`, the default, `'none'` or a CSS colour. */
  poles?: PoleFill;
  /** How many source images to keep. 128 by default. */
  cacheSize?: number;
  /** Set it only to read the map's pixels, and only if the server allows CORS. */
  crossOrigin?: boolean | 'anonymous' | 'use-credentials';
  referrerPolicy?: ReferrerPolicy;
}

interface Pyramid {
  crs: Crs;
  levels: readonly TileLevel[];
}

/** In metres: the pixel of a street map's last zoom. However coarse the source, the map can zoom in this far. */
const STREET_PIXEL = 0.3;
/** A `maxZoom` under this may well count the map's zooms, which start at the CRS's extent and not at the world. */
const LEAST_PROVIDER_ZOOM = 13;

function worldPyramid(code: string, columns: number, tileSize: number, lastZoom: number): Pyramid {
  const crs = asCrs(code);
  return { crs, levels: worldLevels(crs, columns, tileSize, lastZoom) };
}

function pyramidOf({ source = 'mercator', sourceTileSize = 256, maxNativeZoom = 19 }: WarpedTileLayerOptions): Pyramid {
  if (!(sourceTileSize >= 1 && maxNativeZoom >= 0))
    invalidArgument('sourceTileSize is a positive number, and maxNativeZoom is zero or more');
  if (source === 'mercator') return worldPyramid('EPSG:3857', 1, sourceTileSize, maxNativeZoom);
  if (source === 'plate-carree') return worldPyramid('CRS:84', 2, sourceTileSize, maxNativeZoom);
  if (source?.crs && source.levels?.length) return source;
  invalidArgument("The source is 'mercator', 'plate-carree' or a tile grid");
}

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const TEMPLATE = Symbol('url');
const GIVEN = Symbol('given');
const PYRAMID = Symbol('pyramid');
const IMAGES = Symbol('images');
const WARPER = Symbol('warper');
const LIMIT_ZOOM = Symbol('limitZoom');
const CONNECT = Symbol('connect');
const URL_OF = Symbol('urlOf');

/** Tiles in one CRS, such as OpenStreetMap's, redrawn for a map in any other. */
export class WarpedTileLayer extends L.GridLayer {
  private [TEMPLATE]: string;
  private readonly [GIVEN]: WarpedTileLayerOptions;
  private readonly [PYRAMID]: Pyramid;
  private readonly [IMAGES]: PictureCache;
  private readonly [WARPER]: WarpedTiles;
  private readonly [LIMIT_ZOOM]: ReturnType<typeof manageMaxZoom>;

  /** `url` is a template with `{z}`, `{x}` and `{y}`, or with `{TileMatrix}`, `{TileCol}` and `{TileRow}`. */
  constructor(url: string, options: WarpedTileLayerOptions = {}) {
    const pyramid = pyramidOf(options);
    // Leaflet would take native zooms for the map's, and stretch what has been warped.
    super({ ...options, minNativeZoom: undefined, maxNativeZoom: undefined });
    this[TEMPLATE] = url;
    this[GIVEN] = { ...options };
    this[PYRAMID] = pyramid;
    this[IMAGES] = new PictureCache(options.cacheSize);
    this[LIMIT_ZOOM] = manageMaxZoom(this, options.maxZoom);
    this[WARPER] = new WarpedTiles(this);
    this[CONNECT]();
    mendTileBounds(this);
    markAsPlaced(this);
    warnOfIgnoredOptions(options);
  }

  /** Changes the template, and loads the tiles again unless it is the same or `noRedraw` is set. */
  setUrl(url: string, noRedraw = url === this[TEMPLATE]): this {
    this[TEMPLATE] = url;
    if (!noRedraw) this.redraw();
    return this;
  }

  override redraw(): this {
    // A plugin's init hook may call this before the class has fields.
    if (this[WARPER]) this[CONNECT]();
    reloadTiles(this);
    return this;
  }

  override beforeAdd(map: Map): this {
    const { crs, levels } = this[PYRAMID];
    const finestPixel = levels.at(-1)!.resolution * crs.metresPerUnit;
    // Away from the equator Web Mercator's pixels are smaller on the ground, hence the half.
    this[LIMIT_ZOOM](map, zoomForMetres(map, Math.min(finestPixel / 2, STREET_PIXEL)));
    super.beforeAdd!(map);
    return this;
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    return this[WARPER].createTile(coords, done);
  }

  private [CONNECT](): void {
    const { detectRetina, maxNativeZoom, poles } = this[GIVEN];
    const sourceDensity = this[TEMPLATE].includes('{r}') ? screenDensity() : 1;
    const levels = this[PYRAMID].levels.map((level) => denser(level, sourceDensity));
    const urlOf = (tile: SourceTile) => this[URL_OF](tile, levels.indexOf(tile.level));
    const source = tiledSource(this[PYRAMID].crs, usableLevels(levels, 0, maxNativeZoom), poles);
    const density = detectRetina ? screenDensity() : sourceDensity;
    this[WARPER].setSource(withUrls(source, urlOf, this[GIVEN], this[IMAGES]), density);
  }

  private [URL_OF](tile: SourceTile, zoom: number): string {
    const { maxZoom = Infinity, maxNativeZoom, source } = this[GIVEN];
    const isProvidersZoom = maxZoom >= LEAST_PROVIDER_ZOOM && maxNativeZoom === undefined && typeof source !== 'object';
    if (zoom > maxZoom && isProvidersZoom) warnOfMaxZoom(maxZoom);
    return tileUrl(this[TEMPLATE], tile, zoom, this.options as WarpedTileLayerOptions);
  }
}

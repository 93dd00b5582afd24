import type { Coords, CRS, DoneCallback, Map, TileLayer } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { denser, tiledSource, tileExtent, type SourceTile } from '../../../src/warp/index.js';
import { loadImage } from '../../shared/warp/images.js';
import { withLoader } from '../../shared/warp/supply.js';
import { findPlane, haveSameCoordinates, planeOf } from '../crs/map-plane.js';
import { mapOf } from '../internals.js';
import { L } from '../leaflet.js';
import { levelsOf } from '../warp/crs-levels.js';
import { WarpedTiles } from '../warp/warped-tiles.js';
import { WARPS_WMS } from './misplaced.js';
import { reloadTiles } from './reload.js';
import { mendTileBounds } from './within-bounds.js';
import { checkServable, StockWmsLayer, withBox, withExactBox } from './wms-box.js';

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const TILES = Symbol('tiles');
const WARPED_FROM = Symbol('warpedFrom');
const CONNECT = Symbol('connect');
const LOAD = Symbol('load');
/** Coordinates that hold this are those of a tile in the layer's own CRS, and not of one of the map. */
const BOX = Symbol('box');

/**
 * Leaflet's WMS layer, with exact tile boxes and the right axis order in WMS 1.3.0. With a `crs` that is not the map's,
 * it asks for tiles in that CRS and warps them.
 */
export class WmsLayer extends StockWmsLayer {
  /** @internal */
  readonly [WARPS_WMS] = true;
  /** @internal */
  private [TILES]?: WarpedTiles;
  /** @internal */
  private [WARPED_FROM]?: CRS;

  override addTo(map: Parameters<TileLayer['addTo']>[0]): this {
    if (map instanceof L.Map) checkServable(this.options.crs ?? (map as Map).options.crs!);
    return super.addTo(map);
  }

  override onAdd(map: Map): this {
    const { crs } = this.options;
    this[WARPED_FROM] = crs && findPlane(crs) && !haveSameCoordinates(crs, map.options.crs!) ? crs : undefined;
    this[CONNECT]();
    super.onAdd(map);
    return this;
  }

  override redraw(): this {
    this[CONNECT]();
    reloadTiles(this);
    return this;
  }

  override getTileUrl(coords: Coords): string {
    const url = super.getTileUrl(coords);
    const box: Extent | undefined = Reflect.get(coords, BOX);
    return box ? withBox(url, this, this[WARPED_FROM]!, box) : withExactBox(url, this, coords);
  }

  /** @internal */
  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    return this[WARPED_FROM] ? this[TILES]!.createTile(coords, done) : super.createTile(coords, done);
  }

  /** @internal */
  private [CONNECT](): void {
    const crs = this[WARPED_FROM];
    if (!crs) return;
    if (!this[TILES]) mendTileBounds(this, () => Boolean(this[WARPED_FROM]));
    const size = this.getTileSize();
    // `detectRetina` doubles the width that is asked for.
    const density = (this.wmsParams.width ?? size.x) / size.x;
    const levels = levelsOf(crs, size).map((level) => denser(level, density));
    const source = withLoader(tiledSource(planeOf(crs).crs, levels), (tile, signal) => this[LOAD](tile, signal));
    (this[TILES] ??= new WarpedTiles(this)).setSource(source, density);
  }

  /** @internal */
  private async [LOAD](tile: SourceTile, signal: AbortSignal): Promise<HTMLImageElement> {
    const position = { z: Math.round(mapOf(this).getZoom()), [BOX]: tileExtent(tile) };
    const coords = Object.assign(new L.Point(tile.column, tile.row), position);
    const { errorTileUrl } = this.options;
    try {
      return await loadImage(this.getTileUrl(coords), this.options, signal);
    } catch (error) {
      if (!errorTileUrl || signal.aborted) throw error;
      const standIn = await loadImage(errorTileUrl, this.options, signal);
      this.fire('tileerror', { error, tile: standIn, coords });
      return standIn;
    }
  }
}

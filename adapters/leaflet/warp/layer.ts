import type { Coords, DoneCallback, GridLayerOptions, TileEvent } from 'leaflet';
import { invalidArgument } from '../../shared/identity.js';
import { L } from '../leaflet.js';
import { planes } from '../plane.js';
import { mapOf, tileRectangle } from '../tile-box.js';
import { ImageCache, type Claim } from './images.js';
import { buildMesh, type ToSource } from './mesh.js';
import { paint, planMosaic, type SourceGrid } from './mosaic.js';

/** Options of `WarpedTileLayer`, beside those of a grid layer. */
export interface WarpedTileLayerOptions extends Omit<GridLayerOptions, 'minNativeZoom'> {
  /** Web Mercator by default. Plate carrée has two tiles at zoom 0. */
  source?: 'mercator' | 'plate-carree';
  /** The source's finest zoom. 19 by default. */
  maxNativeZoom?: number;
  /** The source's tile size in pixels. 256 by default. */
  sourceTileSize?: number;
  /** The source counts rows from the bottom. */
  tms?: boolean;
  /** What `{s}` stands for. `'abc'` by default. */
  subdomains?: string | string[];
  /** How many source images to keep. 128 by default. */
  cacheSize?: number;
  /** Set it only to read the map's pixels, and only if the server allows CORS. */
  crossOrigin?: boolean | 'anonymous' | 'use-credentials';
  referrerPolicy?: ReferrerPolicy;
}

/** Web Mercator or plate carrée tiles, such as OpenStreetMap's, redrawn for a map in any CRS. */
export class WarpedTileLayer extends L.GridLayer {
  #urlOf: (zoom: number, column: number, row: number) => string;
  #source: SourceGrid;
  #images: ImageCache;
  #claims = new WeakMap<HTMLElement, Claim[]>();

  /** `url` is a template with `{z}`, `{x}` and `{y}`, as for a tile layer. */
  constructor(url: string, options: WarpedTileLayerOptions = {}) {
    const {
      maxNativeZoom = 19,
      source = 'mercator',
      sourceTileSize = 256,
      cacheSize = 128,
      subdomains = 'abc',
      ...rest
    } = options;
    if (source !== 'mercator' && source !== 'plate-carree')
      invalidArgument("The source is 'mercator' or 'plate-carree'");
    super(rest);
    this.#source = { period: source === 'mercator' ? 1 : 2, tileSize: sourceTileSize, maxZoom: maxNativeZoom };
    this.#urlOf = (z, column, row) => {
      const columns = this.#source.period * 2 ** z;
      const [x, fromBottom] = [((column % columns) + columns) % columns, 2 ** z - 1 - row];
      const s = subdomains[(x + row) % subdomains.length];
      return L.Util.template(url, { r: '', ...options, s, z, x, y: options.tms ? fromBottom : row, '-y': fromBottom });
    };
    this.#images = new ImageCache(cacheSize, (image) => {
      const { crossOrigin, referrerPolicy } = options;
      if (crossOrigin) image.crossOrigin = crossOrigin === true ? '' : crossOrigin;
      if (referrerPolicy) image.referrerPolicy = referrerPolicy;
    });
    this.on('tileunload', ({ tile }: TileEvent) => this.#release(tile));
  }

  #release(tile: HTMLElement): void {
    for (const claim of this.#claims.get(tile) ?? []) claim.release();
    this.#claims.delete(tile);
  }

  #toSource(coords: Coords): ToSource {
    const map = mapOf(this);
    const plane = planes.get(map.options.crs!);
    const size = this.getTileSize();
    const [minX, minY, maxX, maxY] = tileRectangle(this, coords);
    const { period } = this.#source;
    return (x, y) => {
      // The exact transform gives NaN off the map, where the CRS's own would repeat the edge.
      const place = plane ? undefined : map.unproject(coords.scaleBy(size).add([x, y]), coords.z);
      const [lng, lat] = place
        ? [place.lng, place.lat]
        : plane!.exact.inverse([minX + (x / size.x) * (maxX - minX), maxY - (y / size.y) * (maxY - minY)]);
      const north = period === 2 ? lat / 180 : Math.asinh(Math.tan((lat * Math.PI) / 180)) / (2 * Math.PI);
      return [period * (lng / 360 + 0.5), 0.5 - north];
    };
  }

  /** The map ends at its CRS's extent, as in OpenLayers, wherever that falls in a tile. */
  #clipToExtent(tile: HTMLCanvasElement, { x, y, z }: Coords): void {
    const { min, max } = mapOf(this).getPixelWorldBounds(z) ?? {};
    if (!min || !max) return;
    const context = tile.getContext('2d')!;
    context.rect(min.x - x * tile.width, min.y - y * tile.height, max.x - min.x, max.y - min.y);
    context.clip();
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const { x: width, y: height } = this.getTileSize();
    const tile = Object.assign(document.createElement('canvas'), { width, height });
    this.#clipToExtent(tile, coords);
    const mosaic = planMosaic(buildMesh(this.#toSource(coords), width, height, this.#source.period), this.#source);
    const claims = mosaic.tiles.map(([column, row]) => this.#images.claim(this.#urlOf(mosaic.zoom, column, row)));
    this.#claims.set(tile, claims);
    void Promise.all(claims.map(({ image }) => image)).then((images) => {
      if (!this.#claims.has(tile)) return;
      paint(tile, mosaic, images, this.#source.tileSize);
      this.#release(tile);
      // Passing the error to `done` would hide the parts of the tile that did load.
      const failed = new Set(claims.filter((_, k) => !images[k]).map(({ url }) => url));
      for (const url of failed) this.fire('tileerror', { error: new Error(`Could not load ${url}`), tile, coords });
      if (mapOf(this)) done(undefined, tile);
    });
    return tile;
  }
}

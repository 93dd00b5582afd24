import type { FeatureLike } from 'ol/Feature.js';
import MVT from 'ol/format/MVT.js';
import { get, type ProjectionLike } from 'ol/proj.js';
import type RenderFeature from 'ol/render/Feature.js';
import VectorTileSource, { type Options } from 'ol/source/VectorTile.js';
import { createXYZ } from 'ol/tilegrid.js';
import TileState from 'ol/TileState.js';
import type VectorTile from 'ol/VectorTile.js';
import type { CrsError } from '../../../src/running.js';
import { gridOf } from '../../../src/vector/grid.js';
import { warpVectorTiles } from '../../../src/vector/index.js';
import type { VectorTileInput, WarpedVectorTiles, WarpVectorOptions } from '../../../src/vector/index.js';
import { invalidArgument } from '../../shared/arguments.js';
import { crsOf } from '../registry/crs-of.js';

type StockOption = 'attributions' | 'attributionsCollapsible' | 'overlaps' | 'transition' | 'wrapX' | 'zDirection';

/** Options of `WarpedVectorTileSource`. Zooms, bounds and the grid are the source's, not the view's. */
export interface WarpedVectorTileSourceOptions<Feature extends FeatureLike = RenderFeature>
  extends Omit<WarpVectorOptions, 'origin' | 'width'>, Pick<Options<Feature>, StockOption | 'format'> {
  /** The view's projection, from `registerProjection` or one of OpenLayers' own. */
  projection: ProjectionLike;
  /** A template with `{z}`, `{x}` and `{y}`, or the URL of a TileJSON. */
  url?: string;
  /** In place of `url`: a TileJSON, a PMTiles archive, a function, or anything else that `warpVectorTiles` takes. */
  source?: VectorTileInput;
}

const TILE_SIZE = 512;
/** Magnifying one of our tiles would magnify its rounding, so each zoom gets tiles of its own. */
const LAST_ZOOM = 26;
/** A style's zooms run from 0 to 24. */
const STYLE_ZOOMS = 25;

// Private members have symbols for keys, so that a subclass or a caller's own property cannot clash with one.
const OPTIONS = Symbol('options');
const INPUT = Symbol('input');
const OPENED = Symbol('opened');
const OPEN = Symbol('open');
const LOAD = Symbol('load');

const toConsole = ({ message }: CrsError) => console.warn('%s', `prjkit: ${message}`);

/** The map's CRS, and the square that is its tile 0. */
function gridFor(projection: ProjectionLike) {
  const crs = crsOf(projection);
  if (crs.northUp() !== crs)
    invalidArgument("The projection counts west or south. Give the view's, from registerProjection without northUp");
  const extent = get(projection)!.getExtent() ?? crs.extent;
  const [minX, minY, maxX, maxY] = extent;
  return { crs, extent, origin: [minX, maxY], width: Math.max(maxX - minX, maxY - minY) };
}

let openings = 0;

/** Vector tiles in Web Mercator, or any other grid, re-cut for the view. It serves `VectorTile` and `WebGLVectorTile`. */
export class WarpedVectorTileSource<Feature extends FeatureLike = RenderFeature> extends VectorTileSource<Feature> {
  private readonly [OPTIONS]: WarpedVectorTileSourceOptions<Feature>;
  private [INPUT]: VectorTileInput;
  private [OPENED]?: { tiles: Promise<WarpedVectorTiles>; requests: AbortController };

  constructor(options: WarpedVectorTileSourceOptions<Feature>) {
    const {
      url,
      source = url,
      projection,
      attributions,
      attributionsCollapsible,
      overlaps,
      transition,
    } = options ?? {};
    if (!projection) invalidArgument("WarpedVectorTileSource needs the option projection, which is the view's");
    if (!source) invalidArgument('WarpedVectorTileSource needs the option url or source');
    const { extent } = gridFor(projection);
    const { wrapX, zDirection, format = new MVT() as unknown as Options<Feature>['format'] } = options;
    const tileGrid = createXYZ({ extent, tileSize: TILE_SIZE, maxZoom: LAST_ZOOM });
    const stock = { attributions, attributionsCollapsible, overlaps, transition, wrapX, zDirection };
    super({ ...stock, projection, format, tileGrid });
    this[OPTIONS] = { ...options };
    this[INPUT] = source;
    this.setTileLoadFunction((tile) => void this[LOAD](tile as VectorTile<Feature>));
    this[OPEN]();
  }

  /**
   * The resolution of the view at which each zoom of the source's own style has the same ground scale. It is for the
   * option `resolutions` of ol-mapbox-style.
   */
  getStyleResolutions(): number[] {
    const { projection, sourceGrid } = this[OPTIONS];
    const { crs, width } = gridFor(projection);
    const { zoomShift } = gridOf(crs, { width, sourceGrid });
    return Array.from({ length: STYLE_ZOOMS }, (_, zoom) => width / TILE_SIZE / 2 ** (zoom - zoomShift));
  }

  /** Changes the template or the TileJSON. */
  override setUrl(url: string): void {
    this[INPUT] = url;
    this[OPEN]();
  }

  /** Loads the source's tiles again. */
  override refresh(): void {
    this[OPEN]();
    super.refresh();
  }

  protected override disposeInternal(): void {
    this[OPENED]?.requests.abort();
    super.disposeInternal();
  }

  private [OPEN](): void {
    const { projection, attributions, onError = toConsole } = this[OPTIONS];
    const { crs, origin, width } = gridFor(projection);
    const requests = new AbortController();
    const tiles = warpVectorTiles(this[INPUT], crs, { ...this[OPTIONS], origin, width, onError });
    this[OPENED]?.requests.abort();
    this[OPENED] = { tiles, requests };
    // OpenLayers keeps tiles by their URLs, which are never fetched here.
    const key = `prjkit:${++openings}`;
    this.setTileUrlFunction((coordinates) => `${key}/${coordinates.join('/')}`, key);
    tiles.then(
      ({ attribution }) => {
        if (requests.signal.aborted) return;
        if (attribution && attributions === undefined) this.setAttributions(attribution);
        this.setState('ready');
      },
      (error) => {
        if (requests.signal.aborted) return;
        this.setState('error');
        onError(error);
      },
    );
  }

  private async [LOAD](tile: VectorTile<Feature>): Promise<void> {
    const { tiles, requests } = this[OPENED]!;
    const [z, x, y] = tile.getTileCoord();
    try {
      const { buffer } = await (await tiles).getTile(z, x, y, requests.signal);
      const extent = this.getTileGrid()!.getTileCoordExtent([z, x, y]);
      tile.setFeatures(tile.getFormat().readFeatures(buffer, { extent, featureProjection: this.getProjection()! }));
    } catch (error) {
      tile.setState(TileState.ERROR);
      if (!requests.signal.aborted && this.getState() !== 'error')
        (this[OPTIONS].onError ?? toConsole)(error as CrsError);
    }
  }
}

import type BaseEvent from 'ol/events/Event.js';
import type ImageTile from 'ol/ImageTile.js';
import { get, type Projection, type ProjectionLike } from 'ol/proj.js';
import type ImageSource from 'ol/source/Image.js';
import type Static from 'ol/source/ImageStatic.js';
import type TileSource from 'ol/source/Tile.js';
import TileImage from 'ol/source/TileImage.js';
import type { Extent } from '../../../src/running.js';
import { tiledSource, type PoleFill } from '../../../src/warp/index.js';
import { invalidArgument } from '../../shared/arguments.js';
import { screenDensity } from '../../shared/warp/screen.js';
import { withPicture, type SuppliedSource } from '../../shared/warp/supply.js';
import { crsOf } from '../registry/crs-of.js';
import { imageSupply, staticSupply } from './image-supply.js';
import { tileSupply } from './tile-supply.js';
import { ViewGrid } from '../callers/view-grid.js';
import { WarpedTiles } from './warped-tiles.js';

/** Options of `warpSource`. */
export interface WarpSourceOptions {
  /** What fills the map beyond Web Mercator's 85.05°: `'edge'`, the default, `'none'` or a CSS colour. */
  poles?: PoleFill;
  /** In milliseconds: how long a tile takes to fade in. 250 by default. */
  transition?: number;
}

/**
 * In OpenLayers 9 the source has the cache, by default of one view's size, so that two maps would push out each other's
 * tiles without end. This is the size that a layer's cache has in version 10.
 */
const CACHED_TILES = 512;

type Original = TileSource | ImageSource;

class WarpedSource extends TileImage {
  private readonly warpedTiles: WarpedTiles;
  private readonly density: number;

  constructor(
    private readonly original: Original,
    projection: Projection,
    private readonly given: WarpSourceOptions,
  ) {
    const crs = crsOf(projection);
    const wrapX = Boolean(projection.canWrapX() && original.getWrapX());
    const grid = new ViewGrid((projection.getExtent() ?? crs.extent) as Extent, wrapX);
    const density = screenDensity();
    super({
      projection,
      wrapX,
      tileGrid: grid,
      tilePixelRatio: density,
      transition: given.transition,
      cacheSize: CACHED_TILES,
      interpolate: original.getInterpolate(),
      attributions: (frame) => original.getAttributions()?.(frame) ?? [],
      attributionsCollapsible: original.getAttributionsCollapsible(),
      tileUrlFunction: (coord) => coord?.join('/'),
      tileLoadFunction: (tile) => this.warpedTiles.load(tile as ImageTile),
    });
    this.density = density;
    this.warpedTiles = new WarpedTiles({
      crs,
      grid,
      density,
      onChange: (isBusy, needsDrawing) => {
        this.loading = isBusy;
        // `changed` would make OpenLayers 10 throw all the tiles away.
        if (needsDrawing) this.dispatchEvent('change');
      },
      onError: (tile) => this.dispatchEvent({ type: 'tileloaderror', tile } as object as BaseEvent),
    });
    grid.onSight = (sight) => this.warpedTiles.look(sight);
    original.addEventListener('change', () => this.connect());
    this.connect();
  }

  override refresh(): void {
    this.original.refresh();
  }

  /** A source may learn its grid and its projection late, as a TileJSON does. */
  private connect(): void {
    const { original, density, given } = this;
    const state = original.getState();
    if (state !== this.getState()) this.setState(state);
    if (state !== 'ready') return;
    // A WMS that names no projection serves any.
    const projection = original.getProjection() ?? this.getProjection()!;
    const crs = crsOf(projection);
    const use = (supply: SuppliedSource) =>
      this.warpedTiles.setSource({ ...supply, smooth: original.getInterpolate() });
    if ('getTile' in original) use(tileSupply(original, projection, density, given.poles));
    else if (!('getImageExtent' in original)) use(imageSupply(original, projection, density, given.poles));
    // OpenLayers tells the console of a picture that fails, and the source fires `imageloaderror`.
    else
      staticSupply(original as Static, projection, given.poles).then(use, () =>
        use(withPicture(tiledSource(crs, []), undefined)),
      );
  }
}

/**
 * A source for a tile layer that shows a tile or image source in the view's projection. Unlike OpenLayers' own
 * reprojection it is right around a pole. The given source keeps its options, events and methods.
 */
export function warpSource(
  source: TileSource | ImageSource,
  projection: ProjectionLike,
  options: WarpSourceOptions = {},
): TileImage {
  const methods = Object(source) as object;
  if ('getSourceTiles' in methods)
    invalidArgument(
      "warpSource warps pictures. For vector tiles there is WarpedVectorTileSource, in 'prjkit/vector/ol'",
    );
  if (!('getTile' in methods || ('getImage' in methods && 'getProjection' in methods)))
    invalidArgument('warpSource takes a tile source or an image source, such as XYZ or ImageWMS, and not a layer');
  crsOf(projection);
  return new WarpedSource(source, get(projection)!, options);
}

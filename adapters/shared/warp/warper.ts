// Paints the tiles of a view from one level of a source in another CRS. It knows no map library.
import type { TileLevel } from '../../../src/running.js';
import { chooseLevel, type Steps, type View } from '../../../src/warp/index.js';
import { warnOnce } from '../warn-once.js';
import type { MapTile } from './map-tile.js';
import { inSlices } from './slices.js';
import type { SuppliedSource } from './supply.js';

/** The tiles of one zoom, each with its top left corner from the middle of the view, and the view's size. In canvas pixels. */
export interface TilesInView {
  corners: Map<MapTile, [x: number, y: number]>;
  size: [width: number, height: number];
}

export function warnTooFarOut(first: TileLevel): void {
  warnOnce(
    `a tile layer shows nothing, because the view is so far out from its first level (${first.id}) that it would ` +
      'need too many tiles. Zoom in, or give the layer a minZoom.',
  );
}

export class Warper {
  /** These are by the map's zoom. */
  private readonly shownLevels = new Map<number, TileLevel>();
  private readonly planning = new Map<number, { view: TilesInView; cancel(): void }>();

  constructor(
    readonly source: SuppliedSource,
    private readonly onPlanned?: () => void,
  ) {
    // Vue leaves a sealed object unwatched.
    Object.seal(this);
  }

  get isPlanning(): boolean {
    return this.planning.size > 0;
  }

  /** Replaces the last view of a zoom. Tiles that are painted from another level than it needs are painted again. */
  show(zoom: number, view: TilesInView): void {
    this.planning.get(zoom)?.cancel();
    this.planning.set(zoom, { view, cancel: inSlices(this.plan(zoom, view)) });
  }

  /** For a tile that the map no longer wants. */
  drop(tile: MapTile): void {
    for (const { view } of this.planning.values()) view.corners.delete(tile);
    tile.release();
  }

  private *plan(zoom: number, { corners, size }: TilesInView): Steps {
    const { source } = this;
    for (const tile of corners.keys()) yield* tile.meshFor(source);
    const tiles = [...corners.keys()];
    const meshes = tiles.map((tile): View['meshes'][number] => {
      const { width, height } = tile.options.canvas;
      return { cells: tile.cells, size: [width, height], corner: corners.get(tile)! };
    });
    const choice = yield* chooseLevel({ meshes, size }, source, this.shownLevels.get(zoom));
    this.planning.delete(zoom);
    if (!choice && source.levels.length) warnTooFarOut(source.levels[0]);
    if (choice && meshes.some(({ cells }) => cells.length)) this.shownLevels.set(zoom, choice.level);
    // In one step, so that no source tile is given up by one map tile and then asked for again by the next.
    tiles.forEach((tile, k) => {
      const isRight = tile.plan && tile.plan.level === choice?.level;
      if (corners.has(tile) && !isRight) tile.load(choice?.level, choice?.needs[k] ?? new Map());
    });
    this.onPlanned?.();
  }
}

// Paints the tiles that OpenLayers asks a source for, and tells the warper which of them are in view. A tile that is on
// show is painted again in place, when the view calls for another level or the source has changed.
import type ImageTile from 'ol/ImageTile.js';
import type { Crs, Extent } from '../../../src/running.js';
import { withoutGhosts, type Locate } from '../../../src/warp/index.js';
import { MapTile } from '../../shared/warp/map-tile.js';
import { overExtent } from '../../shared/warp/paint-tile.js';
import { createCanvas } from '../../shared/warp/picture.js';
import type { SuppliedSource } from '../../shared/warp/supply.js';
import { Warper, type TilesInView } from '../../shared/warp/warper.js';
import { LOADED, LOADING } from './loading.js';
import { TILE_SIDE, type Sight, type ViewGrid } from '../callers/view-grid.js';

/** One square of the grid. Each map that shows the source may have a tile of its own for it. */
interface Square {
  coord: number[];
  tile: MapTile;
  users: ImageTile[];
}

interface Setting {
  crs: Crs;
  grid: ViewGrid;
  /** Pixels of a canvas to one of the map, along a side. */
  density: number;
  /** The maps must draw again, and are not complete while it is busy. */
  onChange(isBusy: boolean, needsDrawing: boolean): void;
  onError(tile: ImageTile): void;
}

const SQUARE = Symbol('square');

const isAwaited = ({ users }: Square) => users.some((user) => user.getState() === LOADING);
const keysOf = (sights: Map<string, Sight> | undefined) => [...(sights?.keys() ?? [])].sort().join();

export class WarpedTiles {
  /** A square lives for as long as OpenLayers keeps a tile of it, or it is `active`. */
  private readonly squares = new Map<string, WeakRef<Square>>();
  /** Those in the last views, and any others that are unfinished. */
  private active = new Set<Square>();
  /** By zoom: what maps have looked at since the last review, and what they had when that zoom was last shown. */
  private seen = new Map<number, Map<string, Sight>>();
  private readonly shown = new Map<number, Map<string, Sight>>();
  /** The zooms that must be shown again, even if the view is the same. */
  private readonly stale = new Set<number>();
  private warper: Warper | undefined = undefined;
  private locate: Locate | undefined = undefined;
  private isReviewDue = false;
  private isBusy = false;

  constructor(private readonly setting: Setting) {
    // Vue leaves a sealed object unwatched.
    Object.seal(this);
  }

  /** Tiles wait until there is a source, and keep their picture until the next one is ready. */
  setSource(source: SuppliedSource): void {
    for (const square of this.active) {
      this.warper?.drop(square.tile);
      if (isAwaited(square)) this.stale.add(square.coord[0]);
    }
    this.warper = new Warper(source, () => this.report(false));
    this.locate = withoutGhosts(this.setting.crs, source.crs);
    for (const zoom of this.shown.keys()) if (!this.stale.has(zoom)) this.shown.delete(zoom);
    this.scheduleReview();
    this.report(true);
  }

  look(sight: Sight): void {
    const { zoom, key } = sight;
    this.seen.set(zoom, (this.seen.get(zoom) ?? new Map()).set(key, sight));
    if (!this.shown.get(zoom)?.has(key)) this.stale.add(zoom);
    this.scheduleReview();
    if (this.stale.size && !this.isBusy) this.report(false);
  }

  load(user: ImageTile): void {
    const square = this.squareAt(user.getTileCoord());
    const { tile, coord } = square;
    square.users = [
      ...square.users.filter((one) => one.getState() <= LOADED),
      Object.assign(user, { [SQUARE]: square }),
    ];
    this.active.add(square);
    // Its plan may be for an earlier source.
    if (tile.source !== this.warper?.source) tile.plan = undefined;
    tile.start();
    if (tile.hasBeenWhole) queueMicrotask(() => this.handOver(square));
    if (tile.plan) return;
    this.stale.add(coord[0]);
    this.scheduleReview();
  }

  private squareAt(coord: number[]): Square {
    const known = this.squares.get(coord.join())?.deref();
    if (known) return known;
    const { grid, density } = this.setting;
    const [box, side] = [grid.getTileCoordExtent(coord) as Extent, TILE_SIDE * density];
    const tile = new MapTile({
      canvas: createCanvas(side, side),
      isHeld: true,
      clip: grid.clipOf(coord, side),
      locatorFor: () => overExtent(this.locate!, box, side),
      onPaint: () => this.handOver(square),
      onError: () => this.setting.onError(square.users[0]),
    });
    const square: Square = { coord, tile, users: [] };
    this.squares.set(coord.join(), new WeakRef(square));
    return square;
  }

  private handOver({ tile, users }: Square): void {
    for (const user of users) {
      if (user.getState() === LOADING) user.setImage(tile.options.canvas);
      // The WebGL renderer then makes a new texture.
      else if (user.getState() === LOADED) user.dispatchEvent('change');
    }
    this.report(true);
  }

  private report(hasPainted: boolean): void {
    const wasBusy = this.isBusy;
    this.isBusy =
      Boolean(this.stale.size || this.warper?.isPlanning) || [...this.active].some(({ tile }) => tile.isBusy);
    this.setting.onChange(this.isBusy, hasPainted || (wasBusy && !this.isBusy));
  }

  /** A timer waits for every map that draws in this frame. */
  private scheduleReview(): void {
    if (this.isReviewDue) return;
    this.isReviewDue = true;
    setTimeout(() => {
      this.isReviewDue = false;
      this.review();
    });
  }

  private review(): void {
    for (const [zoom, sights] of this.seen) {
      if (keysOf(sights) !== keysOf(this.shown.get(zoom))) this.stale.add(zoom);
      this.shown.set(zoom, sights);
    }
    this.seen = new Map();
    if (!this.stale.size || !this.warper) return;
    this.active = new Set([...this.active].filter((square) => isAwaited(square) || square.tile.isBusy));
    for (const [key, square] of this.squares) if (!square.deref()) this.squares.delete(key);
    for (const zoom of this.stale) this.show(zoom, this.warper);
    this.stale.clear();
    this.report(false);
  }

  private show(zoom: number, warper: Warper): void {
    const { grid, density } = this.setting;
    const sights = [...(this.shown.get(zoom)?.values() ?? [])];
    const squares = new Set(sights.flatMap(({ coords }) => coords().map((coord) => this.squareAt(coord))));
    for (const square of this.active) if (square.coord[0] === zoom) squares.add(square);
    // OpenLayers passes through some zooms without asking for a tile.
    if (![...squares].some(({ users }) => users.length)) return;
    const [minX, minY, maxX, maxY] = sights[0]?.extent ?? grid.getTileCoordExtent([...squares][0].coord);
    const pixel = grid.getResolution(zoom) / density;
    const corners: TilesInView['corners'] = new Map();
    for (const square of squares) {
      const [left, , , top] = grid.getTileCoordExtent(square.coord);
      corners.set(square.tile, [(left - (minX + maxX) / 2) / pixel, ((minY + maxY) / 2 - top) / pixel]);
      this.active.add(square);
    }
    // Between two zooms the tiles are shrunk, which does not make the screen any larger.
    const [width, height] = [(maxX - minX) / pixel, (maxY - minY) / pixel];
    const share = Math.min(1, density * Math.sqrt((innerWidth * innerHeight) / (width * height)));
    warper.show(zoom, { corners, size: [width * share, height * share] });
  }
}

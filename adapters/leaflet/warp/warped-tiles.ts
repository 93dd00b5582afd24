// Makes the tiles of a grid layer, and tells the warper which of them are in view.
import type { Coords, DoneCallback, GridLayer, LeafletEvent, TileEvent } from 'leaflet';
import type { Extent } from '../../../src/running.js';
import { keyOf, type Locate, type SourceTile } from '../../../src/warp/index.js';
import { MapTile } from '../../shared/warp/map-tile.js';
import { createCanvas } from '../../shared/warp/picture.js';
import { screenDensity } from '../../shared/warp/screen.js';
import type { SuppliedSource } from '../../shared/warp/supply.js';
import { Warper, type TilesInView } from '../../shared/warp/warper.js';
import { mapOf, removeTile, tileZoomOf } from '../internals.js';
import { locator } from './locate.js';

interface Placed {
  tile: MapTile;
  /** Where Leaflet has put it, which may be on a repeat of the world. */
  coords: Coords;
  /** Tells Leaflet of the first whole painting, and is then dropped. */
  done?: DoneCallback;
}

/** In milliseconds: longer than Leaflet takes to fade a tile in. */
const FADE = 400;

export class WarpedTiles {
  private readonly placed = new Map<HTMLElement, Placed>();
  private warper: Warper | undefined = undefined;
  private locateAt: ReturnType<typeof locator> | undefined = undefined;
  /** Pixels of a canvas to one of the map, along a side. */
  private density = screenDensity();
  private isReviewDue = false;

  constructor(private readonly layer: GridLayer) {
    const review = () => this.scheduleReview();
    layer.on('tileloadstart', ({ tile, coords }: TileEvent) => Object.assign(this.placed.get(tile) ?? {}, { coords }));
    layer.on('tileunload tileabort', (event: LeafletEvent) => this.forget((event as TileEvent).tile));
    layer.on('add', () => mapOf(layer).on('moveend', review));
    layer.on('remove', () => mapOf(layer).off('moveend', review));
    // Vue leaves a sealed object unwatched.
    Object.seal(this);
  }

  /** Tiles wait until there is a source, and keep their picture until the next one is ready. */
  setSource(source: SuppliedSource, density: number): void {
    for (const { tile } of this.placed.values()) this.warper?.drop(tile);
    this.warper = new Warper(source);
    this.density = density;
    this.locateAt = undefined;
    this.scheduleReview();
  }

  /** Paints again whatever shows a source tile whose picture has changed. */
  refresh(changed: SourceTile): void {
    for (const { tile } of this.placed.values()) {
      const { source, plan } = tile;
      const isShowing = source === this.warper?.source && plan?.level === changed.level;
      if (isShowing && plan.needs.has(keyOf(changed))) tile.load(plan.level, plan.needs);
    }
  }

  createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const { density, layer } = this;
    const { x: width, y: height } = layer.getTileSize().multiplyBy(density);
    const canvas = createCanvas(width, height);
    // Leaflet's style sheet does this for images alone. At a fractional zoom it closes the seams between tiles.
    canvas.style.mixBlendMode = 'plus-lighter';
    const [left, top] = [coords.x * canvas.width, coords.y * canvas.height];
    const locatorFor = ({ crs }: SuppliedSource): Locate => {
      const locate = (this.locateAt ??= locator(mapOf(layer), crs))(coords.z);
      return (x, y) => locate((left + x) / density, (top + y) / density);
    };
    const tile = new MapTile({
      canvas,
      locatorFor,
      clip: this.worldIn(canvas, coords),
      onPaint: (isWhole) => this.reveal(canvas, isWhole),
      // Passing the error to `done` would hide the parts of the tile that did load.
      onError: (error) => layer.fire('tileerror', { error, tile: canvas, coords }),
    });
    this.placed.set(canvas, { tile, coords, done });
    this.scheduleReview();
    return canvas;
  }

  /** The map ends at its CRS's extent, as in OpenLayers, wherever that falls in a tile. */
  private worldIn({ width, height }: HTMLCanvasElement, { x, y, z }: Coords): Extent | undefined {
    const world = mapOf(this.layer).getPixelWorldBounds(z);
    if (!world) return undefined;
    const [min, max] = [world.min!, world.max!].map((corner) => corner.multiplyBy(this.density).round());
    const across = (pixel: number) => Math.max(0, Math.min(width, pixel - x * width));
    const down = (pixel: number) => Math.max(0, Math.min(height, pixel - y * height));
    return [across(min.x), down(min.y), across(max.x), down(max.y)];
  }

  private forget(canvas: HTMLElement): void {
    const placed = this.placed.get(canvas);
    if (!placed) return;
    this.placed.delete(canvas);
    this.warper?.drop(placed.tile);
    // The next tiles may be for another map, or another CRS.
    if (!this.placed.size && this.warper) this.setSource(this.warper.source, this.density);
  }

  /** Leaflet makes a view's tiles one by one, and their level depends on them all. */
  private scheduleReview(): void {
    if (this.isReviewDue) return;
    this.isReviewDue = true;
    queueMicrotask(() => {
      this.isReviewDue = false;
      this.review();
    });
  }

  private review(): void {
    const zoom = tileZoomOf(this.layer);
    if (!mapOf(this.layer) || zoom === undefined || !this.placed.size) return;
    for (const { tile, coords, done } of [...this.placed.values()]) {
      // Those of other zooms are only a backdrop. A tile layer drops the unfinished ones too.
      if (coords.z !== zoom && done) removeTile(this.layer, coords);
      else if (coords.z !== zoom) this.warper?.drop(tile);
    }
    this.warper?.show(zoom, this.viewAt(zoom));
  }

  /** The tiles on the screen, and any others that are not finished. */
  private viewAt(zoom: number): TilesInView {
    const map = mapOf(this.layer);
    const scale = this.density * map.getZoomScale(zoom, map.getZoom());
    const middle = map.getPixelBounds().getCenter().multiplyBy(scale);
    const size = map.getSize().multiplyBy(scale);
    const corners: TilesInView['corners'] = new Map();
    for (const { tile, coords, done } of this.placed.values()) {
      const { width, height } = tile.options.canvas;
      const [x, y] = [coords.x * width - middle.x, coords.y * height - middle.y];
      const isOnScreen = Math.abs(2 * x + width) < size.x + width && Math.abs(2 * y + height) < size.y + height;
      if (coords.z === zoom && (isOnScreen || done || tile.isBusy)) corners.set(tile, [x, y]);
    }
    return { corners, size: [size.x, size.y] };
  }

  private reveal(canvas: HTMLCanvasElement, isWhole: boolean): void {
    // A listener may have taken the layer off the map.
    const placed = this.placed.get(canvas);
    if (!placed?.done) return;
    if (!isWhole) return void (canvas.style.visibility = 'inherit');
    const { done } = placed;
    placed.done = undefined;
    // On a zoom, a tile layer drops at once the tiles that are not `complete`, as an image is when it has loaded.
    Object.assign(canvas, { complete: true });
    done(undefined, canvas);
    // Part of it is on show already, and would blink if Leaflet faded it in.
    if (canvas.style.visibility) canvas.animate({ opacity: [1, 1] }, FADE);
  }
}

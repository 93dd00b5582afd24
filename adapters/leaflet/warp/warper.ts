// Makes and paints the tiles of a grid layer from a source in another CRS.
import type { Coords, DoneCallback, GridLayer, LeafletEvent, TileEvent } from 'leaflet';
import type { TileLevel } from '../../../src/running.js';
import { buildMesh, chooseLevel, tilesFor, type Cell } from '../../../src/warp/index.js';
import { mapOf } from '../internals.js';
import { screenDensity } from '../tiles/screen.js';
import type { Claim } from '../../shared/warp/images.js';
import { locator } from './locate.js';
import { paint, type Materials } from '../../shared/warp/paint.js';
import { createCanvas } from '../../shared/warp/picture.js';
import type { SuppliedSource } from '../../shared/warp/supply.js';

interface Style {
  /** Pixels of a canvas to one of the map, along a side. */
  density: number;
  /** Whether enlarged source pixels are blended. They are by default. */
  smooth?: boolean;
}

interface Tile {
  canvas: HTMLCanvasElement;
  coords: Coords;
  density: number;
  /** Tells Leaflet of the first painting, and is then dropped. */
  done?: DoneCallback;
  /** Undefined until the tile has been planned for the present source. */
  cells?: Cell[];
  /** What it is painted from, or is waiting for. */
  level?: TileLevel;
  claims?: Claim[];
}

/** A view may draw on so many source tiles for each of its own of 256 pixels, and on some more however small it is. */
const TILES_PER_TILE = 4;
const SPARE_TILES = 32;

function overlaps(one: DOMRect, other: DOMRect): boolean {
  return one.left < other.right && one.right > other.left && one.top < other.bottom && one.bottom > other.top;
}

export class Warper {
  private readonly tiles = new Map<HTMLElement, Tile>();
  /** By the map's zoom. */
  private readonly shownLevels = new Map<number, TileLevel | undefined>();
  private source: SuppliedSource | undefined = undefined;
  private locateAt: ReturnType<typeof locator> | undefined = undefined;
  private style: Style = { density: screenDensity() };
  private isReviewDue = false;

  constructor(private readonly layer: GridLayer) {
    const review = () => this.scheduleReview();
    layer.on('tileunload tileabort', (event: LeafletEvent) => this.forget((event as TileEvent).tile));
    layer.on('add', () => mapOf(layer).on('moveend', review));
    layer.on('remove', () => mapOf(layer).off('moveend', review));
    // Vue leaves a sealed object unwatched, which keeps its proxies off the thousands of cells.
    Object.seal(this);
  }

  /** Tiles wait until there is a source, and keep their picture until the next one is ready. */
  setSource(source: SuppliedSource, style: Style): void {
    this.source = source;
    this.style = style;
    this.locateAt = undefined;
    this.shownLevels.clear();
    for (const tile of this.tiles.values()) {
      this.release(tile);
      tile.cells = undefined;
    }
    this.scheduleReview();
  }

  createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const { density } = this.style;
    const { x: width, y: height } = this.layer.getTileSize().multiplyBy(density);
    const tile = { canvas: createCanvas(width, height), coords, density, done };
    this.clipToWorld(tile);
    this.tiles.set(tile.canvas, tile);
    this.scheduleReview();
    return tile.canvas;
  }

  /** The map ends at its CRS's extent, as in OpenLayers, wherever that falls in a tile. */
  private clipToWorld({ canvas, coords: { x, y, z }, density }: Tile): void {
    const world = mapOf(this.layer).getPixelWorldBounds(z);
    if (!world) return;
    const [min, max] = [world.min!, world.max!].map((corner) => corner.multiplyBy(density).round());
    const across = (pixel: number) => Math.max(0, Math.min(canvas.width, pixel - x * canvas.width));
    const down = (pixel: number) => Math.max(0, Math.min(canvas.height, pixel - y * canvas.height));
    const context = canvas.getContext('2d')!;
    context.rect(across(min.x), down(min.y), across(max.x) - across(min.x), down(max.y) - down(min.y));
    context.clip();
  }

  private forget(canvas: HTMLElement): void {
    const tile = this.tiles.get(canvas);
    if (tile) this.release(tile);
    this.tiles.delete(canvas);
    if (this.tiles.size) return;
    // The next tiles may be for another map, or another CRS.
    this.shownLevels.clear();
    this.locateAt = undefined;
  }

  private release(tile: Tile): void {
    for (const claim of tile.claims ?? []) claim.release();
    tile.claims = undefined;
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
    const map = mapOf(this.layer);
    if (!map || !this.source || !this.tiles.size) return;
    const tiles = [...this.tiles.values()];
    const view = map.getContainer().getBoundingClientRect();
    const isWanted = ({ cells, canvas }: Tile) => !cells || overlaps(canvas.getBoundingClientRect(), view);
    const zooms = new Set(tiles.filter(({ cells }) => !cells).map(({ coords }) => coords.z));
    for (const zoom of zooms.add(Math.round(map.getZoom()))) {
      const wanted = tiles.filter((tile) => tile.coords.z === zoom && isWanted(tile));
      if (wanted.length) this.showTogether(wanted, zoom, this.source);
    }
  }

  private showTogether(tiles: Tile[], zoom: number, source: SuppliedSource): void {
    const unplanned = new Set(tiles.filter(({ cells }) => !cells));
    const cells = tiles.flatMap((tile) => (tile.cells ??= this.meshOf(tile, source)));
    const pixels = tiles.reduce((sum, { canvas }) => sum + canvas.width * canvas.height, 0);
    const mostTiles = SPARE_TILES + (TILES_PER_TILE * pixels) / 256 ** 2;
    const level = chooseLevel(cells, source, this.shownLevels.get(zoom), mostTiles);
    if (cells.length) this.shownLevels.set(zoom, level);
    for (const tile of tiles) if (unplanned.has(tile) || tile.level !== level) void this.load(tile, level, source);
  }

  private meshOf({ canvas, coords, density }: Tile, source: SuppliedSource): Cell[] {
    const locate = (this.locateAt ??= locator(mapOf(this.layer), source.crs))(coords.z);
    const toSource = (x: number, y: number) => {
      const [east, north] = locate((coords.x * canvas.width + x) / density, (coords.y * canvas.height + y) / density);
      return source.toPlane(east, north);
    };
    return buildMesh(toSource, canvas, source);
  }

  private async load(tile: Tile, level: TileLevel | undefined, source: SuppliedSource): Promise<void> {
    const needed = level ? [...tilesFor(tile.cells!, level, source)!] : [];
    const claims = needed.map(([, sourceTile]) => source.claim(sourceTile));
    this.release(tile);
    tile.level = level;
    tile.claims = claims;
    const loaded = await Promise.all(claims.map(({ picture }) => picture));
    if (tile.claims !== claims) return;
    const pictures = new Map(needed.map(([key], k) => [key, loaded[k]]));
    this.repaint(tile, level && { source, level, pictures });
    this.release(tile);
    const failed = claims.filter((_, k) => !loaded[k]).map(({ url }) => url);
    this.report(tile, failed);
  }

  private repaint({ canvas, cells }: Tile, materials: Materials | undefined): void {
    const context = canvas.getContext('2d')!;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingEnabled = this.style.smooth ?? true;
    if (materials) paint(context, cells!, materials);
  }

  private report(tile: Tile, failedUrls: string[]): void {
    const { canvas, coords, done } = tile;
    // Passing the error to `done` would hide the parts of the tile that did load.
    for (const url of failedUrls)
      this.layer.fire('tileerror', { error: new Error(`Could not load ${url}`), tile: canvas, coords });
    // A listener may have taken the layer off the map.
    if (!this.tiles.has(canvas)) return;
    // On a zoom, a tile layer drops at once the tiles that are not `complete`, as an image is when it has loaded.
    Object.assign(canvas, { complete: true });
    tile.done = undefined;
    done?.(undefined, canvas);
  }
}

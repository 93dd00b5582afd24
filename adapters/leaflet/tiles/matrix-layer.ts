import type { Bounds, Coords, DoneCallback, Map, Point, TileEvent, TileLayerOptions } from 'leaflet';
import type { Extent, TileGrid, TileLevel } from '../../../src/running.js';
import { tiledSource, usableLevels, type PoleFill, type SourceTile } from '../../../src/warp/index.js';
import { mapOf, SelfPlacedTileLayer, tileZoomOf, urlTemplateOf } from '../internals.js';
import { L } from '../leaflet.js';
import { findPlane, zoomFor } from '../crs/map-plane.js';
import { withUrls } from '../../shared/warp/supply.js';
import { warnTooFarOut } from '../../shared/warp/warper.js';
import { WarpedTiles } from '../warp/warped-tiles.js';
import { confined, isAffordable, layOut, levelHas, tilePixels, tilesUnder, wrappedColumn } from './layout.js';
import type { Lattice, Layout } from './layout.js';
import { manageMaxZoom, zoomForMetres } from './max-zoom.js';
import { markAsPlaced } from './misplaced.js';
import { reloadTiles } from './reload.js';
import { screenDensity } from '../../shared/warp/screen.js';
import { tileUrl } from './urls.js';
import { mendTileBounds } from './within-bounds.js';

/** Options of the layer of `fromWmts` and `fromTileGrid`. Its native zooms count the levels of the grid. */
export interface MatrixLayerOptions extends TileLayerOptions {
  /** As for `WarpedTileLayer`, where Web Mercator tiles are warped onto a map that shows a pole. */
  poles?: PoleFill;
}

/** How far the finest level is enlarged at the greatest zoom. */
const ENLARGEMENT = 4;

/**
 * The tiles of a grid on any map. In the grid's own CRS they are plain images, each level with its own origin and size.
 * In any other CRS they are warped.
 */
export class MatrixLayer extends SelfPlacedTileLayer {
  private readonly grid: TileGrid;
  private readonly given: MatrixLayerOptions;
  private readonly levels: TileLevel[];
  private readonly density: number;
  private readonly warper: WarpedTiles;
  private readonly limitZoom: ReturnType<typeof manageMaxZoom>;
  private isWarped = false;

  constructor(url: string, grid: TileGrid, given: MatrixLayerOptions = {}) {
    // Leaflet's way with `detectRetina` takes each zoom for twice the last.
    super(url, { maxZoom: grid.levels.length - 1 + Math.log2(ENLARGEMENT), ...given, detectRetina: false });
    this.grid = grid;
    this.given = { ...given };
    this.levels = usableLevels(grid.levels, given.minNativeZoom, given.maxNativeZoom);
    this.density = given.detectRetina ? screenDensity() : 1;
    this.limitZoom = manageMaxZoom(this, given.maxZoom);
    const source = withUrls(tiledSource(grid.crs, this.levels, given.poles), (tile) => this.urlOf(tile), given);
    this.warper = new WarpedTiles(this);
    this.warper.setSource(source, this.density);
    mendTileBounds(this);
    markAsPlaced(this);
    this.on('tileloadstart', ({ tile, coords }: TileEvent) => this.fitToLattice(tile, coords));
  }

  override beforeAdd(map: Map): this {
    const crs = map.options.crs!;
    const { grid, given, levels } = this;
    this.isWarped = !levels.length || !findPlane(crs)?.crs.equals(grid.crs);
    // Leaflet enlarges the tiles beyond this zoom. Its wrapping counts on tiles that start at the map's origin.
    const maxNativeZoom = this.isWarped ? undefined : Math.ceil(zoomFor(crs, levels.at(-1)!.resolution) - 1e-6);
    Object.assign(this.options, { minNativeZoom: undefined, maxNativeZoom, noWrap: given.noWrap || !this.isWarped });
    this.limitZoom(map, zoomForMetres(map, (grid.levels.at(-1)!.resolution * grid.crs.metresPerUnit) / ENLARGEMENT));
    super.beforeAdd!(map);
    return this;
  }

  override redraw(): this {
    reloadTiles(this);
    return this;
  }

  override getTileSize(): Point {
    return this.layoutAt(tileZoomOf(this))?.tileSize ?? super.getTileSize();
  }

  /** On a map in the grid's CRS, `z` is the map's zoom. Otherwise it counts the levels of the grid. */
  override getTileUrl({ x, y, z }: Coords): string {
    const layout = this.layoutAt(z);
    const level = layout?.level ?? this.grid.levels[z];
    return this.urlOf({ level, column: layout ? wrappedColumn(layout, x) : x, row: y });
  }

  /** @internal For `tileRectangle`. */
  pixelsOfTile({ x, y, z }: Coords): Extent {
    const layout = this.layoutAt(z);
    return tilePixels(this.latticeAt(z), layout ? wrappedColumn(layout, x) : x, y);
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    return this.isWarped ? this.warper.createTile(coords, done) : super.createTile(coords, done);
  }

  protected override tileCorner({ x, y, z }: Coords): Point {
    const [left, top] = tilePixels(this.latticeAt(z), x, y);
    return new L.Point(left, top);
  }

  protected override tilesCovering(pixels: Bounds): Bounds {
    const zoom = tileZoomOf(this);
    const tiles = tilesUnder(this.latticeAt(zoom), pixels);
    const layout = this.layoutAt(zoom);
    if (!layout) return tiles;
    // Leaflet tries each tile of the range in turn, and far out from the first level there would be billions.
    if (this.isShown(layout)) return confined(tiles, layout);
    warnTooFarOut(layout.level);
    return new L.Bounds([0, 0], [0, 0]);
  }

  protected override hasTile(coords: Coords): boolean {
    const layout = this.layoutAt(coords.z);
    if (layout) return this.isShown(layout) && levelHas(layout, coords);
    const map = mapOf(this);
    const world = map.getPixelWorldBounds(coords.z);
    if (!world) return true;
    const { min, max } = tilesUnder(this.latticeAt(coords.z), world);
    const isWithin = (axis: 'x' | 'y') => coords[axis] >= min![axis] && coords[axis] <= max![axis];
    return isWithin('y') && (isWithin('x') || Boolean(map.options.crs!.wrapLng));
  }

  /** Nothing while the tiles are warped, or not shown at all. */
  private layoutAt(zoom: number | undefined): Layout | undefined {
    const map = mapOf(this);
    if (!map || this.isWarped || zoom === undefined) return undefined;
    const layout = layOut(this.levels, map.options.crs!, zoom, this.density);
    return this.given.noWrap ? { ...layout, period: undefined } : layout;
  }

  private latticeAt(zoom: number | undefined): Lattice {
    return this.layoutAt(zoom) ?? { corner: new L.Point(0, 0), tileSize: super.getTileSize() };
  }

  private isShown(layout: Layout): boolean {
    return this.given.minNativeZoom !== undefined || isAffordable(layout, this.density);
  }

  private fitToLattice({ style }: HTMLElement, { x, y, z }: Coords): void {
    const [left, top, right, bottom] = tilePixels(this.latticeAt(z), x, y);
    style.width = `${right - left}px`;
    style.height = `${bottom - top}px`;
  }

  private urlOf(tile: SourceTile): string {
    const { grid, options } = this;
    // Of Leaflet's options, `tms` is left out: the grid says how its rows are counted.
    return tileUrl(urlTemplateOf(this), tile, grid.levels.indexOf(tile.level), { ...options, tms: false });
  }
}

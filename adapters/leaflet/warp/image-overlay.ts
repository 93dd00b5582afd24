import type { Coords, DoneCallback, GridLayerOptions, LatLngBounds, Map } from 'leaflet';
import { createTransform, CrsError, asCrs, parseWorldFile } from '../../../src/running.js';
import type { Crs, Extent, WorldFile } from '../../../src/running.js';
import { pictureSource, tiledSource, worldFileOver } from '../../../src/warp/index.js';
import { checkedExtent, invalidArgument } from '../../shared/arguments.js';
import { ProjectedBounds } from '../bounds/projected-bounds.js';
import { L } from '../leaflet.js';
import { findPlane } from '../crs/map-plane.js';
import { markAsPlaced } from '../tiles/misplaced.js';
import { reloadTiles } from '../tiles/reload.js';
import { screenDensity } from '../../shared/warp/screen.js';
import { requestImage } from '../../shared/warp/images.js';
import { Picture } from '../../shared/warp/picture.js';
import { withPicture } from '../../shared/warp/supply.js';
import { WarpedTiles } from './warped-tiles.js';

export type Drawable = HTMLImageElement | HTMLCanvasElement | ImageBitmap | OffscreenCanvas;
type Size = [width: number, height: number];

/** Options of `WarpedImageOverlay`, beside those of a grid layer. It needs either `extent` or `worldFile`. */
export interface WarpedImageOverlayOptions extends Omit<
  GridLayerOptions,
  'minNativeZoom' | 'maxNativeZoom' | 'bounds'
> {
  /** The picture's own CRS. */
  crs: Crs | string;
  /** The outer edges of the picture in that CRS: [minX, minY, maxX, maxY]. */
  extent?: Readonly<Extent> | readonly number[];
  /** The text or bytes of the picture's world file, or its six numbers in the file's order. */
  worldFile?: string | Uint8Array | ArrayBuffer | readonly number[];
  /** `false` shows enlarged pixels as squares, as classes of land cover need. */
  smooth?: boolean;
  /** Set it only to read the map's pixels, and only if the server allows CORS. */
  crossOrigin?: boolean | 'anonymous' | 'use-credentials';
  referrerPolicy?: ReferrerPolicy;
}

export const NEEDS_CRS = 'An image overlay needs the crs of its picture';

/** Either gives the other, once the size of the picture is known. */
type Placement = { extent: Extent; worldFile?: undefined } | { worldFile: WorldFile; extent?: undefined };

function placementOf({ extent, worldFile }: WarpedImageOverlayOptions): Placement {
  if ((extent === undefined) === (worldFile === undefined))
    invalidArgument('An image overlay needs either its extent or its worldFile');
  if (worldFile !== undefined) return { worldFile: parseWorldFile(worldFile) };
  const box = checkedExtent(extent as Extent);
  return box[0] < box[2] && box[1] < box[3] ? { extent: box } : invalidArgument('The extent has no area');
}

const worldFileOf = ({ extent, worldFile }: Placement, size: Size) => worldFile ?? worldFileOver(extent, size);

function extentOf([xPerColumn, yPerColumn, xPerRow, yPerRow, x, y]: WorldFile, [width, height]: Size): Extent {
  const corners = [-0.5, width - 0.5].flatMap((column) => [-0.5, height - 0.5].map((row) => [column, row]));
  const xs = corners.map(([column, row]) => x + column * xPerColumn + row * xPerRow);
  const ys = corners.map(([column, row]) => y + column * yPerColumn + row * yPerRow);
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

function sizeOf(image: Drawable): Size {
  return 'naturalWidth' in image ? [image.naturalWidth, image.naturalHeight] : [image.width, image.height];
}

/** ImageData has a size too, but cannot be drawn. */
function checkImage(image: string | Drawable): void {
  if (typeof image !== 'string' && (typeof image?.width !== 'number' || 'data' in image))
    invalidArgument('The image is a URL, an <img>, a canvas or an ImageBitmap');
}

/** A picture in any CRS, redrawn for the map's. It is tiled as the map is, so it stays exact at every zoom. */
export class WarpedImageOverlay extends L.GridLayer {
  private readonly given: WarpedImageOverlayOptions;
  private readonly crs: Crs;
  private readonly placement: Placement;
  private readonly warper: WarpedTiles;
  /** The picture last given, and the one on show, which stays until that has loaded. */
  private newest?: Drawable;
  private shown?: Drawable;
  private loading!: Promise<void>;
  /** Set as soon as the overlay is added, which may be before the map has a view. */
  private owner?: Map;

  constructor(image: string | Drawable, options: WarpedImageOverlayOptions) {
    const crs = asCrs(options?.crs ?? invalidArgument(NEEDS_CRS));
    const placement = placementOf(options);
    // With no zooms of its own, it leaves the map's limits as they are.
    super({ pane: 'overlayPane', minZoom: undefined, ...options });
    this.given = { ...options };
    this.crs = crs;
    this.placement = placement;
    this.warper = new WarpedTiles(this);
    markAsPlaced(this);
    this.on('remove', () => (this.owner = undefined));
    this.setImage(image);
  }

  /** Shows another picture in the same place. */
  setImage(image: string | Drawable): this {
    checkImage(image);
    const drawable = typeof image === 'string' ? requestImage(image, this.given) : image;
    this.newest = drawable;
    this.loading = this.load(drawable);
    // The failure has been fired as an event, so nobody need ask for the promise.
    this.loading.catch(() => {});
    return this;
  }

  /** Settles when the picture has loaded, or fails with a `CrsError`. It needs no map. */
  async whenLoaded(): Promise<this> {
    await this.loading;
    return this;
  }

  /** What the picture covers. With a URL and a world file, the bounds are not valid until the picture has loaded. */
  getBounds(): LatLngBounds {
    const { placement, shown, crs } = this;
    const extent = placement.extent ?? (shown && extentOf(placement.worldFile, sizeOf(shown)));
    if (!extent) return new L.LatLngBounds([]);
    const degrees = createTransform(crs, 'CRS:84').forwardExtent(extent);
    const [west, south, east, north] = degrees;
    // A map that repeats shows both sides of the antimeridian together, where its rectangle would span the world.
    const spansRepeat = this.owner?.options.crs!.wrapLng && (west < -180 || east > 180) && east - west < 360;
    const onMap = this.owner && !spansRepeat && boundsOnMap(extent, crs, this.owner);
    if (onMap) return onMap;
    return degrees.every(Number.isFinite) ? new L.LatLngBounds([south, west], [north, east]) : new L.LatLngBounds([]);
  }

  /** Draws the picture again, as is needed after painting on its canvas. */
  override redraw(): this {
    if (this.shown) this.show(this.shown);
    reloadTiles(this);
    return this;
  }

  override beforeAdd(map: Map): this {
    this.owner = map;
    super.beforeAdd!(map);
    return this;
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    return this.warper.createTile(coords, done);
  }

  /** Whatever is ready is shown before this returns. */
  private async load(image: Drawable): Promise<void> {
    if ('complete' in image && !image.complete) {
      await new Promise((settled) => ['load', 'error'].forEach((type) => image.addEventListener(type, settled)));
    }
    if (image !== this.newest) return this.loading;
    if (sizeOf(image).every(Boolean)) return this.show(image);
    this.shown = undefined;
    this.warper.setSource(withPicture(tiledSource(this.crs, []), undefined), screenDensity());
    const cause =
      'src' in image ? `Could not load the picture ${image.src.slice(0, 200)}` : 'The picture has no pixels';
    const error = new CrsError('load-failed', cause);
    // A listener is added after the constructor has returned.
    await Promise.resolve();
    this.fire('error', { error });
    throw error;
  }

  private show(image: Drawable): void {
    const size = sizeOf(image);
    const source = withPicture(pictureSource(this.crs, size, worldFileOf(this.placement, size)), new Picture(image));
    this.shown = image;
    this.warper.setSource({ ...source, smooth: this.given.smooth }, screenDensity());
  }
}

/** The rectangle on a map around the part of an extent that the map shows. */
function boundsOnMap(extent: Extent, crs: Crs, map: Map): ProjectedBounds | undefined {
  const plane = findPlane(map.options.crs!);
  if (!plane) return undefined;
  const around = createTransform(crs, plane.crs).forwardExtent(extent);
  const [minX, minY] = [0, 1].map((side) => Math.max(around[side], plane.extent[side]));
  const [maxX, maxY] = [2, 3].map((side) => Math.min(around[side], plane.extent[side]));
  return minX < maxX && minY < maxY ? new ProjectedBounds([minX, minY, maxX, maxY], map.options.crs!) : undefined;
}

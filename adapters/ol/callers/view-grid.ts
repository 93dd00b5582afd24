// A source is never shown the view, but in each frame a renderer asks its grid for the tiles in it, by a method that is
// not promised. Every supported version, from 9.2.4 to 10.11, does. If one did not, the tiles that it was loading would
// count as the view, and test/browser/ol/warp-source.test.ts would find several zooms of the source on the screen.
import TileGrid from 'ol/tilegrid/TileGrid.js';
import type TileRange from 'ol/TileRange.js';
import type { Extent } from '../../../src/running.js';
import { LAST_ZOOM } from '../../../src/warp/index.js';

export const TILE_SIDE = 256;
/** More tiles than any screen holds. Someone else may ask a grid about a whole country. */
const MOST_IN_VIEW = 2048;

/** What a map has in view. */
export interface Sight {
  zoom: number;
  extent: Extent;
  /** The same for views of the same tiles. */
  key: string;
  coords(): number[][];
}

/** OpenLayers' default grid for an extent, which also tells what is in view. */
export class ViewGrid extends TileGrid {
  /** Not set while the constructor of the base class runs. */
  declare onSight: ((sight: Sight) => void) | undefined;

  constructor(
    extent: Extent,
    private readonly repeats: boolean,
  ) {
    const [minX, minY, maxX, maxY] = extent;
    const widest = Math.max(maxX - minX, maxY - minY) / TILE_SIDE;
    const resolutions = Array.from({ length: LAST_ZOOM + 1 }, (_, zoom) => widest / 2 ** zoom);
    super({ extent, resolutions, tileSize: TILE_SIDE });
  }

  override getTileRangeForExtentAndZ(extent: number[], zoom: number, spare?: TileRange): TileRange {
    const range = super.getTileRangeForExtentAndZ(extent, zoom, spare);
    // The grid also asks itself about its own extent.
    if (this.onSight && extent !== this.getExtent()) this.tell([...extent] as Extent, zoom, range);
    return range;
  }

  /** The pixels of a tile's canvas that lie within the extent. */
  clipOf(coord: number[], side: number): Extent {
    const [left, , right, top] = this.getTileCoordExtent(coord);
    const [, minY, maxX] = this.getExtent()!;
    const pixels = (length: number) => Math.min(side, Math.round((side * length) / (right - left)));
    return [0, 0, this.repeats ? side : pixels(maxX - left), pixels(top - minY)];
  }

  private tell(extent: Extent, zoom: number, { minX, minY, maxX, maxY }: TileRange): void {
    const full = this.getFullTileRange(zoom)!;
    const [left, right] = this.repeats ? [minX, maxX] : [Math.max(minX, 0), Math.min(maxX, full.maxX)];
    const top = Math.max(minY, 0);
    const [columns, rows] = [right - left + 1, Math.min(maxY, full.maxY) - top + 1];
    if (!(columns > 0 && rows > 0 && columns * rows <= MOST_IN_VIEW)) return;
    const coords = () =>
      Array.from({ length: columns * rows }, (_, k) => [zoom, left + (k % columns), top + Math.floor(k / columns)]);
    this.onSight!({ zoom, extent, key: `${left} ${top} ${columns} ${rows}`, coords });
  }
}

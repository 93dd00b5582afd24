// The levels and pictures of one of OpenLayers' tile sources.
import type { Projection } from 'ol/proj.js';
import type TileSource from 'ol/source/Tile.js';
import type Tile from 'ol/Tile.js';
import type { Extent } from '../../../src/running.js';
import { denser, LAST_ZOOM, libraryLevel, rangeOver, tiledSource } from '../../../src/warp/index.js';
import type { LibraryLevel, PoleFill, SourceTile, TileRange } from '../../../src/warp/index.js';
import { warnOnce } from '../../shared/warn-once.js';
import { createCanvas } from '../../shared/warp/picture.js';
import { withLoader, type SuppliedSource } from '../../shared/warp/supply.js';
import { crsOf } from '../registry/crs-of.js';
import { hasPicture } from './loading.js';

type Image = HTMLImageElement | HTMLCanvasElement | ImageBitmap;

/** How many tiles a source of OpenLayers 9 is to keep. */
const KEPT_TILES = 256;

function levelsOf(source: TileSource, projection: Projection): LibraryLevel[] {
  const grid = source.getTileGridForProjection(projection);
  const extent = (grid.getExtent() ?? projection.getExtent() ?? crsOf(projection).extent) as Extent;
  const levels = [];
  for (let zoom = grid.getMinZoom(); zoom <= Math.min(grid.getMaxZoom(), LAST_ZOOM); zoom++) {
    const size = grid.getTileSize(zoom);
    const tileSize = typeof size === 'number' ? [size, size] : size;
    const lattice = { origin: grid.getOrigin(zoom), resolution: grid.getResolution(zoom), tileSize } as LibraryLevel;
    const full = grid.getFullTileRange(zoom);
    const range: TileRange = full ? [full.minX, full.minY, full.maxX, full.maxY] : rangeOver(extent, lattice);
    levels.push(libraryLevel(zoom, lattice, range));
  }
  return levels;
}

/** An image tile has an image. A data tile has that, or an array of bands. */
function imageOf(tile: Tile & { getImage?(): Image; getData?(): Image | ArrayBufferView }): Image | undefined {
  const data = tile.getImage?.() ?? tile.getData?.();
  if (!ArrayBuffer.isView(data)) return data;
  warnOnce(
    'warpSource shows nothing of a source whose tiles are arrays of numbers, such as a GeoTIFF, since only pictures ' +
      'can be warped. Give that source to a WebGLTile layer as it is.',
  );
  return undefined;
}

/** `gutter` is a share of the width, and of the height, of the tile within it. */
function withoutGutter(image: Image, [across, down]: number[]): HTMLCanvasElement {
  const [width, height] = [image.width / (1 + 2 * across), image.height / (1 + 2 * down)].map(Math.round);
  const canvas = createCanvas(width, height);
  canvas.getContext('2d')!.drawImage(image, (width - image.width) / 2, (height - image.height) / 2);
  return canvas;
}

/** In OpenLayers 9 a source keeps every tile until a layer has it let some go, and this source is in no layer. */
function trimCache(source: object, projection: Projection): void {
  const cached = source as {
    updateCacheSize?(count: number, projection: Projection): void;
    expireCache?(projection: Projection, used: object): void;
  };
  cached.updateCacheSize?.(KEPT_TILES, projection);
  cached.expireCache?.(projection, {});
}

export function tileSupply(
  source: TileSource,
  projection: Projection,
  density: number,
  poles?: PoleFill,
): SuppliedSource {
  const levels = levelsOf(source, projection).map((level) => denser(level, density));
  async function load({ level, column, row }: SourceTile) {
    const { zoom, first, tileSize } = level as LibraryLevel;
    const [x, y] = [first[0] + column, first[1] + row];
    trimCache(source, projection);
    const tile = source.getTile(zoom, x, y, density, projection);
    const image = tile && (await hasPicture(tile, `the tile ${zoom}/${x}/${y}`)) ? imageOf(tile) : undefined;
    const gutter = source.getGutterForProjection(projection) * density;
    return image && gutter ? withoutGutter(image, [gutter / tileSize[0], gutter / tileSize[1]]) : image;
  }
  return withLoader(tiledSource(crsOf(projection), levels, poles), load);
}

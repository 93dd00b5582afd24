// One of OpenLayers' image sources as a source of tiles.
import type { Projection } from 'ol/proj.js';
import type ImageSource from 'ol/source/Image.js';
import type Static from 'ol/source/ImageStatic.js';
import type { Extent } from '../../../src/running.js';
import { denser, LAST_ZOOM, libraryLevel, pictureSource, rangeOver, tiledSource } from '../../../src/warp/index.js';
import { tileExtent, worldFileOver, type LibraryLevel, type PoleFill } from '../../../src/warp/index.js';
import { createCanvas, Picture } from '../../shared/warp/picture.js';
import { withLoader, withPicture, type SuppliedSource } from '../../shared/warp/supply.js';
import { crsOf } from '../registry/crs-of.js';
import { hasPicture, LOADED } from './loading.js';

/** Larger than most tiles, so that a server draws fewer pictures and cuts fewer labels. */
const SIDE = 512;

/** A source that draws any box is asked for the squares of a grid, since no one box suits a view around a pole. */
export function imageSupply(
  source: ImageSource,
  projection: Projection,
  density: number,
  poles?: PoleFill,
): SuppliedSource {
  const crs = crsOf(projection);
  const extent = (projection.getExtent() ?? crs.extent) as Extent;
  const [minX, minY, maxX, maxY] = extent;
  const levels = Array.from({ length: LAST_ZOOM }, (_, zoom) => {
    const resolution = Math.min(maxX - minX, maxY - minY) / SIDE / 2 ** zoom;
    const lattice = { origin: [minX, maxY], resolution, tileSize: [SIDE, SIDE] } as LibraryLevel;
    return denser(libraryLevel(zoom, lattice, rangeOver(extent, lattice)), density);
  });
  return withLoader(tiledSource(crs, levels, poles), async (tile) => {
    const box = tileExtent(tile);
    const { resolution, tileSize } = tile.level;
    const answer = source.getImage(box, resolution * density, density, projection);
    // A source may draw its next answer on the same canvas, so one that is ready is copied at once.
    const isReady = answer?.getState() === LOADED;
    if (!answer || !(isReady || (await hasPicture(answer, `the image of ${box.join(', ')}`)))) return undefined;
    // The answer may reach further than the box, as the option `ratio` makes it.
    const [left, bottom, right, top] = answer.getExtent();
    const place = [left - box[0], box[3] - top, right - left, top - bottom].map((length) => length / resolution);
    const canvas = createCanvas(...tileSize);
    const context = Object.assign(canvas.getContext('2d')!, { imageSmoothingEnabled: source.getInterpolate() });
    context.drawImage(answer.getImage() as CanvasImageSource, ...(place as Extent));
    return canvas;
  });
}

export async function staticSupply(source: Static, projection: Projection, poles?: PoleFill): Promise<SuppliedSource> {
  const [crs, extent] = [crsOf(projection), source.getImageExtent() as Extent];
  const answer = source.getImage(extent, 1, 1, projection);
  const hasLoaded = answer && (await hasPicture(answer, `the picture ${source.getUrl().slice(0, 200)}`));
  if (!hasLoaded) return withPicture(tiledSource(crs, []), undefined);
  const image = answer.getImage() as ImageBitmap;
  const size: [number, number] = [image.width, image.height];
  // Only a picture of Mercator's whole square has poles to fill.
  const resolution = (extent[2] - extent[0]) / image.width;
  const tileSize = [image.width, Math.round((extent[3] - extent[1]) / resolution)];
  const lattice = { origin: [extent[0], extent[3]], resolution, tileSize } as LibraryLevel;
  const asTile = tiledSource(crs, [libraryLevel(0, lattice, [0, 0, 0, 0])], poles);
  return withPicture(asTile.caps ? asTile : pictureSource(crs, size, worldFileOver(extent, size)), new Picture(image));
}

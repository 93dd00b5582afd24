// A picture with a world file, as a source for OpenLayers.
import { getHeight, getWidth } from 'ol/extent.js';
import type { Projection } from 'ol/proj.js';
import ImageSource from 'ol/source/Image.js';
import type { Extent } from 'prjkit';
import type { Picture } from '../../files/contents.js';

const LONGEST_SIDE = 4096;

/** OpenLayers places a picture by its extent alone, so one that is turned or mirrored is first drawn upright. */
function upright({ image, worldFile, smooth }: Picture, [minX, minY, maxX, maxY]: Extent) {
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y] = worldFile;
  if (xPerColumn > 0 && yPerRow < 0 && !yPerColumn && !xPerRow) return image;

  const pixelSize = Math.min(Math.hypot(xPerColumn, yPerColumn), Math.hypot(xPerRow, yPerRow));
  const [width, height] = [maxX - minX, maxY - minY].map((side) => Math.min(Math.ceil(side / pixelSize), LONGEST_SIDE));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingEnabled = smooth;
  context.scale(width / (maxX - minX), -height / (maxY - minY));
  context.transform(xPerColumn, yPerColumn, xPerRow, yPerRow, x - minX, y - maxY);
  context.drawImage(image, -0.5, -0.5);
  return canvas;
}

interface Placed {
  image: ImageBitmap | HTMLCanvasElement;
  extent: Extent;
}

/**
 * Across the antimeridian OpenLayers asks for longitudes such as -360° to 0°. It repeats tiles to fill those, but not
 * a picture, so this gives the copies of one that lie there.
 */
function repeated({ image, extent }: Placed, [west, , east]: number[], worldWidth: number, smooth: boolean): Placed {
  const [minX, minY, maxX, maxY] = extent;
  const shifts = [-2, -1, 0, 1]
    .map((turns) => turns * worldWidth)
    .filter((shift) => minX + shift < east && maxX + shift > west);
  const [first = 0] = shifts;
  if (shifts.length < 2) return { image, extent: [minX + first, minY, maxX + first, maxY] };

  const perColumn = Math.max((maxX - minX) / image.width, (east - west) / (2 * LONGEST_SIDE));
  const left = minX + first + perColumn * Math.floor((west - minX - first) / perColumn);
  const width = Math.ceil((east - left) / perColumn);
  const canvas = Object.assign(document.createElement('canvas'), { width, height: image.height });
  const context = canvas.getContext('2d')!;
  context.imageSmoothingEnabled = smooth;
  for (const shift of shifts)
    context.drawImage(image, (minX + shift - left) / perColumn, 0, (maxX - minX) / perColumn, image.height);
  return { image: canvas, extent: [left, minY, left + width * perColumn, maxY] };
}

export function pictureSource(picture: Picture, extent: Extent, projection: Projection): ImageSource {
  const whole = { image: upright(picture, extent), extent };
  const worldWidth = projection.canWrapX() && getWidth(projection.getExtent());
  async function loader(wanted: number[]) {
    const { image, extent } = worldWidth ? repeated(whole, wanted, worldWidth, picture.smooth) : whole;
    const [perColumn, perRow] = [getWidth(extent) / image.width, getHeight(extent) / image.height];
    return { image, extent, resolution: perColumn === perRow ? perRow : [perColumn, perRow], pixelRatio: 1 };
  }
  return new ImageSource({ loader, projection, interpolate: picture.smooth });
}

// A picture with a world file, as tiles in the map's own grid. MapLibre can only stretch one between four corners.
import { addProtocol, removeProtocol, type RasterSourceSpecification } from 'maplibre-gl';
import { createTransform, type Crs } from 'prjkit';
import type { Picture } from '../../files/contents.js';
import type { Layer } from '../types.js';
import { firstTileOf } from './grid.js';

const SIDE = 256;

function pixelsOf({ image }: Picture): Uint32Array {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
}

/** The centre of each pixel of a tile, as x and y in turn. */
function centresOf(mapCrs: Crs, [zoom, column, row]: number[]): Float64Array {
  const { left, top, width } = firstTileOf(mapCrs);
  const step = width / 2 ** zoom / SIDE;
  const centres = new Float64Array(2 * SIDE * SIDE);
  for (let k = 0; k < SIDE * SIDE; k++) {
    centres[2 * k] = left + (column * SIDE + (k % SIDE) + 0.5) * step;
    centres[2 * k + 1] = top - (row * SIDE + Math.floor(k / SIDE) + 0.5) * step;
  }
  return centres;
}

/** Each pixel of a tile takes the colour of the picture's pixel under its centre. */
function tilePainter({ dataset, crs }: Layer, picture: Picture, mapCrs: Crs) {
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, firstX, firstY] = picture.worldFile;
  const determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
  const { width, height } = picture.image;
  const pixels = pixelsOf(picture);
  const toPicture = createTransform(mapCrs.northUp(), crs);
  // A picture may count its longitudes up to 360°.
  const [west] = dataset.extent;
  const turn = crs.kind === 'geographic' ? crs.extent[2] - crs.extent[0] : 0;

  return (tile: number[]) => {
    const places = centresOf(mapCrs, tile);
    toPicture.forwardArray(places);
    const painted = new ImageData(SIDE, SIDE);
    const colours = new Uint32Array(painted.data.buffer);
    for (let k = 0; k < colours.length; k++) {
      const turns = turn && Math.floor((places[2 * k] - west) / turn);
      const [x, y] = [places[2 * k] - turns * turn - firstX, places[2 * k + 1] - firstY];
      const column = Math.round((x * yPerRow - y * xPerRow) / determinant);
      const row = Math.round((y * xPerColumn - x * yPerColumn) / determinant);
      if (column >= 0 && column < width && row >= 0 && row < height) colours[k] = pixels[row * width + column];
    }
    return createImageBitmap(painted);
  };
}

/** `id` must be new on the page, and fit to start a URL. */
export function pictureSource(id: string, layer: Layer, picture: Picture, mapCrs: Crs) {
  const paint = tilePainter(layer, picture, mapCrs);
  addProtocol(id, async ({ url }) => ({ data: await paint(url.split('/').slice(-3).map(Number)) }));
  const source: RasterSourceSpecification = {
    type: 'raster',
    tiles: [`${id}://{z}/{x}/{y}`],
    tileSize: SIDE,
    maxzoom: 24,
  };
  return { source, release: () => removeProtocol(id) };
}

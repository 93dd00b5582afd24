import { fromBlob, type GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { parseWorldFile, type WorldFile } from 'prjkit';
import type { Report } from '../../progress.js';
import { auxiliaryCrs, placesIn, type FindSidecar } from './bundle.js';
import type { Contents, CrsPlace, NamedFile } from '../contents.js';
import { readWorldFile } from './image.js';
import { paintTiff } from './tiff-pixels.js';

/** In pixels. A phone refuses a larger canvas. */
const LONGEST_SIDE = 4096;
const PIXEL_IS_POINT = 2;
/** NewSubfileType of a smaller copy of the image, and not of a mask or another page. */
const OVERVIEW = 1;

const sideOf = (image: GeoTIFFImage) => Math.max(image.getWidth(), image.getHeight());

/** The same place, for pixels that are so many times as wide and as high. */
function coarser(
  [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y]: WorldFile,
  wider: number,
  higher: number,
): WorldFile {
  const [columns, rows] = [(wider - 1) / 2, (higher - 1) / 2];
  const centre = [x + columns * xPerColumn + rows * xPerRow, y + columns * yPerColumn + rows * yPerRow] as const;
  return [xPerColumn * wider, yPerColumn * wider, xPerRow * higher, yPerRow * higher, ...centre];
}

async function worldFileInTags(image: GeoTIFFImage): Promise<WorldFile | undefined> {
  const tags = image.getFileDirectory();
  const [matrix, scale, tie] = await Promise.all(
    (['ModelTransformation', 'ModelPixelScale', 'ModelTiepoint'] as const).map((tag) => tags.loadValue(tag)),
  );
  let numbers: number[];
  if (matrix) numbers = [0, 4, 1, 5, 3, 7].map((k) => matrix[k]);
  else if (scale && tie) numbers = [scale[0], 0, 0, -scale[1], tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1]];
  else return undefined;

  // A world file gives the centre of the first pixel, and a GeoTIFF as a rule its corner.
  const toCentre = image.getGeoKeys()?.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y] = numbers;
  const centre = [x + toCentre * (xPerColumn + xPerRow), y + toCentre * (yPerColumn + yPerRow)];
  return parseWorldFile([...numbers.slice(0, 4), ...centre]);
}

/** The smallest copy of the image that has as much detail as can be shown. */
async function bestOverview(tiff: GeoTIFF): Promise<GeoTIFFImage> {
  let best = await tiff.getImage();
  for (let k = 1; sideOf(best) > LONGEST_SIDE && k < (await tiff.getImageCount()); k++) {
    const image = await tiff.getImage(k);
    const isOverview = image.getFileDirectory().getValue('NewSubfileType') === OVERVIEW;
    if (isOverview && sideOf(image) >= LONGEST_SIDE / 2) best = image;
  }
  return best;
}

/** geotiff.js may read what is missing as zeros. */
async function checkWhole(image: GeoTIFFImage, { size }: Blob): Promise<void> {
  const tags = image.getFileDirectory();
  const offsets = await tags.loadValue(image.isTiled ? 'TileOffsets' : 'StripOffsets');
  const lengths = await tags.loadValue(image.isTiled ? 'TileByteCounts' : 'StripByteCounts');
  const ends = Array.from(offsets ?? [], (offset, k) => Number(offset) + Number(lengths?.[k]));
  if (ends.some((end) => end > size)) throw new Error('It is cut short');
}

export async function readGeoTiff(file: NamedFile, find: FindSidecar, report: Report): Promise<Contents> {
  const tiff = await fromBlob(file.blob);
  const [full, overview] = [await tiff.getImage(), await bestOverview(tiff)];
  await checkWhole(overview, file.blob);
  const worldFile = (await worldFileInTags(full)) ?? (await readWorldFile(file, find));
  const keys = full.getGeoKeys();
  const hasCrs = Object.keys(keys ?? {}).some((key) => key !== 'GTRasterTypeGeoKey');
  const inKeys: CrsPlace[] = hasCrs ? [['its keys', keys!]] : [];

  const step = Math.ceil(sideOf(overview) / LONGEST_SIDE);
  const reading = {
    step,
    noData: full.getGDALNoData(),
    report: (share: number) => report(`Reading ${file.path}`, share),
  };
  const { pixels, isPhoto, legend } = await paintTiff(overview, reading);
  const [wider, higher] = [full.getWidth() / overview.getWidth(), full.getHeight() / overview.getHeight()];
  const reduced = pixels.width < full.getWidth() && `shown at ${pixels.width} × ${pixels.height}`;
  return {
    data: {
      kind: 'picture',
      image: await createImageBitmap(pixels),
      worldFile: coarser(worldFile, step * wider, step * higher),
      smooth: isPhoto,
    },
    summary: [`${full.getWidth()} × ${full.getHeight()} pixels`, reduced, legend].filter(Boolean).join(', '),
    // This is GDAL's order.
    crsPlaces: [...placesIn(await auxiliaryCrs(find)), ...inKeys, ...placesIn(find('prj'))],
    doubts: [],
  };
}

// Turns the bands of a TIFF into colours.
import type { GeoTIFFImage, TypedArray } from 'geotiff';
import { rampColour, rangeOf } from './stretch.js';

/** Values of the tag PhotometricInterpretation. geotiff.js converts those above a palette's, such as YCbCr, to RGB. */
const PHOTOMETRIC = { whiteIsZero: 0, rgb: 2, palette: 3 };
const ALPHA_KINDS = [1, 2];
const PIXELS_AT_A_TIME = 2 ** 22;

interface Reading {
  /** One pixel in so many is kept, each way. */
  step: number;
  noData: number | null;
  report(share: number): Promise<void>;
}

interface Painter {
  colourAt(pixel: number): number[];
  isPhoto: boolean;
  legend?: string;
}

/** Reads some rows at a time, so that a large image never has to fit in memory. */
async function readBands(image: GeoTIFFImage, samples: number[] | 'rgb', { step, report }: Reading) {
  const [fullWidth, fullHeight] = [image.getWidth(), image.getHeight()];
  const [width, height] = [fullWidth, fullHeight].map((side) => Math.ceil(side / step));
  const middle = (k: number, side: number) => Math.min(k * step + (step >> 1), side - 1);
  const rowsAtATime = image.getTileHeight() * Math.ceil(PIXELS_AT_A_TIME / fullWidth / image.getTileHeight());
  let bands: TypedArray[] = [];
  for (let top = 0, row = 0; row < height; top += rowsAtATime) {
    await report(top / fullHeight);
    const bottom = Math.min(top + rowsAtATime, fullHeight);
    const window = [0, top, fullWidth, bottom];
    const read = await (samples === 'rgb' ? image.readRGB({ window }) : image.readRasters({ window, samples }));
    const parts = [...(read as TypedArray[])];
    if (top === 0) bands = parts.map((part) => new (part.constructor as Float32ArrayConstructor)(width * height));
    for (; row < height && middle(row, fullHeight) < bottom; row++) {
      const start = (middle(row, fullHeight) - top) * fullWidth;
      for (const [k, band] of bands.entries())
        for (let column = 0; column < width; column++)
          band[row * width + column] = parts[k][start + middle(column, fullWidth)];
    }
  }
  return { bands, width, height };
}

function byPalette([band]: TypedArray[], palette: ArrayLike<number>): Painter {
  const size = palette.length / 3;
  return { colourAt: (pixel) => [0, 1, 2].map((k) => palette[k * size + band[pixel]] >> 8), isPhoto: false };
}

function byChannels(
  bands: TypedArray[],
  isValue: (value: number) => boolean,
  isInverted: boolean,
  bits: number,
): Painter {
  const channels = [0, 1, 2].map((k) => {
    const band = bands[k] ?? bands[0];
    const range = band instanceof Uint8Array ? [0, 2 ** bits - 1] : rangeOf(band, isValue);
    const [dark, light] = isInverted ? range.reverse() : range;
    return (pixel: number) => (255 * (band[pixel] - dark)) / (light - dark);
  });
  return { colourAt: (pixel) => channels.map((channel) => channel(pixel)), isPhoto: true };
}

function byRamp([band]: TypedArray[], isValue: (value: number) => boolean): Painter {
  const [low, high] = rangeOf(band, isValue);
  const [lowText, highText] = [low, high].map((value) => Number(value.toPrecision(4)));
  const legend = `from ${lowText} in purple to ${highText} in yellow`;
  return { colourAt: (pixel) => rampColour((band[pixel] - low) / (high - low)), isPhoto: false, legend };
}

export async function paintTiff(image: GeoTIFFImage, reading: Reading) {
  const tags = image.getFileDirectory();
  const photometric = (await tags.loadValue('PhotometricInterpretation')) ?? 1;
  const isConverted = photometric > PHOTOMETRIC.palette;
  const lastSample = image.getSamplesPerPixel() - 1;
  const hasAlpha = !isConverted && ALPHA_KINDS.includes([...((await tags.loadValue('ExtraSamples')) ?? [])].at(-1)!);
  const samples = [...(photometric === PHOTOMETRIC.rgb ? [0, 1, 2] : [0]), ...(hasAlpha ? [lastSample] : [])];
  const { bands, width, height } = await readBands(image, isConverted ? 'rgb' : samples, reading);
  const alpha = hasAlpha ? bands.pop() : undefined;

  // The tag is a decimal text, which a band of single precision can only come near.
  const noData =
    reading.noData !== null && bands[0] instanceof Float32Array ? Math.fround(reading.noData) : reading.noData;
  const isValue = (value: number) => Number.isFinite(value) && value !== noData;
  const palette = photometric === PHOTOMETRIC.palette && (await tags.loadValue('ColorMap'));
  let painter: Painter;
  if (palette) painter = byPalette(bands, palette);
  else if (bands.length === 1 && !(bands[0] instanceof Uint8Array)) painter = byRamp(bands, isValue);
  else painter = byChannels(bands, isValue, photometric === PHOTOMETRIC.whiteIsZero, image.getBitsPerSample());

  const pixels = new ImageData(width, height);
  const { data } = pixels;
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (!bands.some((band) => isValue(band[pixel]))) continue;
    const colour = painter.colourAt(pixel);
    for (let k = 0; k < 3; k++) data[4 * pixel + k] = colour[k];
    data[4 * pixel + 3] = alpha ? alpha[pixel] : 255;
  }
  return { pixels, isPhoto: painter.isPhoto, legend: painter.legend };
}

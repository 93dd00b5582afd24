// Reads one image of a grid in PROJ's Geodetic TIFF format: https://proj.org/specifications/geodetictiffgrids.html
import { quote, refuse } from '../../definition/errors.js';
import { ARC_SECOND, DEGREE } from '../../math/angles.js';
import type { Subgrid } from '../subgrid.js';

export type Items = Record<string, unknown>;

/** Version 2 of geotiff.js returns at once what version 3 promises. */
type Later<T> = T | Promise<T>;

/** The part of geotiff.js's `GeoTIFFImage` that is used. */
export interface GeoTiffImage {
  getWidth(): number;
  getHeight(): number;
  getSamplesPerPixel(): number;
  getBitsPerSample(): number;
  getFileDirectory(): unknown;
  getGeoKeys(): Items | null;
  getTiePoints(): Later<{ i: number; j: number }[]>;
  getOrigin(): number[];
  getResolution(): number[];
  getGDALMetadata(sample?: number): Later<Items | null>;
  getGDALNoData(): number | null;
  readRasters(options: { samples: number[] }): Promise<unknown>;
}

/** Which band holds a shift, in what unit, and whether it counts westwards. */
interface Band {
  sample: number;
  unit: number;
  isWestward: boolean;
}

/** How an image holds its shifts. A later image may leave out whatever is as in the one before. */
export interface Layout {
  isPixelArea: boolean;
  interpolation: string;
  latitude: Band;
  longitude: Band;
}

export const DEFAULT_LAYOUT: Layout = {
  isPixelArea: false,
  interpolation: 'bilinear',
  latitude: { sample: 0, unit: ARC_SECOND, isWestward: false },
  longitude: { sample: 1, unit: ARC_SECOND, isWestward: false },
};

const UNITS = new Map([
  ['arc-second', ARC_SECOND],
  ['degree', DEGREE],
  ['radian', 1],
]);

/** Values of GeoTIFF's keys. */
const PROJECTED_MODEL = 1;
const PIXEL_IS_AREA = 1;

/** A grid has two shifts, perhaps a height, and their errors. */
const MOST_BANDS = 16;

export function notHorizontal(why: string): never {
  refuse('invalid-grid', `The GeoTIFF is not a grid of shifts in longitude and latitude: ${why}`);
}

export const textOf = (item: unknown) => String(item ?? '').trim() || undefined;

function bandOf(description: string, bands: Items[], before: Band): Band {
  const descriptions = bands.map((band) => textOf(band.DESCRIPTION));
  const isDescribed = descriptions.some(Boolean);
  const sample = isDescribed ? descriptions.indexOf(description) : before.sample;
  if (!bands[sample]) notHorizontal(`its bands are ${quote(descriptions.join(', '))}`);
  const [unit, positive] = [bands[sample].UNITTYPE, bands[sample].positive_value].map(textOf);
  return {
    sample,
    unit: unit ? (UNITS.get(unit) ?? notHorizontal(`its unit is ${quote(unit)}`)) : before.unit,
    // PROJ heeds the sign only on a described band, and files without descriptions have it wrong.
    isWestward: isDescribed && positive ? positive === 'west' : before.isWestward,
  };
}

export async function layoutOf(image: GeoTiffImage, items: Items, before: Layout): Promise<Layout> {
  const { GTModelTypeGeoKey: model, GTRasterTypeGeoKey: rasterType } = image.getGeoKeys() ?? {};
  const count = image.getSamplesPerPixel();
  if (image.getBitsPerSample() < 16) notHorizontal('it is a picture');
  if (count < 2) notHorizontal('it has one band, as a grid of heights does');
  if (count > MOST_BANDS) notHorizontal(`it has ${count} bands`);
  if (model === PROJECTED_MODEL) notHorizontal('it is in a projected CRS');
  const interpolation = textOf(items.interpolation_method) ?? before.interpolation;
  if (!/^bi(linear|quadratic)$/.test(interpolation)) notHorizontal(`its interpolation is ${quote(interpolation)}`);
  const bands = await Promise.all(
    Array.from({ length: count }, async (_, k) => (await image.getGDALMetadata(k)) ?? {}),
  );
  return {
    isPixelArea: rasterType === undefined ? before.isPixelArea : rasterType === PIXEL_IS_AREA,
    interpolation,
    latitude: bandOf('latitude_offset', bands, before.latitude),
    longitude: bandOf('longitude_offset', bands, before.longitude),
  };
}

/** The place of the image's first pixel and the steps from it, in radians. The step between rows is mostly negative. */
async function placeOf(image: GeoTiffImage, { isPixelArea }: Layout) {
  const [originX, originY] = image.getOrigin();
  const [stepX, stepY] = image.getResolution().map((degrees) => degrees * DEGREE);
  const [{ i, j } = { i: 0, j: 0 }] = await image.getTiePoints();
  const toNode = isPixelArea ? 0.5 : 0;
  const x = originX * DEGREE + (toNode - i) * stepX;
  const y = originY * DEGREE + (toNode - j) * stepY;
  const isInDegrees = Math.abs(originX) <= 720 && Math.abs(originY) <= 180 && stepX > 0 && Math.abs(stepY) > 0;
  return isInDegrees ? { x, y, stepX, stepY } : notHorizontal('it is not placed in degrees');
}

export async function readSubgrid(image: GeoTiffImage, layout: Layout): Promise<Subgrid> {
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  if (columns < 2 || rows < 2) notHorizontal('it has a single row or column');
  const { x, y, stepX, stepY } = await placeOf(image, layout);
  const { latitude, longitude } = layout;
  const rasters = (await image.readRasters({ samples: [latitude.sample, longitude.sample] })) as ArrayLike<number>[];
  // The tag is text, and the values that it stands for may have single precision.
  const noData = image.getGDALNoData() ?? NaN;
  const isBlank = (value: number) => value === noData || value === Math.fround(noData);

  /** In radians, with the rows from south to north. */
  async function shiftsOf({ sample, unit, isWestward }: Band, raster: ArrayLike<number>): Promise<Float32Array> {
    const { SCALE = 1, OFFSET = 0 } = (await image.getGDALMetadata(sample)) ?? {};
    const [scale, offset] = [Number(SCALE), Number(OFFSET)];
    if (!Number.isFinite(scale + offset)) notHorizontal('its scale or offset is not a number');
    const factor = isWestward ? -unit : unit;
    const shifts = new Float32Array(columns * rows);
    for (let row = 0; row < rows; row++) {
      const start = (stepY < 0 ? rows - 1 - row : row) * columns;
      for (let column = 0, pixel = start; column < columns; column++, pixel++) {
        const hasData = Number.isFinite(raster[pixel]) && !(isBlank(rasters[0][pixel]) && isBlank(rasters[1][pixel]));
        shifts[row * columns + column] = hasData ? factor * (offset + scale * raster[pixel]) : NaN;
      }
    }
    return shifts;
  }

  return {
    west: x,
    south: Math.min(y, y + (rows - 1) * stepY),
    columnStep: stepX,
    rowStep: Math.abs(stepY),
    columns,
    rows,
    northward: await shiftsOf(latitude, rasters[0]),
    eastward: await shiftsOf(longitude, rasters[1]),
    interpolation: layout.interpolation === 'biquadratic' && columns > 2 && rows > 2 ? 'biquadratic' : 'bilinear',
    children: [],
  };
}

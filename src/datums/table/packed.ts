// Unpacks one datum of the generated table, field for field as `tools/tables/packing.js` writes it.
import type { Area } from '../areas.js';
import type { KnownDatum, TableShift } from '../known.js';
import { BitReader, FIRST_CODE } from './bits.js';

/** The datums on ellipsoids of about one size. */
export interface DatumPart {
  /** Semi-major axis and inverse flattening. */
  ellipsoids: number[][];
  /** In metres, or -1 for unknown. */
  accuracies: number[];
  /** For each line, its datum's EPSG code less that of the line before. */
  codeSteps: number[];
  /** A line for each datum: the hashes of its names, a space, and the bits that hold its numbers. */
  lines: string;
  /** The bits of EPSG's other shifts with rotations: those that are superseded, or lead to another modern datum. */
  otherShifts: string;
}

function readParameters(bits: BitReader): number[] {
  if (!bits.flag()) return [0, 0, 0, 0, 0, 0, 0];
  const translation = bits.decimals(3, 7);
  const rotationAndScale = bits.flag() ? [...bits.decimals(3, 0), ...bits.decimals(1, 2)] : [0, 0, 0, 0];
  return [...translation, ...rotationAndScale];
}

export function unpackOtherShifts({ otherShifts }: DatumPart): number[][] {
  const bits = new BitReader(otherShifts);
  return bits.list(() => readParameters(bits));
}

/** EPSG gives areas in hundredths of a degree. */
function box(west: number, south: number, width: number, height: number): Area {
  return [west / 100, south / 100, (west + width) / 100, (south + height) / 100];
}

export function unpack(codes: number[], row: string, { ellipsoids, accuracies }: DatumPart): KnownDatum {
  const bits = new BitReader(row);
  const [semiMajorAxis, inverseFlattening] = ellipsoids[bits.natural()];
  const ellipsoid = { name: 'unnamed', semiMajorAxis, inverseFlattening };
  const [west, south] = [bits.signed(13), bits.signed(12)];
  const area = box(west, south, bits.natural(9), bits.natural(9));

  // A shift's area is the datum's (0), a new one (1), or an earlier shift's, counted back from the latest (2).
  const latestFirst: Area[] = [];
  function readArea(): Area {
    const kind = bits.natural();
    if (kind === 0) return area;
    if (kind > 1) return latestFirst[kind - 2];
    latestFirst.unshift(box(west + bits.signed(8), south + bits.signed(8), bits.natural(8), bits.natural(8)));
    return latestFirst[0];
  }

  const shifts = bits.list((): TableShift => {
    const operations = bits.list(() => FIRST_CODE + bits.natural(10));
    const accuracy = accuracies[bits.natural(1)];
    return {
      operations,
      accuracy: accuracy < 0 ? undefined : accuracy,
      toWgs84: readParameters(bits),
      area: readArea(),
      isOffshore: bits.flag(),
    };
  });
  return { codes, ellipsoid, area, shifts, coincides: bits.flag() };
}

// The CRS of some data, with the one datum shift by which all of it is drawn and saved.
import { asCrs, createTransform, CrsError, settleShifts, type Crs, type Transform } from '../../../src/running.js';
import { linesOf } from './members.js';
import type { Feature, Position } from './types.js';
import { SEVERAL_SHIFTS } from './warnings.js';

/** In metres. Shifts that agree as well as this count as one. */
const NOTICEABLE_GAP = 1;
/** In metres. One position in a square of this size stands for all the others there. */
const CELL = 25_000;
/** Each takes a search of the datum's shifts. */
const MOST_SAMPLES = 100;

export class DataCrs {
  crs: Crs;
  /** The squares whose own shift is known to be the data's. Undefined once there is no more to find out. */
  private agreeing?: Set<string> = new Set();

  private wgs84?: Crs;

  constructor(
    private readonly given: Crs,
    private readonly warn: (message: string) => void,
  ) {
    this.crs = given;
  }

  /** Chooses the shift from where some features lie. Once it is chosen, later ones do not change it. */
  settle(features: Feature[]): void {
    const { source, chosenFor } = this.crs.datumShift;
    if (source === 'table' && !chosenFor)
      [this.crs] = settleShifts(features, this.crs, (this.wgs84 ??= asCrs('CRS:84')));
    if (!this.agreeing || !this.crs.datumShift.chosenFor || this.given.datumShift.chosenFor) return;
    if (this.newSamples(features, this.agreeing).every((position) => this.suits(position))) return;
    this.agreeing = undefined;
    this.warn(SEVERAL_SHIFTS);
  }

  private newSamples(features: Feature[], seen: Set<string>): Position[] {
    const size = CELL / this.crs.metresPerUnit;
    const samples: Position[] = [];
    let [lastColumn, lastRow] = [NaN, NaN];
    for (const line of features.flatMap(({ geometry }) => linesOf(geometry))) {
      for (const position of line) {
        const [column, row] = [Math.floor(position[0] / size), Math.floor(position[1] / size)];
        if (column === lastColumn && row === lastRow) continue;
        [lastColumn, lastRow] = [column, row];
        if (seen.size < seen.add(`${column} ${row}`).size) samples.push(position);
      }
    }
    const step = Math.ceil(samples.length / MOST_SAMPLES);
    return samples.filter((_, k) => k % step === 0 || k === samples.length - 1);
  }

  /** Whether the data's shift puts a position where the shift for that position alone would. */
  private suits(coordinates: Position): boolean {
    const [own, wgs84] = settleShifts({ coordinates }, this.given, 'CRS:84');
    const [one, other] = [own, this.crs].map((crs) => createTransform(crs, wgs84).forward(coordinates));
    return !(wgs84.distance(one, other) > NOTICEABLE_GAP);
  }
}

/** The x of the same meridian that is nearest to `near`, in a CRS of longitudes. */
export function nearestMeridian({ kind, extent }: Crs, x: number, near: number): number {
  const turn = extent[2] - extent[0];
  return kind === 'geographic' && Math.abs(x - near) > turn / 2 ? x - turn * Math.round((x - near) / turn) : x;
}

/**
 * The way back from where `toMap` draws the data, or NaN. The result is rounded to about a micrometre, so a vertex that
 * was snapped to another gets that one's very numbers, unless they have more digits.
 */
export function wayBack({ source, forward, inverse }: Transform): (point: Position) => Position {
  const digits = source.metresPerUnit > 1000 ? 11 : 6;
  const [minX, , maxX] = source.extent;
  return (point) => {
    const first = inverse(point);
    // A shift that leaves heights out misses its own start by up to a few millimetres, and this measures that.
    const again = inverse(forward(first));
    const [x, y] = [0, 1].map((k) => {
      const miss = again[k] - first[k];
      return Math.abs(miss) * source.metresPerUnit < 1 ? first[k] - miss : first[k];
    });
    const rounded = [nearestMeridian(source, x, (minX + maxX) / 2), y].map((value) => +value.toFixed(digits) + 0);
    return [...rounded, ...point.slice(2)];
  };
}

/** The same way back, for saving, where JSON would write NaN as null. */
export function refusingNaN(toData: (point: Position) => Position): (point: Position) => Position {
  return (point) => {
    // GeoJSON lets an empty point have no numbers.
    if (!point.length) return [];
    const position = toData(point);
    if (Number.isFinite(position[0] + position[1])) return position;
    const message = `The vertex at ${point[0]}, ${point[1]} has no coordinates in the data's CRS. Move or remove it`;
    throw new CrsError('invalid-value', message);
  };
}

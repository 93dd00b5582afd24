// Reads NTv2, the grid format of Natural Resources Canada: records of 16 bytes, an 8-character label and a value.
// Longitudes count westwards, and each row of nodes runs from east to west.
import { ellipsoidFromAxes, type Ellipsoid } from '../definition/definition.js';
import { quote, refuse } from '../definition/errors.js';
import { ARC_SECOND } from '../math/angles.js';
import type { Subgrid } from './grid-shift.js';
import { usableGrid } from './grid.js';

/** An NTv2 grid from `parseGrid`, for the `datumShift` option. */
export interface Grid {
  /** The datum that the grid starts from, as its header names it. */
  readonly from: { readonly name: string; readonly ellipsoid: Ellipsoid };
  /** The datum that it leads to. */
  readonly to: { readonly name: string; readonly ellipsoid: Ellipsoid };
}

const RECORD = 16;
const HEADER = 11 * RECORD;
const UNITS = new Map([
  ['SECONDS', ARC_SECOND],
  ['MINUTES', 60 * ARC_SECOND],
  ['DEGREES', 3600 * ARC_SECOND],
]);

function damaged(what: string): never {
  refuse('invalid-grid', `The NTv2 grid is damaged: ${what}`);
}

/** Reads an NTv2 (.gsb) file of either byte order. */
export function parseGrid(ntv2: ArrayBuffer | Uint8Array): Grid {
  if (typeof ntv2?.byteLength !== 'number') refuse('invalid-argument', 'parseGrid takes the bytes of a .gsb file');
  if (ntv2.byteLength > 256 * 2 ** 20) refuse('too-large', 'The grid is larger than 256 MiB');
  const bytes = ArrayBuffer.isView(ntv2)
    ? new Uint8Array(ntv2.buffer, ntv2.byteOffset, ntv2.byteLength)
    : new Uint8Array(ntv2);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = (at: number) =>
    String.fromCharCode(...bytes.subarray(at, at + 8))
      .replaceAll('\0', ' ')
      .trim();
  if (text(0) !== 'NUM_OREC')
    refuse('invalid-grid', 'This is not an NTv2 (.gsb) grid: it does not start with NUM_OREC');
  if (bytes.length < HEADER) damaged('it ends inside its header');
  const littleEndian = bytes[8] === 11;
  const field = (start: number, record: number) => start + record * RECORD + 8;
  const integer = (start: number, record: number) => view.getInt32(field(start, record), littleEndian);
  const real = (start: number, record: number) => view.getFloat64(field(start, record), littleEndian);
  if (integer(0, 0) !== 11 || integer(0, 1) !== 11) damaged('its headers do not have 11 records');
  const unit = UNITS.get(text(field(0, 3)).toUpperCase()) ?? damaged(`its unit is ${quote(text(field(0, 3)))}`);

  function readSubgrid(start: number): Subgrid {
    if (start + HEADER > bytes.length) damaged('it ends before its last subgrid');
    const [south, north, east, west, rowStep, columnStep] = [4, 5, 6, 7, 8, 9].map((k) => real(start, k) * unit);
    const rows = Math.round((north - south) / rowStep) + 1;
    const columns = Math.round((west - east) / columnStep) + 1;
    if (!(rowStep > 0 && columnStep > 0 && rows > 1 && columns > 1 && rows * columns === integer(start, 10))) {
      damaged(`the limits of subgrid ${quote(text(field(start, 0)))} do not match its count of nodes`);
    }
    if (start + HEADER + rows * columns * RECORD > bytes.length) damaged('it ends before its last node');
    const shifts = new Float32Array(2 * rows * columns);
    for (let k = 0; k < shifts.length; k++) {
      shifts[k] = view.getFloat32(start + HEADER + (k >> 1) * RECORD + (k & 1) * 4, littleEndian);
      if (!Number.isFinite(shifts[k])) damaged('a shift is not a number');
    }
    return { south, east, rowStep, columnStep, rows, columns, shifts, unit, children: [] };
  }

  const byName = new Map<string, Subgrid>();
  const parents = new Map<Subgrid, string>();
  for (let left = integer(0, 2), start = HEADER; left > 0; left--) {
    const subgrid = readSubgrid(start);
    byName.set(text(field(start, 0)), subgrid);
    parents.set(subgrid, text(field(start, 1)));
    start += HEADER + subgrid.rows * subgrid.columns * RECORD;
  }
  const roots: Subgrid[] = [];
  for (const [subgrid, parent] of parents) {
    (/^(NONE)?$/i.test(parent) ? roots : byName.get(parent)?.children)?.push(subgrid);
  }
  const reached = [...roots];
  for (const { children } of reached) for (const child of children) reached.push(child);
  if (!roots.length || reached.length < parents.size) damaged('it has no subgrid, or one whose parent is missing');

  const datum = (nameRecord: number, axisRecord: number) => {
    const name = text(field(0, nameRecord));
    return { name, ellipsoid: ellipsoidFromAxes(name, real(0, axisRecord), real(0, axisRecord + 1)) };
  };
  return usableGrid(datum(5, 7), datum(6, 9), roots);
}

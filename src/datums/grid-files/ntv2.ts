// Reads NTv2, the grid format of Natural Resources Canada: headers of 11 records, each an 8-character label and a value.
// Longitudes count westwards, and each row of nodes runs from east to west.
import { ellipsoidFromAxes } from '../../definition/definition.js';
import { quote, refuse } from '../../definition/errors.js';
import { ARC_SECOND } from '../../math/angles.js';
import { gridOf, LARGEST_GRID, MOST_SUBGRIDS, tooLarge } from '../grid.js';
import { refuseOtherFormat } from './other-formats.js';
import type { Subgrid } from '../subgrid.js';
import { findDatum } from '../table/whole.js';
import type { Grid } from '../types.js';

const RECORD = 16;
const HEADER = 11 * RECORD;

/** The records of the file's header, and of each subgrid's. Labels vary between producers, and positions do not. */
const FILE = { records: 0, subgridRecords: 1, subgrids: 2, unit: 3, from: 5, to: 6, fromAxes: 7, toAxes: 9 };
const SUBGRID = { name: 0, parent: 1, south: 4, north: 5, east: 6, west: 7, rowStep: 8, columnStep: 9, nodes: 10 };

/** A node has its two shifts and their two errors, which some files leave out to halve their size. */
const FULL_NODE = 16;
const SHORT_NODE = 8;

const UNITS = new Map([
  ['SECONDS', ARC_SECOND],
  ['MINUTES', 60 * ARC_SECOND],
  ['DEGREES', 3600 * ARC_SECOND],
]);

function damaged(what: string): never {
  refuse('invalid-grid', `The NTv2 grid is damaged: ${what}`);
}

function textAt(view: DataView, at: number): string {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).subarray(at, at + 8);
  return String.fromCharCode(...bytes)
    .replaceAll('\0', ' ')
    .trim();
}

const isLittleEndian = (view: DataView) => view.getUint8(8) === 11;

function headerAt(view: DataView, start: number) {
  const valueOf = (record: number) => start + record * RECORD + 8;
  return {
    text: (record: number) => textAt(view, valueOf(record)),
    integer: (record: number) => view.getInt32(valueOf(record), isLittleEndian(view)),
    real: (record: number) => view.getFloat64(valueOf(record), isLittleEndian(view)),
  };
}

/** Short nodes only if the file then ends with its last one, or with the END record: else it may just be cut short. */
function nodeSizeOf(view: DataView, subgrids: number): number {
  let end = HEADER;
  for (let left = subgrids; left > 0; left--) {
    const nodes = end + HEADER > view.byteLength ? 0 : headerAt(view, end).integer(SUBGRID.nodes);
    if (nodes <= 0) return FULL_NODE;
    end += HEADER + nodes * SHORT_NODE;
  }
  return end === view.byteLength || textAt(view, end).startsWith('END') ? SHORT_NODE : FULL_NODE;
}

function readSubgrid(view: DataView, start: number, nodeSize: number, unit: number): Subgrid {
  if (start + HEADER > view.byteLength) damaged('it ends before its last subgrid');
  const header = headerAt(view, start);
  const angle = (record: number) => header.real(record) * unit;
  const [south, north, rowStep] = [SUBGRID.south, SUBGRID.north, SUBGRID.rowStep].map(angle);
  const [west, east, columnStep] = [-angle(SUBGRID.west), -angle(SUBGRID.east), angle(SUBGRID.columnStep)];
  const rows = Math.round((north - south) / rowStep) + 1;
  const columns = Math.round((east - west) / columnStep) + 1;
  const nodes = header.integer(SUBGRID.nodes);
  if (!(rowStep > 0 && columnStep > 0 && rows > 1 && columns > 1 && rows * columns === nodes)) {
    damaged(`the limits of subgrid ${quote(header.text(SUBGRID.name))} do not match its count of nodes`);
  }
  if (start + HEADER + nodes * nodeSize > view.byteLength) damaged('it ends before its last node');

  const [eastward, northward] = [new Float32Array(nodes), new Float32Array(nodes)];
  const littleEndian = isLittleEndian(view);
  let at = start + HEADER;
  for (let row = 0; row < rows; row++) {
    for (let node = (row + 1) * columns - 1; node >= row * columns; node--, at += nodeSize) {
      northward[node] = unit * view.getFloat32(at, littleEndian);
      eastward[node] = -unit * view.getFloat32(at + 4, littleEndian);
      if (!Number.isFinite(northward[node] + eastward[node])) damaged('a shift is not a number');
    }
  }
  const interpolation = 'bilinear';
  return { west, south, columnStep, rowStep, columns, rows, eastward, northward, interpolation, children: [] };
}

/** The top-level subgrids, with the others as their children. */
function readRoots(view: DataView, count: number, unit: number): Subgrid[] {
  const nodeSize = nodeSizeOf(view, count);
  const byName = new Map<string, Subgrid>();
  const parents = new Map<Subgrid, string>();
  for (let left = count, start = HEADER; left > 0; left--) {
    const subgrid = readSubgrid(view, start, nodeSize, unit);
    byName.set(headerAt(view, start).text(SUBGRID.name), subgrid);
    parents.set(subgrid, headerAt(view, start).text(SUBGRID.parent));
    start += HEADER + subgrid.rows * subgrid.columns * nodeSize;
  }
  const roots: Subgrid[] = [];
  for (const [subgrid, parent] of parents) {
    const siblings = /^(NONE)?$/i.test(parent) ? roots : byName.get(parent)?.children;
    siblings?.push(subgrid);
  }
  const reached = [...roots];
  for (const { children } of reached) reached.push(...children);
  if (!roots.length || reached.length < parents.size) damaged('it has no subgrid, or one whose parent is missing');
  return roots;
}

/** Reads an NTv2 (.gsb) file of either byte order, with or without its columns of errors. */
export function parseGrid(ntv2: ArrayBuffer | Uint8Array): Grid {
  if (typeof ntv2?.byteLength !== 'number') refuse('invalid-argument', 'parseGrid takes the bytes of a .gsb file');
  if (ntv2.byteLength > LARGEST_GRID) tooLarge();
  const bytes = ArrayBuffer.isView(ntv2) ? ntv2 : new Uint8Array(ntv2);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (textAt(view, 0) !== 'NUM_OREC') refuseOtherFormat(view);
  if (view.byteLength < HEADER) damaged('it ends inside its header');

  const header = headerAt(view, 0);
  if (header.integer(FILE.records) !== 11 || header.integer(FILE.subgridRecords) !== 11) {
    damaged('its headers do not have 11 records');
  }
  const unit =
    UNITS.get(header.text(FILE.unit).toUpperCase()) ?? damaged(`its unit is ${quote(header.text(FILE.unit))}`);
  const count = header.integer(FILE.subgrids);
  if (count > MOST_SUBGRIDS && count * HEADER < view.byteLength)
    tooLarge(`The grid has over ${MOST_SUBGRIDS} subgrids`);
  const datum = (nameRecord: number, axesRecord: number) => {
    const name = header.text(nameRecord);
    const ellipsoid = ellipsoidFromAxes(name, header.real(axesRecord), header.real(axesRecord + 1));
    return { name, ellipsoid, known: findDatum({ name, ellipsoid }) };
  };
  const [from, to] = [datum(FILE.from, FILE.fromAxes), datum(FILE.to, FILE.toAxes)];
  return gridOf({ from, to, roots: readRoots(view, count, unit) });
}

// Names the grid files that people give to `parseGrid` in place of an NTv2.
import { refuse } from '../../definition/errors.js';

const USE_GEOTIFF = "PROJ has a GeoTIFF of each agency's grid, which readGrid reads";

/** A .gtx has no signature. Its header is a corner, two steps, and the counts of rows and columns. */
function isGtx(view: DataView): boolean {
  if (view.byteLength < 40) return false;
  const [south, west, rowStep, columnStep] = [0, 8, 16, 24].map((at) => view.getFloat64(at));
  const [rows, columns] = [view.getInt32(32), view.getInt32(36)];
  const isPlaced = Math.abs(south) <= 90 && Math.abs(west) <= 360;
  return isPlaced && [rowStep, columnStep].every((step) => step > 1e-6 && step <= 90) && rows > 0 && columns > 0;
}

/** NADCON 5's .b is a Fortran file whose first record, the header, has 44 bytes. */
function isNadcon5(view: DataView): boolean {
  const marks = (littleEndian: boolean) => [0, 48].every((at) => view.getInt32(at, littleEndian) === 44);
  return view.byteLength >= 52 && (marks(true) || marks(false));
}

function describe(view: DataView): string {
  const start = String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset, Math.min(view.byteLength, 64)));
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return 'it is a GeoTIFF; open it with geotiff.js and pass that to readGrid';
  if (start.startsWith('HEADER')) return `it is an NTv1 grid. ${USE_GEOTIFF}`;
  if (/^NADCON|NADGRD/.test(start) || isNadcon5(view)) return `it is a NADCON grid. ${USE_GEOTIFF}`;
  if (start.startsWith('CTABLE')) return `it is a CTable2 grid. ${USE_GEOTIFF}`;
  if (isGtx(view)) return 'it is a .gtx grid, which shifts heights and not positions';
  if (/^\s*</.test(start)) return 'it is a web page or XML, so its address may be wrong';
  return 'it does not start with NUM_OREC';
}

export function refuseOtherFormat(view: DataView): never {
  refuse('invalid-grid', `This is not an NTv2 (.gsb) grid: ${describe(view)}`);
}

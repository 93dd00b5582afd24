// The short way for the usual line or ring, which no tile cuts and no edge of which bends: from the source's units to
// the new tile's with no copy in between.
import { BLOCK_SIZE, newPoints, type Extent } from '../math/points.js';
import type { Mapping } from './geometry/follow.js';
import type { Path } from './geometry/paths.js';
import type { CellLayer } from './mosaic/cell.js';
import type { Part } from './mvt/tile.js';

const points = newPoints(BLOCK_SIZE);
const wholeUnits = new Int32Array(2 * BLOCK_SIZE);

/** Whether the part fits in a block, and has only edges that are at most `shortest` tiles long. */
function load({ cell, extent }: CellLayer, { start, end }: Part, shortest: number): boolean {
  const count = (end - start) >> 1;
  if (count > BLOCK_SIZE) return false;
  const { tile, column, row } = cell;
  const { ordinates } = tile;
  const { x, y, z } = points;
  const unit = 1 / extent;
  const mostUnits = shortest * extent;
  for (let i = 0, k = start; i < count; i++, k += 2) {
    if (i && Math.abs(ordinates[k] - ordinates[k - 2]) + Math.abs(ordinates[k + 1] - ordinates[k - 1]) > mostUnits)
      return false;
    x[i] = column + ordinates[k] * unit;
    y[i] = row + ordinates[k + 1] * unit;
    z[i] = 0;
  }
  points.count = count;
  return true;
}

/** The part's image in whole units, which is empty if it lies beside the square `box`. Undefined if it needs more care. */
export function simpleImageOf(from: CellLayer, part: Part, mapping: Mapping, box: Extent): Path | undefined {
  if (!load(from, part, mapping.shortest)) return undefined;
  mapping.step(points);
  const { x, y, count } = points;
  const low = box[0];
  const high = box[2];
  // A bit for each side, as Cohen and Sutherland have it.
  let someBeyond = 0;
  let allBeyond = 0b1111;
  let length = 0;
  for (let i = 0; i < count; i++) {
    const wholeX = Math.floor(x[i] + 0.5) | 0;
    const wholeY = Math.floor(y[i] + 0.5) | 0;
    const beyond = (x[i] < low ? 1 : x[i] > high ? 2 : 0) | (y[i] < low ? 4 : y[i] > high ? 8 : 0);
    someBeyond |= beyond;
    allBeyond &= beyond;
    if (length && wholeX === wholeUnits[length - 2] && wholeY === wholeUnits[length - 1]) continue;
    wholeUnits[length++] = wholeX;
    wholeUnits[length++] = wholeY;
  }
  if (someBeyond) return allBeyond ? [] : undefined;
  const image: Path = new Array(length);
  for (let k = 0; k < length; k++) image[k] = wholeUnits[k];
  return image;
}

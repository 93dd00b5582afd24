// The commands of a feature's geometry: section 4.3 of the specification.
import type { PbfReader } from 'pbf';
import { CLOSE_PATH, LINE_TO, MOVE_TO, POINT, POLYGON, type Part } from './tile.js';

/** Room for all the ordinates of a tile, of which each takes a byte at least. */
export interface Store {
  ordinates: Int32Array;
  count: number;
}

const unzigzag = (value: number) => (value >>> 1) ^ -(value & 1);

function twiceArea(ordinates: Int32Array, { start, end }: Part): number {
  let sum = 0;
  for (let k = start, before = end - 2; k < end; before = k, k += 2)
    sum += (ordinates[before] - ordinates[k]) * (ordinates[before + 1] + ordinates[k + 1]);
  return sum;
}

function reverse(ordinates: Int32Array, { start, end }: Part): void {
  const ring = ordinates.subarray(start, end).reverse();
  for (let k = 0; k < ring.length; k += 2) [ring[k], ring[k + 1]] = [ring[k + 1], ring[k]];
}

/** Version 1 set no winding, so the first ring shows which way the outer ones go. Rings with no area are left out. */
function asPolygons(parts: Part[], ordinates: Int32Array): Part[] {
  let outerSign = 0;
  return parts.filter((part) => {
    const sign = Math.sign(twiceArea(ordinates, part));
    outerSign ||= sign;
    part.isHole = sign !== outerSign;
    if (outerSign < 0) reverse(ordinates, part);
    return sign !== 0;
  });
}

export function readGeometry(pbf: PbfReader, end: number, type: number, store: Store): Part[] {
  const { ordinates } = store;
  const parts: Part[] = [];
  let part: Part | undefined;
  let { count } = store;
  let x = 0;
  let y = 0;
  while (pbf.pos < end) {
    const header = pbf.readVarint();
    const command = header & 7;
    if (command === CLOSE_PATH && part) {
      // Version 1 could close a line too. The command's own byte and the first move's leave room for the position.
      if (type !== POLYGON && type !== POINT && count + 2 <= ordinates.length) {
        ordinates.copyWithin(count, part.start, part.start + 2);
        part.end = count += 2;
      }
      continue;
    }
    if (command !== MOVE_TO && (command !== LINE_TO || !part)) throw new Error('a geometry has a wrong command');
    const repeats = header >>> 3;
    if (2 * repeats > end - pbf.pos) throw new Error('a geometry is cut short');
    for (let k = 0; k < repeats; k++) {
      x = (x + unzigzag(pbf.readVarint())) | 0;
      y = (y + unzigzag(pbf.readVarint())) | 0;
      if (!part || (command === MOVE_TO && type !== POINT))
        parts.push((part = { start: count, end: count, minX: x, minY: y, maxX: x, maxY: y, isHole: false }));
      if (x < part.minX) part.minX = x;
      if (x > part.maxX) part.maxX = x;
      if (y < part.minY) part.minY = y;
      if (y > part.maxY) part.maxY = y;
      ordinates[count++] = x;
      ordinates[count++] = y;
      part.end = count;
    }
  }
  if (pbf.pos > end || count > ordinates.length) throw new Error('a geometry is cut short');
  store.count = count;
  return type === POLYGON ? asPolygons(parts, ordinates) : parts;
}

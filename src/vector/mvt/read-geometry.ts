// The commands of a feature's geometry: section 4.3 of the specification.
import type { PbfReader } from 'pbf';
import { CLOSE_PATH, LINE, LINE_TO, MOVE_TO, POINT, POLYGON, type Part } from './tile.js';

/** The ordinates of a tile, with room to spare. */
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
  let count = 0;
  for (const part of parts) {
    const sign = Math.sign(twiceArea(ordinates, part));
    outerSign ||= sign;
    part.isHole = sign !== outerSign;
    if (outerSign < 0) reverse(ordinates, part);
    if (sign) parts[count++] = part;
  }
  return count < parts.length ? parts.slice(0, count) : parts;
}

function withRoom(store: Store, room: number): Int32Array {
  const { ordinates, count } = store;
  if (count + room <= ordinates.length) return ordinates;
  store.ordinates = new Int32Array(2 * count + room);
  store.ordinates.set(ordinates.subarray(0, count));
  return store.ordinates;
}

function close({ ordinates }: Store, part: Part): void {
  ordinates[part.end++] = ordinates[part.start];
  ordinates[part.end++] = ordinates[part.start + 1];
}

export function readGeometry(pbf: PbfReader, end: number, type: number, store: Store): Part[] {
  // A byte gives at most two ordinates.
  const ordinates = withRoom(store, 2 * (end - pbf.pos));
  let parts: Part[] = [];
  let part: Part | undefined;
  let x = 0;
  let y = 0;
  while (pbf.pos < end) {
    const header = pbf.readVarint();
    const command = header & 7;
    if (command !== MOVE_TO && !(part && (command === LINE_TO || command === CLOSE_PATH)))
      throw new Error('a geometry has a wrong command');
    if (command === CLOSE_PATH) {
      // Version 1 could close a line too. A ring is closed whether it says so or not.
      if (type === LINE) close(store, part!);
      continue;
    }
    const repeats = header >>> 3;
    if (2 * repeats > end - pbf.pos) throw new Error('a geometry is cut short');
    for (let k = 0; k < repeats; k++) {
      x = (x + unzigzag(pbf.readVarint())) | 0;
      y = (y + unzigzag(pbf.readVarint())) | 0;
      if (!part || (command === MOVE_TO && type !== POINT)) {
        if (part && type === POLYGON) close(store, part);
        const start: number = part ? part.end : store.count;
        part = { start, end: start, minX: x, minY: y, maxX: x, maxY: y, isHole: false };
        // An array that has been pushed to has room to spare, which the cache would hold for every feature.
        if (parts.length) parts.push(part);
        else parts = [part];
      }
      if (x < part.minX) part.minX = x;
      if (x > part.maxX) part.maxX = x;
      if (y < part.minY) part.minY = y;
      if (y > part.maxY) part.maxY = y;
      ordinates[part.end++] = x;
      ordinates[part.end++] = y;
    }
  }
  if (pbf.pos > end) throw new Error('a geometry is cut short');
  if (part && type === POLYGON) close(store, part);
  if (part) store.count = part.end;
  return type === POLYGON ? asPolygons(parts, ordinates) : parts;
}

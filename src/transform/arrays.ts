// Runs a step over a caller's array, a block at a time.
import { refuse } from '../definition/errors.js';
import { SLOTS, type BlockStep } from '../math/points.js';

/** Flat coordinates: x, y and any further ordinates of one point, then those of the next. */
export type Coordinates = Float64Array | Float32Array | number[];

/** 8 kB, which stays in the first-level cache beside the trigonometric tables. */
const BLOCK_POINTS = 256;

function check(source: Coordinates, target: Coordinates, stride: number): void {
  const holdsFractions = (array: Coordinates) =>
    Array.isArray(array) || /^Float(64|32)Array$/.test(array?.[Symbol.toStringTag]);
  if (!holdsFractions(source) || !holdsFractions(target)) {
    refuse('invalid-argument', 'Coordinates are a Float64Array, Float32Array or Array');
  }
  if (!Number.isInteger(stride) || stride < 2)
    refuse('invalid-argument', `The stride is ${stride}; it must be 2 or more`);
  if (source.length % stride) refuse('invalid-argument', `${source.length} numbers are not whole points of ${stride}`);
  if (!Array.isArray(target) && target.length < source.length)
    refuse('invalid-argument', 'The target is shorter than the source');
}

// Plain and typed arrays have a loop each on purpose. One loop that has seen every kind of array is no longer
// compiled for any of them, and then allocates for each number.
function loadPlain(
  source: number[],
  from: number,
  stride: number,
  block: Float64Array,
  end: number,
  heights: boolean,
): void {
  for (let i = 0, at = from; i < end; i += 4, at += stride) {
    const x = source[at];
    const y = source[at + 1];
    block[i] = x;
    block[i + 1] = y;
    if (typeof x !== 'number' || typeof y !== 'number') block[i] = NaN;
    block[i + 2] = 0;
    if (heights) block[i + 2] = source[at + 2];
  }
}

function loadTyped(
  source: Coordinates,
  from: number,
  stride: number,
  block: Float64Array,
  end: number,
  heights: boolean,
): void {
  for (let i = 0, at = from; i < end; i += 4, at += stride) {
    block[i] = source[at];
    block[i + 1] = source[at + 1];
    block[i + 2] = 0;
    if (heights) block[i + 2] = source[at + 2];
  }
}

// Adding x · 0 + y · 0 turns both ordinates into NaN when either is not finite.
function storePlain(
  target: number[],
  from: number,
  stride: number,
  block: Float64Array,
  end: number,
  heights: boolean,
): void {
  for (let i = 0, at = from; i < end; i += 4, at += stride) {
    const spoil = block[i] * 0 + block[i + 1] * 0;
    target[at] = block[i] + spoil;
    target[at + 1] = block[i + 1] + spoil;
    if (heights) target[at + 2] = block[i + 2];
  }
}

function storeTyped(
  target: Coordinates,
  from: number,
  stride: number,
  block: Float64Array,
  end: number,
  heights: boolean,
): void {
  for (let i = 0, at = from; i < end; i += 4, at += stride) {
    const spoil = block[i] * 0 + block[i + 1] * 0;
    target[at] = block[i] + spoil;
    target[at + 1] = block[i + 1] + spoil;
    if (heights) target[at + 2] = block[i + 2];
  }
}

/** Makes `target` hold what `source` does. `set` is safe for views that overlap. */
function copy(source: Coordinates, target: Coordinates): void {
  if (!Array.isArray(target)) target.set(source);
  else for (let at = 0; at < source.length; at++) target[at] = source[at];
}

export function arrayRunner(step: BlockStep, withHeights: boolean) {
  let block: Float64Array | undefined;
  return <T extends Coordinates>(given: T, target: T = given, stride = 2): T => {
    check(given, target, stride);
    let source: Coordinates = given;
    if (source !== target && !Array.isArray(source) && !Array.isArray(target) && source.buffer === target.buffer) {
      source = source.slice();
    }
    if (source !== target && stride > 2) copy(source, target);
    const heights = withHeights && stride > 2;
    block ??= new Float64Array(BLOCK_POINTS * SLOTS);
    for (let from = 0; from < source.length; from += BLOCK_POINTS * stride) {
      const end = Math.min(BLOCK_POINTS, (source.length - from) / stride) * SLOTS;
      if (Array.isArray(source)) loadPlain(source, from, stride, block, end, heights);
      else loadTyped(source, from, stride, block, end, heights);
      step(block, 0, end);
      if (Array.isArray(target)) storePlain(target, from, stride, block, end, heights);
      else storeTyped(target, from, stride, block, end, heights);
    }
    return target;
  };
}

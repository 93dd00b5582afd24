/**
 * Points travel in a Float64Array, `SLOTS` numbers each: x or longitude, y or latitude, height, and a spare slot
 * for whichever step is running. Steps take the array and an index, never numbers, because a JavaScript engine
 * allocates for each number that crosses a call which it did not inline.
 */
export const SLOTS = 4;

/** Rewrites the point that starts at `p[i]`. */
export type PointStep = (p: Float64Array, i: number) => void;

/** Rewrites every point before `p[end]`. */
export type BlockStep = (p: Float64Array, end: number) => void;

export interface Reversible<Step = PointStep> {
  forward: Step;
  inverse: Step;
}

export type Extent = [minX: number, minY: number, maxX: number, maxY: number];

export function fail(p: Float64Array, i: number): void {
  p[i] = p[i + 1] = NaN;
}

export function pointAt(x: number, y: number): Float64Array {
  const p = new Float64Array(SLOTS);
  p[0] = x;
  p[1] = y;
  return p;
}

/** Runs a step on one point. It allocates, so it is for setting up. */
export function evaluate(step: PointStep, x: number, y: number): Float64Array {
  const p = pointAt(x, y);
  step(p, 0);
  return p;
}

/** `first`, then `second`, and back again. */
export function chain(first: Reversible, second: Reversible): Reversible {
  return {
    forward(p, i) {
      first.forward(p, i);
      second.forward(p, i);
    },
    inverse(p, i) {
      second.inverse(p, i);
      first.inverse(p, i);
    },
  };
}

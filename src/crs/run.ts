import { refuse } from '../definition/errors.js';
import { SLOTS, type BlockStep } from '../math/points.js';

export function sequence(steps: readonly BlockStep[]): BlockStep {
  return (p, end) => {
    for (let k = 0; k < steps.length; k++) steps[k](p, end);
  };
}

/** Runs a step on one point given as an array. Ordinates past `count` pass through; a failure is NaN in both x and y. */
export function pointRunner(step: BlockStep, count: 2 | 3 = 2): (point: readonly number[]) => number[] {
  const p = new Float64Array(SLOTS);
  return (point) => {
    if (!(point?.length >= 2)) refuse('invalid-argument', 'A point is an array of at least two numbers');
    const x = point[0];
    const y = point[1];
    // A typed array would turn null into 0, which is a place.
    p[0] = typeof x === 'number' ? x : NaN;
    p[1] = typeof y === 'number' ? y : NaN;
    p[2] = count > 2 && point.length > 2 ? point[2] : 0;
    step(p, SLOTS);
    const result = p[0] * 0 === p[1] * 0 ? [p[0], p[1]] : [NaN, NaN];
    for (let k = 2; k < point.length; k++) result.push(k < count ? p[k] : point[k]);
    return result;
  };
}

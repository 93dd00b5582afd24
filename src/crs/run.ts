import { refuse } from '../definition/errors.js';
import { SLOTS, type BlockStep } from '../math/points.js';

/** Runs a step on one point given as an array. Ordinates past `count` pass through; a failure is NaN in both x and y. */
export function pointRunner(step: BlockStep, count: 2 | 3 = 2): (point: readonly number[]) => number[] {
  const p = new Float64Array(SLOTS);
  return (point) => {
    if (!(point?.length >= 2)) refuse('invalid-argument', 'A point is an array of at least two numbers');
    const x = point[0];
    const y = point[1];
    p[0] = x;
    p[1] = y;
    // A typed array turns null into 0, which is a place.
    if (typeof x !== 'number' || typeof y !== 'number') p[0] = NaN;
    p[2] = count > 2 && point.length > 2 ? point[2] : 0;
    step(p, 0, SLOTS);
    const result = p[0] * 0 === p[1] * 0 ? [p[0], p[1]] : [NaN, NaN];
    for (let k = 2; k < point.length; k++) result.push(k < count ? p[k] : point[k]);
    return result;
  };
}

import { resolve, type ResolvedCrs } from '../crs/crs.js';
import { pointRunner } from '../crs/run.js';
import type { Crs, CrsOrCode } from '../crs/types.js';
import { routeAccuracy } from '../datums/route.js';
import { quote, refuse } from '../definition/errors.js';
import type { Extent } from '../math/points.js';
import { sequence, type Step } from '../math/steps.js';
import { arrayRunner, type Coordinates } from './arrays.js';
import { transformExtent } from './extents.js';
import { withHeights } from './heights.js';
import { horizontalSteps, swapAxes } from './pipeline.js';
import { rangeCheck } from './range.js';

/** Options of `createTransform`. */
export interface TransformOptions {
  /** `'xy'`, the default, is x then y as GIS software stores them. `'declared'` follows each CRS's axes. */
  axisOrder?: 'xy' | 'declared';
  /** Converts the third ordinate too. Throws if the two CRSs have different vertical datums. */
  heights?: boolean;
  /** For drawing: any place gets finite coordinates, and any point a longitude and latitude, at the map's edge if need be. */
  clamp?: boolean;
  /** Called once, with the first input point that fails, or lies outside either CRS's bounds or grids. See `rearm`. */
  onOutOfRange?: (point: [x: number, y: number]) => void;
}

/** Converts coordinates between two CRSs. A point that cannot be converted becomes NaN, unless `clamp` is set. */
export interface Transform {
  readonly source: Crs;
  readonly target: Crs;
  /** Of the datum shift, in metres: 0 on one datum, undefined when unknown. */
  readonly accuracy: number | undefined;
  forward(point: readonly number[]): number[];
  inverse(point: readonly number[]): number[];
  /** Converts flat coordinates into `target`, or in place without one. `stride` is the numbers per point, 2 by default. */
  forwardArray<T extends Coordinates>(source: T, target?: T, stride?: number): T;
  inverseArray<T extends Coordinates>(source: T, target?: T, stride?: number): T;
  /** The box around all of an extent, with its curved edges and any pole. Longitudes may pass ±180, as in `bounds`. */
  forwardExtent(extent: Readonly<Extent>): Extent;
  inverseExtent(extent: Readonly<Extent>): Extent;
  /** The transform from `target` to `source`, with the same options. */
  reversed(): Transform;
  /** Lets `onOutOfRange` be called once more. */
  rearm(): void;
}

/** The state of `onOutOfRange`, which both directions share. */
interface Alarm {
  armed: boolean;
  pending?: [number, number];
}

function oneWay(from: ResolvedCrs, to: ResolvedCrs, options: TransformOptions, alarm: Alarm) {
  const [swapIn, swapOut] = [from, to].map((crs) => options.axisOrder === 'declared' && crs.northingFirst);
  const steps = horizontalSteps(from, to, options.clamp);
  if (options.onOutOfRange) steps.unshift(watch(from, to, alarm, swapIn));
  if (swapIn) steps.unshift(swapAxes);
  if (swapOut) steps.push(swapAxes);
  const step = options.heights ? withHeights(sequence(steps), from, to) : sequence(steps);
  const swapped = (box: Readonly<Extent>): Extent => [box[1], box[0], box[3], box[2]];

  // The callback runs when the work is done, so it may throw or use this transform.
  function reporting<Run extends (...input: never[]) => unknown>(run: Run): Run {
    if (!options.onOutOfRange) return run;
    return ((...input) => {
      const result = run(...input);
      const { pending } = alarm;
      alarm.pending = undefined;
      if (pending) options.onOutOfRange!(pending);
      return result;
    }) as Run;
  }

  return {
    point: reporting(pointRunner(step, options.heights ? 3 : 2)),
    array: reporting(arrayRunner(step, options.heights ?? false)),
    extent(extent: Readonly<Extent>) {
      const result = transformExtent(swapIn ? swapped(extent) : extent, from, to);
      return swapOut ? swapped(result) : result;
    },
  };
}

function watch(from: ResolvedCrs, to: ResolvedCrs, alarm: Alarm, swapped: boolean): Step {
  const firstOutside = rangeCheck(from, to);
  return (points) => {
    const i = alarm.armed ? firstOutside(points) : -1;
    if (i < 0) return;
    alarm.armed = false;
    alarm.pending = swapped ? [points.y[i], points.x[i]] : [points.x[i], points.y[i]];
  };
}

/** Joins two CRSs, datum shift included. */
export function createTransform(from: CrsOrCode, to: CrsOrCode, { ...options }: TransformOptions = {}): Transform {
  const { axisOrder = 'xy' } = options;
  if (axisOrder !== 'xy' && axisOrder !== 'declared') {
    refuse('invalid-argument', `axisOrder is 'xy' or 'declared', not ${quote(axisOrder)}`);
  }
  const [source, target] = [resolve(from), resolve(to)];
  const alarm = { armed: true };
  const forward = oneWay(source, target, options, alarm);
  let built: typeof forward | undefined;
  const inverse = () => (built ??= oneWay(target, source, options, alarm));
  return {
    source,
    target,
    accuracy: routeAccuracy(source.placed, target.placed),
    forward: forward.point,
    inverse: (point) => inverse().point(point),
    forwardArray: forward.array,
    inverseArray: (...input) => inverse().array(...input),
    forwardExtent: forward.extent,
    inverseExtent: (extent) => inverse().extent(extent),
    reversed: () => createTransform(target, source, options),
    rearm: () => void (alarm.armed = true),
  };
}

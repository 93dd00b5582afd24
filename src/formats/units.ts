// Units as producers write them.
import { quote, type Warn } from '../definition/errors.js';
import { DEGREES, FOOT, GRADS, METRE, US_FOOT, type Unit } from '../definition/units.js';
import { ARC_SECOND } from '../math/angles.js';

const ANGLES = [DEGREES, GRADS, { name: 'arc-second', factor: ARC_SECOND }];

/** Names that admit only one size, and how far a rounded figure may be from it. There are many feet. */
const NAMED: [RegExp, Unit, number][] = [
  [/^(decimal.?)?deg(ree)?s?$/i, DEGREES, 1e-6],
  [/^(grad(e|ian)?|gon)s?$/i, GRADS, 1e-6],
  [/^(m|met(er|re)s?)$/i, METRE, 1e-9],
  [/^(foot.?us|u\.?s\.?.?(survey.?)?f(oo|ee)t)$/i, US_FOOT, 1e-6],
  [/^(foot|feet|ft)$/i, FOOT, 1e-4],
];

/** The unit, with a warning if its name and its size disagree. The size wins. */
export function checkedUnit(unit: Unit, warn: Warn): Unit {
  const named = NAMED.find(([pattern]) => pattern.test(unit.name));
  if (named && Math.abs(unit.factor / named[1].factor - 1) > named[2]) {
    warn(
      'contradiction',
      `The unit ${quote(unit.name)} is given a size of ${unit.factor}, which was used, not ${named[1].factor}`,
    );
  }
  return unit;
}

/** An angular unit without the rounding of its factor: 0.01745329252 would move a point by a centimetre. */
export function exactAngle(unit: Unit): Unit {
  const exact = ANGLES.find(({ factor }) => Math.abs(unit.factor / factor - 1) < 1e-6);
  return exact ? { name: unit.name, factor: exact.factor } : unit;
}

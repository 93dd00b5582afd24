// Shifts that are one of EPSG's but for the signs or the unit of their rotations. EPSG lists many in the coordinate
// frame convention, whose signs are the opposite of TOWGS84's, and some in microradians. For years epsg.io printed such
// numbers as they stood, and those texts are all over public code. PROJ corrects the signs in WKT 1.
import type { Definition } from '../../definition/definition.js';
import { ARC_SECOND } from '../../math/angles.js';
import { turningShiftsOn } from './table.js';

/** Arc-seconds in each unit that EPSG has rotations in: itself, µrad, rad, milliarc-seconds and centesimal seconds. */
const UNITS = [1, 1e-6 / ARC_SECOND, 1 / ARC_SECOND, 0.001, 0.324];

// Texts round the numbers. These are in metres, in parts per million, and as a share of the whole rotation.
const SAME_TRANSLATION = 0.06;
const SAME_SCALE = 0.06;
const SAME_ROTATION = 0.01;

type Shift = readonly number[];

const hasOthersOf = (stated: Shift, listed: Shift) =>
  [0, 1, 2].every((k) => Math.abs(stated[k] - listed[k]) < SAME_TRANSLATION) &&
  Math.abs(stated[6] - listed[6]) < SAME_SCALE;

function hasRotationsOf(stated: Shift, listed: Shift, factor: number): boolean {
  const gap = Math.hypot(...[3, 4, 5].map((k) => stated[k] * factor - listed[k]));
  return gap < SAME_ROTATION * Math.hypot(...listed.slice(3, 6));
}

/** The definition with its shift as it was meant. Only the shifts of datums on its own ellipsoid are looked at. */
export function withMeantShift(definition: Definition): Definition {
  const { datum, shift } = definition;
  const stated = shift?.toWgs84;
  if (!stated || !(stated[3] || stated[4] || stated[5])) return definition;
  const alike = turningShiftsOn(datum.ellipsoid).filter((listed) => hasOthersOf(stated, listed));
  const factor = UNITS.flatMap((size) => [size, -size]).find((one) =>
    alike.some((listed) => hasRotationsOf(stated, listed, one)),
  );
  if (factor === undefined || factor === 1) return definition;
  const toWgs84 = stated.map((value, k) => (k >= 3 && k < 6 ? Number((value * factor).toPrecision(12)) || 0 : value));
  return { ...definition, shift: { ...shift, toWgs84, misprint: stated } };
}

// The shift that the datum table gives a CRS, with an accuracy that holds wherever its data may be.
import type { Definition } from '../../definition/definition.js';
import { quote, type Warn } from '../../definition/errors.js';
import { overlap, sizeOf, widened, WORLD, type Area } from '../areas.js';
import { closestShift, coveringShift, domainsIn, type Domain } from './choose.js';
import { guessShift } from './guess.js';
import { describeShift } from '../describe.js';
import { isRegional, type KnownDatum, type TableShift } from '../known.js';
import { FRINGE, spreadOf } from './spread.js';
import type { DatumShift } from '../types.js';

/** In metres: a doubt about the place that leaves the accuracy better than this gets no warning. */
const TOLERABLE_ERROR = 10;

/** In metres: nor does one among shifts that agree as well as this, since `area` would then change nothing. */
const NOTICEABLE_GAP = 1;

/** In degrees: how far outside its area a shift is still taken to hold. */
const OUTSKIRTS = 1;

/** One shift for all of an area in which the data could need others. */
function compromise(chosen: TableShift, domains: Domain[], name: string, warn: Warn): DatumShift {
  const { gap, accuracy } = spreadOf(chosen, domains);
  if (gap > NOTICEABLE_GAP && (accuracy ?? gap) > TOLERABLE_ERROR) {
    warn(
      'regional-shift',
      `The datum ${quote(name)} has different shifts to WGS 84 in different regions, so positions may be ` +
        `${Math.ceil(accuracy ?? gap)} m off; say more closely where the data is with the area option`,
    );
  }
  return { ...describeShift(chosen), accuracy };
}

/** With no word of where the data is, it may be anywhere in the CRS's home. */
function guessed(known: KnownDatum, definition: Definition, home: Area, warn: Warn): DatumShift {
  const { shifts } = known;
  if (!isRegional(known)) return describeShift(shifts[0]);
  const domains = domainsIn(home, shifts);
  const guess = guessShift(shifts, definition);
  // A small island or oil field may lie in the very middle of an area of use.
  const isLocal = !domains.some(({ shift, share }) => shift === guess && share >= FRINGE);
  const knowsBetter = domains.length === 1 || (domains.length > 1 && definition.areaOfUse && isLocal);
  const chosen = knowsBetter ? domains[0].shift : guess;
  // A home that is off the datum's ground is a poor guess, and rules nothing out.
  return compromise(chosen, domains.length ? domains : domainsIn(WORLD, shifts), definition.datum.name, warn);
}

function chosenFor(area: Area, known: KnownDatum, definition: Definition, home: Area, warn: Warn): DatumShift {
  const { name } = definition.datum;
  const covering = coveringShift(known.shifts, area);
  if (covering) return describeShift(covering);
  // Of data that no one shift covers, the part in the CRS's home decides. If it is all over that, as a map of the world
  // is, it tells nothing.
  const atHome = overlap(home, area);
  const isAllOver = atHome && sizeOf(atHome) > 0.75 * sizeOf(home);
  if (known.coincides || isAllOver) return guessed(known, definition, home, warn);
  const closest = closestShift(known.shifts, atHome ?? area);
  const isNear = overlap(widened(closest.area, OUTSKIRTS), area);
  if (isNear) return compromise(closest, domainsIn(area, known.shifts), name, warn);
  warn('regional-shift', `No shift of the datum ${quote(name)} is meant for the area given, so the nearest is used`);
  return { ...describeShift(closest), accuracy: undefined };
}

/** `area` is where the data is, if that is known. */
export function tableShift(
  known: KnownDatum,
  definition: Definition,
  home: Area,
  area: Area | undefined,
  warn: Warn,
): DatumShift {
  if (!area) return guessed(known, definition, home, warn);
  const shift = chosenFor(area, known, definition, home, warn);
  return known.shifts.length > 1 ? { ...shift, chosenFor: [...area] } : shift;
}

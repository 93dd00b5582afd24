// The keyword .prj of ArcInfo Workstation, still found beside ASCII grids and coverages.
import { axesFor, EAST_NORTH } from '../definition/axes.js';
import { ellipsoidFromAxes, GREENWICH, type Datum, type Definition, type Ellipsoid } from '../definition/definition.js';
import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import type { Method, ParameterKey } from '../definition/method.js';
import { ARC_SECONDS, DEGREES, METRE, US_FOOT, type Unit } from '../definition/units.js';
import * as m from '../methods/index.js';
import { findNamedDatum } from './datum-names.js';
import { newDraft, type Draft } from './draft.js';
import { checkedEllipsoid, namedEllipsoid } from './ellipsoids.js';
import { kindOf } from './names.js';
import { settle } from './settle.js';
import { toNumber } from './text.js';
import { findUnit } from './units.js';
import { utmValues } from '../definition/utm.js';

interface Line {
  /** In upper case, less the keyword and any comment. */
  words: string[];
  place: Place;
}

interface Lines {
  keywords: Map<string, Line>;
  /** The lines of numbers after `Parameters`. */
  parameters: Line[];
}

interface Projection {
  method: Method;
  /** What each parameter line holds. `radius` is that of the sphere. */
  lines: (ParameterKey | 'radius')[];
}

const ORIGIN: ParameterKey[] = ['centralMeridian', 'latitudeOfOrigin', 'falseEasting', 'falseNorthing'];
const TRUE_SCALE: ParameterKey[] = ['centralMeridian', 'standardParallel1', 'falseEasting', 'falseNorthing'];

/** The names are read in upper case, so none can be taken for a member that every object has. */
const PROJECTIONS: Record<string, Projection | undefined> = {
  ALBERS: { method: m.albers, lines: ['standardParallel1', 'standardParallel2', ...ORIGIN] },
  AZIMUTHAL: { method: m.azimuthalEquidistant, lines: ['radius', ...ORIGIN] },
  LAMBERT: { method: m.lambert2SP, lines: ['standardParallel1', 'standardParallel2', ...ORIGIN] },
  LAMBERT_AZIMUTHAL: { method: m.lambertAzimuthal, lines: ['radius', ...ORIGIN] },
  MERCATOR: { method: m.mercatorB, lines: TRUE_SCALE },
  POLAR: { method: m.polarB, lines: TRUE_SCALE },
  POLYCONIC: { method: m.polyconic, lines: ORIGIN },
  TRANSVERSE: { method: m.transverseMercator, lines: ['scaleFactor', ...ORIGIN] },
  UTM: { method: m.transverseMercator, lines: [] },
};

const KEYWORDS = /^(PROJECTION|DATUM|SPHEROID|Z?UNITS|ZONE|FIPSZONE|[XY]SHIFT|PARAMETERS)$/;

/** ArcInfo's own words for units. Its foot is the US survey foot. */
const UNITS: Record<string, Unit | undefined> = { FEET: US_FOOT, DD: DEGREES, DS: ARC_SECONDS };

function readLines(source: string): Lines {
  const lines: Lines = { keywords: new Map(), parameters: [] };
  for (const match of source.matchAll(/[^\r\n]+/g)) {
    const [beforeComment] = match[0].split('/*');
    const words = beforeComment.toUpperCase().match(/\S+/g);
    const place = { source, offset: match.index };
    if (!words || words[0] === 'END') continue;
    if (!/^[A-Z]/.test(words[0])) lines.parameters.push({ words, place });
    else if (KEYWORDS.test(words[0])) lines.keywords.set(words[0], { words: words.slice(1), place });
    else refuse('unknown-parameter', `The ArcInfo keyword ${quote(words[0])} is not supported`, place);
  }
  return lines;
}

function numbersOf({ words, place }: Line): number[] {
  return words.map((word) => {
    const value = toNumber(word);
    if (Number.isFinite(value)) return value;
    const hint = /^[+-]?\d+,\d+$/.test(word) ? '; use a point for the decimal comma' : '';
    refuse('invalid-value', `${quote(word)} stands where a number belongs${hint}`, place);
  });
}

/** One number, or for an angle degrees, minutes and seconds, where the sign of `-0` counts. */
function valueOf(line: Line, isAngle = false): number {
  const [first, minutes = 0, seconds = 0] = numbersOf(line).map(Math.abs);
  const mostWords = isAngle ? 3 : 1;
  if (first === undefined || line.words.length > mostWords || minutes > 60 || seconds > 60) {
    refuse('invalid-value', `${quote(line.words.join(' '))} is not one value`, line.place);
  }
  const size = first + minutes / 60 + seconds / 3600;
  return line.words.some((word) => /^[-−]/.test(word)) ? -size : size;
}

function keywordValue({ keywords }: Lines, keyword: string): number {
  const line = keywords.get(keyword);
  return line ? valueOf(line) : 0;
}

/** From the semi-axes on the `Parameters` line, or else by name. */
function readEllipsoid({ keywords }: Lines): Ellipsoid | undefined {
  const axes = keywords.get('PARAMETERS');
  const [a, b] = axes ? numbersOf(axes) : [];
  if (a) return checkedEllipsoid(ellipsoidFromAxes('unknown', a, b || a), axes!.place);
  const spheroid = keywords.get('SPHEROID');
  return spheroid && namedEllipsoid(spheroid.words.join(''), spheroid.place);
}

/** A radius of zero stands for ArcInfo's own sphere. */
function readSphere(line: Line): Ellipsoid {
  const semiMajorAxis = valueOf(line) || namedEllipsoid('sphere').semiMajorAxis;
  return checkedEllipsoid({ name: 'unknown', semiMajorAxis, inverseFlattening: 0 }, line.place);
}

function readDatum(lines: Lines, sphere: Ellipsoid | undefined, warn: Warn): Datum {
  const name = lines.keywords.get('DATUM')?.words[0] ?? 'unknown';
  // A suffix, as in NAS_C, picks one of the datum's regional shifts.
  const known = findNamedDatum(name.replace(/^(NAR|NAS|EUR)_\w$/, '$1'));
  const ellipsoid = sphere ?? readEllipsoid(lines) ?? known?.ellipsoid;
  if (!ellipsoid) warn('ambiguous', 'The datum or spheroid is not known; Clarke 1866 was used');
  return { name: known?.name ?? name, ellipsoid: ellipsoid ?? namedEllipsoid('clrk66'), primeMeridian: GREENWICH };
}

function readUnit(line: Line | undefined, geographic: boolean): Unit {
  if (!line) return geographic ? DEGREES : METRE;
  const [word = ''] = line.words;
  // A number is how many units make a metre.
  const perMetre = toNumber(word);
  if (!geographic && perMetre > 1e-7 && perMetre < 1e7) return { name: 'unknown', factor: 1 / perMetre };
  const unit = UNITS[word] ?? findUnit(word);
  const suitable = geographic ? [DEGREES, ARC_SECONDS] : [METRE, US_FOOT];
  if (unit && suitable.includes(unit)) return unit;
  refuse('invalid-value', `The unit ${quote(line.words.join(' '))} does not suit this projection`, line.place);
}

function readUtmZone(lines: Lines, draft: Draft): void {
  const zone = keywordValue(lines, 'ZONE');
  // The southern hemisphere is told by a negative zone, or by a Yshift that stands for its false northing.
  const south = zone < 0 && !keywordValue(lines, 'YSHIFT');
  draft.values = { ...utmValues(Math.abs(zone), south, lines.keywords.get('ZONE')?.place ?? draft.place) };
}

/** Xshift and Yshift add to the false origin, but some producers only repeat it there. */
function addShifts(lines: Lines, draft: Draft, isUtm: boolean, warn: Warn): void {
  const shifts = { falseEasting: keywordValue(lines, 'XSHIFT'), falseNorthing: keywordValue(lines, 'YSHIFT') };
  for (const key of ['falseEasting', 'falseNorthing'] as const) {
    const offset = draft.values[key] ?? 0;
    if (shifts[key] !== offset) draft.values[key] = offset + shifts[key];
    else if (offset && !isUtm) warn('ambiguous', 'Xshift or Yshift repeats the false origin, and was not added to it');
  }
}

export function readArcInfo(source: string, warn: Warn): Definition {
  const lines = readLines(source);
  const { words, place } = lines.keywords.get('PROJECTION') ?? refuse('incomplete', 'The file has no Projection line');
  const [name = ''] = words;
  if (name === 'STATEPLANE') {
    refuse('unsupported', "STATEPLANE is not supported: pass its code to lookup() from 'prjkit/epsg'", place);
  }
  const projection = PROJECTIONS[name];
  if (!projection && name !== 'GEOGRAPHIC') {
    refuse('unknown-method', `The projection method ${quote(name)} is not supported`, place);
  }
  const unit = readUnit(lines.keywords.get('UNITS'), !projection);
  if (unit !== METRE && (keywordValue(lines, 'XSHIFT') || keywordValue(lines, 'YSHIFT'))) {
    refuse('unsupported', 'Xshift and Yshift are supported in metres only', place);
  }
  const keys = projection?.lines ?? [];
  if (lines.parameters.length !== keys.length) {
    refuse('incomplete', `${name} takes ${keys.length} parameter lines, not ${lines.parameters.length}`, place);
  }
  if (!projection) return { name, datum: readDatum(lines, undefined, warn), unit, axes: axesFor(EAST_NORTH, true) };

  const draft = newDraft(projection.method, '', place);
  let sphere: Ellipsoid | undefined;
  for (const [k, key] of keys.entries()) {
    const line = lines.parameters[k];
    if (key === 'radius') sphere = readSphere(line);
    else {
      draft.values[key] = valueOf(line, kindOf(key) === 'angle');
      draft.origins[key] = { name: key, place: line.place };
    }
  }
  if (name === 'UTM') readUtmZone(lines, draft);
  addShifts(lines, draft, name === 'UTM', warn);
  const datum = readDatum(lines, sphere, warn);
  return settle(draft, { name, datum, unit, base: { name: datum.name, unit: DEGREES } }, warn);
}

// The keyword .prj of ArcInfo Workstation, still found beside ASCII grids and coverages.
import { axesFor, EAST_NORTH } from '../definition/axes.js';
import { ellipsoidFromAxes, GREENWICH, type Datum, type Definition } from '../definition/definition.js';
import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import type { Method, ParameterKey } from '../definition/method.js';
import { DEGREES, METRE, US_FOOT, type Unit } from '../definition/units.js';
import { ARC_SECOND } from '../math/angles.js';
import * as m from '../methods/index.js';
import { newDraft, settle } from './draft.js';
import { checkedEllipsoid, namedEllipsoid } from './ellipsoids.js';
import { KINDS } from './names.js';
import { findNamedDatum, utmValues } from './proj-names.js';
import { toNumber } from './text.js';

interface Line {
  words: string[];
  place: Place;
}

const CENTRE: ParameterKey[] = ['centralMeridian', 'latitudeOfOrigin'];
const CONIC: ParameterKey[] = ['standardParallel1', 'standardParallel2', ...CENTRE];

/** Each projection's parameter lines, before the false easting and northing. */
const PROJECTIONS = new Map<string, [Method, ...(ParameterKey | 'radius')[]]>([
  ['LAMBERT', [m.lambert2SP, ...CONIC]],
  ['ALBERS', [m.albers, ...CONIC]],
  ['TRANSVERSE', [m.transverseMercator, 'scaleFactor', ...CENTRE]],
  ['UTM', [m.transverseMercator]],
  ['POLAR', [m.polarB, 'centralMeridian', 'standardParallel1']],
  ['MERCATOR', [m.mercatorB, 'centralMeridian', 'standardParallel1']],
  ['POLYCONIC', [m.polyconic, ...CENTRE]],
  ['LAMBERT_AZIMUTHAL', [m.lambertAzimuthal, 'radius', ...CENTRE]],
  ['AZIMUTHAL', [m.azimuthalEquidistant, 'radius', ...CENTRE]],
]);

const UNITS = new Map<string, Unit>([
  ['METERS', METRE],
  ['METER', METRE],
  ['FEET', US_FOOT],
  ['DD', DEGREES],
  ['DS', { name: 'arc-second', factor: ARC_SECOND }],
]);

function numbersOf({ words, place }: Line): number[] {
  return words.map((word) => {
    const value = toNumber(word);
    return Number.isFinite(value)
      ? value
      : refuse('invalid-value', `${quote(word)} stands where a number belongs`, place);
  });
}

/** One number, or degrees, minutes and seconds, where the sign of `-0` counts. */
function valueOf(line: Line, isAngle = false): number {
  const [first, minutes = 0, seconds = 0] = numbersOf(line);
  if (
    first === undefined ||
    line.words.length > (isAngle ? 3 : 1) ||
    Math.abs(minutes) > 60 ||
    Math.abs(seconds) > 60
  ) {
    refuse('invalid-value', `${quote(line.words.join(' '))} is not one value`, line.place);
  }
  const size = Math.abs(first) + Math.abs(minutes) / 60 + Math.abs(seconds) / 3600;
  return line.words.some((word) => /^[-−]/.test(word)) ? -size : size;
}

function readDatum(keywords: Map<string, Line>, warn: Warn): Datum {
  const [datum, spheroid, axes] = ['DATUM', 'SPHEROID', 'PARAMETERS'].map((keyword) => keywords.get(keyword));
  const name = datum?.words[0] ?? 'unknown';
  const known = findNamedDatum(
    name
      .replace(/^NAR(_\w)?$/, 'NAD83')
      .replace(/^NAS(_\w)?$/, 'NAD27')
      .replace(/^EUR_\w$/, 'EUR'),
  );
  const [a, b = a] = axes ? numbersOf(axes) : [];
  let ellipsoid = known?.ellipsoid;
  if (a) ellipsoid = checkedEllipsoid(ellipsoidFromAxes('unknown', a, b || a), axes!.place);
  else if (spheroid) ellipsoid = namedEllipsoid(spheroid.words.join(''), spheroid.place);
  if (!ellipsoid) warn('ambiguous', 'The datum or spheroid is not known; Clarke 1866 was used');
  return { name: known?.name ?? name, ellipsoid: ellipsoid ?? namedEllipsoid('clrk66', {}), primeMeridian: GREENWICH };
}

function readUnit(line: Line | undefined, geographic: boolean): Unit {
  if (!line) return geographic ? DEGREES : METRE;
  // A number is how many units make a metre.
  const perMetre = toNumber(line.words[0] ?? '');
  const unit = perMetre > 1e-7 && perMetre < 1e7 ? { name: 'unknown', factor: 1 / perMetre } : UNITS.get(line.words[0]);
  if (unit && geographic === /^D[DS]$/.test(line.words[0])) return unit;
  refuse('invalid-value', `The unit ${quote(line.words.join(' '))} does not suit this projection`, line.place);
}

export function readArcInfo(source: string, warn: Warn): Definition {
  const keywords = new Map<string, Line>();
  const parameters: Line[] = [];
  for (const match of source.matchAll(/[^\r\n]+/g)) {
    const words = match[0].split('/*')[0].toUpperCase().match(/\S+/g);
    const place = { source, offset: match.index };
    if (!words || words[0] === 'END') continue;
    if (!/^[A-Z]/.test(words[0])) parameters.push({ words, place });
    else if (/^(PROJECTION|DATUM|SPHEROID|Z?UNITS|ZONE|FIPSZONE|[XY]SHIFT|PARAMETERS)$/.test(words[0])) {
      keywords.set(words[0], { words: words.slice(1), place });
    } else refuse('unknown-parameter', `The ArcInfo keyword ${quote(words[0])} is not supported`, place);
  }
  const {
    words: [name = ''],
    place,
  } = keywords.get('PROJECTION') ?? refuse('incomplete', 'The file has no Projection line');
  const geographic = name === 'GEOGRAPHIC';
  if (name === 'STATEPLANE')
    refuse('unsupported', "STATEPLANE is not supported: pass its code to lookup() from 'prjkit/epsg'", place);
  const [method, ...listed] = PROJECTIONS.get(name) ?? [];
  if (!method && !geographic) refuse('unknown-method', `The projection method ${quote(name)} is not supported`, place);
  const unit = readUnit(keywords.get('UNITS'), geographic);
  const [xShift, yShift] = ['XSHIFT', 'YSHIFT'].map((keyword) =>
    keywords.has(keyword) ? valueOf(keywords.get(keyword)!) : 0,
  );
  if ((xShift || yShift) && unit !== METRE)
    refuse('unsupported', 'Xshift and Yshift are supported in metres only', place);
  const keys = listed.length ? ([...listed, 'falseEasting', 'falseNorthing'] as const) : [];
  if (parameters.length !== keys.length) {
    refuse('incomplete', `${name} takes ${keys.length} parameter lines, not ${parameters.length}`, place);
  }
  if (!method) return { name, datum: readDatum(keywords, warn), unit, axes: axesFor(EAST_NORTH, true) };

  const draft = newDraft(method, '', place);
  const { values, origins } = draft;
  keys.forEach((key, k) => {
    const line = parameters[k];
    if (key !== 'radius') [values[key], origins[key]] = [valueOf(line, !KINDS[key]), { name: key, place: line.place }];
    else keywords.set('PARAMETERS', valueOf(line) ? line : { words: ['6370997'], place });
  });
  if (name === 'UTM') {
    const line = keywords.get('ZONE');
    const zone = line ? valueOf(line) : 0;
    Object.assign(values, utmValues(Math.abs(zone), zone < 0 && !yShift, line?.place ?? place));
  }
  values.falseEasting! += xShift;
  values.falseNorthing! += yShift;
  const datum = readDatum(keywords, warn);
  return settle(draft, { name, datum, unit, base: { name: datum.name, unit: DEGREES } }, warn);
}

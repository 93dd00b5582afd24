// PROJ strings, such as `+proj=utm +zone=31 +datum=WGS84`.
import { axesFor } from '../../definition/axes.js';
import { WGS84, type Definition, type Direction, type Ellipsoid, type Vertical } from '../../definition/definition.js';
import { refuse, type Place, type Warn } from '../../definition/errors.js';
import { DEGREES, METRE } from '../../definition/units.js';
import * as m from '../../methods/index.js';
import { obliqueTransformation, type Pole } from '../../methods/oblique-transformation.js';
import { newDraft, type Draft } from '../draft.js';
import { settle } from '../settle.js';
import { exactAngle } from '../units.js';
import { ELLIPSOID_KEYS, readDatum, type DatumTerms } from './datum.js';
import { fixedEllipsoid, warnOfFixed } from './fixed.js';
import { checkLeftovers } from './leftovers.js';
import { projIdOf, readProjection } from './projection.js';
import { readPole } from './rotation.js';
import { hasTwoSpheres, isFlattenedDatum, onAskedSphere, readSphere, unstatedSphere } from './sphere.js';
import { Terms } from './terms.js';
import { HORIZONTAL_UNIT, readUnit, VERTICAL_UNIT } from './units.js';

/** The WKT or PROJJSON that a string stands inside: the place to report, and the ellipsoid if the string names none. */
export interface Host {
  place: Place;
  ellipsoid: Ellipsoid;
}

const DIRECTIONS: Record<string, Direction> = { e: 'east', n: 'north', w: 'west', s: 'south' };

/** Three letters, as in `+axis=enu`. */
function readAxisLetters(terms: Terms, id: string): string {
  const isCzech = id.endsWith('krovak') && terms.flag('czech');
  return terms.oneOf('axis', /^([ew][ns]|[ns][ew])[ud]$/) ?? (isCzech ? 'wsu' : 'enu');
}

/**
 * A CRS that PROJ has no WKT method for keeps `+axis` in its conversion and gets it in its axes as well, so that it is
 * applied twice. At the North Pole PROJ also takes a mirrored pair of axes for another.
 */
function warnOfAxis(terms: Terms, outerId: string, id: string, { conversion }: Definition, warn: Warn): void {
  const letters = terms.text('axis')?.slice(0, 2).toLowerCase() ?? 'en';
  const { latitudeOfOrigin, standardParallel1 } = conversion?.values ?? {};
  const isNorthern = (latitudeOfOrigin ?? 90 * Math.sign(standardParallel1 ?? 0)) === 90;
  const isTwice =
    outerId === 'ob_tran' ? id === 'longlat' : /^(hammer|peirce_q)$/.test(id) || (id === 'ups' && isNorthern);
  const isMirrored = isNorthern && /^(stere|laea)$/.test(outerId) && /^(nw|se|es|wn)$/.test(letters);
  if (letters !== 'en' && (isTwice || isMirrored)) {
    warn(
      'ambiguous',
      `+axis was applied as it is written; for +proj=${outerId} PROJ gives other signs or another order`,
    );
  }
}

function readVertical(terms: Terms, isDown: boolean, warn: Warn): Vertical | undefined {
  const unit = readUnit(terms, VERTICAL_UNIT, warn);
  const geoid = terms.text('geoidgrids');
  if (!unit && !geoid && !isDown) return undefined;
  const datum = { name: geoid ?? 'unknown' };
  return { name: 'unknown', datum, type: 'other', unit: unit ?? METRE, direction: isDown ? 'down' : 'up' };
}

/** What a string says whatever its method, in degrees until a projection says otherwise. */
function readCommon(terms: Terms, id: string, { datum, figure, shift }: DatumTerms, warn: Warn): Definition {
  const [x, y, z] = readAxisLetters(terms, id);
  return {
    name: terms.text('title') ?? 'unknown',
    datum: { ...datum, ellipsoid: figure },
    shift,
    unit: DEGREES,
    axes: axesFor([DIRECTIONS[x], DIRECTIONS[y]], id === 'longlat'),
    vertical: readVertical(terms, z === 'd', warn),
    over: terms.flag('over') || undefined,
    // Engines copy an object several times faster when the copy adds no member to it.
    base: undefined,
    conversion: undefined,
  };
}

/** `+lon_wrap`, which PROJ obeys for plain longitude and latitude alone. */
export function readLongitudeWrap(terms: Terms): Pick<Definition, 'longitudeWrap'> {
  const longitudeWrap = terms.angle('lon_wrap');
  if (longitudeWrap === undefined) return {};
  return Math.abs(longitudeWrap) <= 360 ? { longitudeWrap } : terms.refuseValue('lon_wrap');
}

function readGeographic(terms: Terms, common: Definition, warn: Warn): Definition {
  // None of these moves a longitude or a latitude, and old strings are full of them.
  for (const key of ['units', 'R_A', 'R_C']) terms.text(key);
  const definition = { ...common, ...readLongitudeWrap(terms) };
  const meridian = terms.angle('lon_0');
  if (!meridian) return definition;
  if (Math.abs(meridian) > 360) terms.refuseValue('lon_0');
  warn('ambiguous', 'Longitudes were counted from +lon_0, as in PROJ; software differs on this');
  const primeMeridian = { name: 'unknown', longitude: common.datum.primeMeridian.longitude + meridian };
  return { ...definition, datum: { ...common.datum, primeMeridian } };
}

/** With `+axis=wsu` two methods are EPSG's south-orientated ones. PROJ turns the axes after adding the false origin. */
function turnSouth(draft: Draft, { axes: [x, y] }: Definition): void {
  if (x.direction !== 'west' || y.direction !== 'south') return;
  const turned = [m.transverseMercatorSouth, m.bonneSouth].find(({ projId }) => projId === draft.method.projId);
  if (!turned) return;
  const { falseEasting = 0, falseNorthing = 0 } = draft.values;
  draft.method = turned;
  draft.values.falseEasting = -falseEasting;
  draft.values.falseNorthing = -falseNorthing;
}

function readProjected(
  terms: Terms,
  id: string,
  common: Definition,
  datumTerms: DatumTerms,
  isNested: boolean,
  warn: Warn,
): Definition {
  const draft = readProjection(terms, id, datumTerms.figure, warn);
  turnSouth(draft, common);
  const datum = isFlattenedDatum(datumTerms) ? datumTerms.datum : common.datum;
  const unit = readUnit(terms, HORIZONTAL_UNIT, warn) ?? METRE;
  const sphere = readSphere(terms, datumTerms);
  // A string that names its sphere has settled the one thing that the habits would doubt.
  const warnOfHabit: Warn = (code, message) => {
    if (!sphere || code !== 'ambiguous') warn(code, message);
  };
  const definition = settle(draft, { ...common, datum, unit, base: { name: common.name, unit: DEGREES } }, warnOfHabit);
  const conversion = definition.conversion!;

  if (sphere) return { ...definition, conversion: onAskedSphere(definition, sphere, warn) };
  if (!hasTwoSpheres(conversion.method) || !datum.ellipsoid.inverseFlattening) return definition;
  const unstated = unstatedSphere(terms, conversion.method, isNested, warn);
  if (unstated === conversion.method.sphere) return definition;
  return { ...definition, conversion: { ...conversion, sphere: unstated } };
}

/** Longitude and latitude on a turned globe. They are in degrees, whatever unit the string names. */
function readRotatedPole(terms: Terms, common: Definition, warn: Warn): Definition {
  const draft = newDraft(m.rotatedPole, '+ob_tran', terms.place('proj'));
  draft.values = { centralMeridian: terms.angle('lon_0'), ...readPole(terms) };
  terms.text('units');
  // PROJ's bare operator gives radians, so many strings give the size of a degree.
  const factor = terms.number('to_meter') ?? DEGREES.factor;
  if (exactAngle({ name: 'unknown', factor }).factor !== DEGREES.factor) {
    warn('ignored', 'The term "+to_meter" was ignored, as it is by PROJ for a rotated pole');
  }
  return settle(draft, { ...common, base: { name: common.name, unit: DEGREES } }, warn);
}

function turned(definition: Definition, pole: Pole): Definition {
  const { method, values, sphere } = definition.conversion!;
  const conversion = { method: obliqueTransformation(method), values: { ...values, ...pole }, sphere };
  return { ...definition, conversion };
}

function readId(terms: Terms, key: string, warn: Warn): string {
  const written = terms.text(key) ?? refuse('incomplete', `The PROJ string has no +${key}`, terms.place('proj'));
  return /^(longlat|latlong|lonlat|latlon)$/i.test(written) ? 'longlat' : projIdOf(written, warn);
}

/** Whether the string leans on its `+init`. R writes one beside a full definition, where it adds nothing. */
export function needsInit(terms: Terms): boolean {
  return terms.has('init') && !(terms.has('proj') && terms.has(...ELLIPSOID_KEYS));
}

export function readTerms(terms: Terms, warn: Warn, host?: Host): Definition {
  const outerId = readId(terms, 'proj', warn);
  const isTurned = outerId === 'ob_tran';
  const id = isTurned ? readId(terms, 'o_proj', warn) : outerId;
  const unstated = host?.ellipsoid ?? fixedEllipsoid(id) ?? WGS84.ellipsoid;
  const datumTerms = readDatum(terms, unstated, warn);
  const common = readCommon(terms, id, datumTerms, warn);

  let definition: Definition;
  if (id === 'longlat') {
    definition = isTurned ? readRotatedPole(terms, common, warn) : readGeographic(terms, common, warn);
  } else {
    definition = readProjected(terms, id, common, datumTerms, isTurned || host !== undefined, warn);
    warnOfFixed(id, definition, warn);
    if (isTurned) definition = turned(definition, readPole(terms));
  }
  warnOfAxis(terms, outerId, id, definition, warn);
  checkLeftovers(terms, definition.conversion?.values ?? {}, warn);
  return definition;
}

export function readProjString(text: string, warn: Warn, host?: Host): Definition {
  return readTerms(new Terms(text, host?.place), warn, host);
}

// PROJ strings, such as `+proj=utm +zone=31 +datum=WGS84`.
import { isPlausibleShift, padShift } from '../datums/helmert.js';
import { axesFor, isEastWest, signOf } from '../definition/axes.js';
import {
  ellipsoidFromAxes,
  GREENWICH,
  WGS84,
  type Datum,
  type Definition,
  type Direction,
  type Ellipsoid,
  type StatedShift,
  type Vertical,
} from '../definition/definition.js';
import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import type { Sphere } from '../definition/method.js';
import { DEGREES, METRE, type Unit } from '../definition/units.js';
import * as m from '../methods/index.js';
import { newDraft, settle, type Draft } from './draft.js';
import { checkedEllipsoid, namedEllipsoid } from './ellipsoids.js';
import { MERIDIANS } from './meridians.js';
import { ALL_METHODS, KINDS } from './names.js';
import { namedDatum, PROJ_KEYS, PROJ_UNITS, utmValues } from './proj-names.js';
import { Terms } from './proj-terms.js';

const DIRECTIONS: Record<string, Direction> = { e: 'east', n: 'north', w: 'west', s: 'south' };
const SPHERES: [string, Sphere][] = [
  ['R_A', 'authalic'],
  ['R_C', 'conformal'],
];

function readEllipsoid(terms: Terms, named: Ellipsoid): Ellipsoid {
  const place = terms.place('R', 'a', 'b', 'rf', 'f', 'es', 'e');
  const [radius, given, b, rf, f, es, e] = ['R', 'a', 'b', 'rf', 'f', 'es', 'e'].map((key) => terms.number(key));
  const a = radius ?? given ?? named.semiMajorAxis;
  const e2 = e === undefined ? es : e * e;
  const flattening = e2 === undefined ? f : 1 - Math.sqrt(1 - e2);
  let inverseFlattening = rf ?? (flattening && 1 / flattening);
  if (b !== undefined) inverseFlattening ??= ellipsoidFromAxes('', a, b).inverseFlattening;
  if (radius !== undefined || (given !== undefined && named.name === 'unknown' && inverseFlattening === undefined))
    inverseFlattening = 0;
  if (inverseFlattening === undefined && a === named.semiMajorAxis) return named;
  return checkedEllipsoid(
    { name: 'unknown', semiMajorAxis: a, inverseFlattening: inverseFlattening ?? named.inverseFlattening },
    place,
  );
}

function readDatum(terms: Terms, unstated: Ellipsoid): Datum {
  const [datumId, ellipsoidId, meridian] = ['datum', 'ellps', 'pm'].map((key) => terms.text(key));
  const known = datumId === undefined ? undefined : namedDatum(datumId, terms.place('datum'));
  const fallback = known?.ellipsoid ?? { ...unstated, name: 'unknown' };
  const named = ellipsoidId === undefined ? fallback : namedEllipsoid(ellipsoidId, terms.place('ellps'));
  const id = meridian?.toLowerCase() ?? 'greenwich';
  // PROJ's Madrid and Copenhagen are not quite EPSG's.
  const longitude = id === 'madrid' ? -13276.58 / 3600 : id === 'copenhagen' ? 12.577875 : MERIDIANS.get(id);
  const primeMeridian =
    longitude === undefined ? { name: 'unknown', longitude: terms.angle('pm')! } : { name: meridian!, longitude };
  if (Math.abs(primeMeridian.longitude) > 360) refuse('invalid-value', '+pm is more than 360°', terms.place('pm'));
  return {
    name: known?.name ?? 'unknown',
    ellipsoid: named,
    primeMeridian: primeMeridian.longitude ? primeMeridian : GREENWICH,
  };
}

function readShift(terms: Terms): StatedShift {
  const toWgs84 = terms.numbers('towgs84');
  if (toWgs84 && !isPlausibleShift(toWgs84))
    refuse('invalid-value', '+towgs84 takes 3 or 7 numbers of a datum shift', terms.place('towgs84'));
  return { toWgs84: toWgs84 && padShift(toWgs84), grids: terms.text('nadgrids')?.replace(/^null$/, '@null') };
}

function readUnit(terms: Terms, idKey: string, factorKey: string): Unit | undefined {
  const id = terms.text(idKey);
  const factor = terms.number(factorKey);
  if (factor !== undefined) {
    return factor >= 1e-10 && factor <= 1e7
      ? { name: 'unknown', factor }
      : refuse('invalid-value', `+${factorKey} is ${factor}`, terms.place(factorKey));
  }
  if (id === undefined) return undefined;
  return (
    PROJ_UNITS.get(id.toLowerCase()) ??
    refuse('invalid-value', `The unit ${quote(id)} is not known`, terms.place(idKey))
  );
}

function readMethod(terms: Terms, id: string): Draft {
  const place = terms.place('proj');
  const plainId = id
    .replace(/^(utm|etmerc)$/, 'tmerc')
    .replace(/^ups$/, 'stere')
    .replace(/^somerc$/, 'omerc');
  let method = ALL_METHODS.find(({ projId }) => projId === plainId);
  if (!method) {
    if (/^(geocent|cart|pipeline)$/.test(id))
      refuse('unsupported', `+proj=${id} is not a projected or geographic CRS`, place);
    refuse('unknown-method', `The projection method ${quote(id)} is not supported`, place);
  }
  if (id === 'omerc' && (terms.flag('no_uoff') || terms.flag('no_off'))) method = m.hotineA;
  if (id === 'cass' && terms.flag('hyperbolic')) method = m.hyperbolicCassini;
  if (id === 'aeqd' && terms.flag('guam')) method = m.guam;
  if (id === 'geos' && terms.oneOf('sweep', /^[xy]$/) === 'x') method = m.geostationarySweepX;

  const draft = newDraft(method, `+${id}`, place);
  for (const [term, key] of PROJ_KEYS) {
    const value = KINDS[key] ? terms.number(term) : terms.angle(term);
    if (value === undefined || (id === 'omerc' && term === 'lon_0' && draft.origins.centralMeridian)) continue;
    if (draft.values[key] !== undefined && draft.values[key] !== value) {
      refuse('invalid-value', `+${term} contradicts ${draft.origins[key]!.name}`, terms.place(term));
    }
    [draft.values[key], draft.origins[key]] = [value, { name: `+${term}`, place: terms.place(term) }];
  }
  if (id === 'utm')
    Object.assign(draft.values, utmValues(terms.number('zone'), terms.flag('south'), terms.place('zone', 'proj')));
  if (id === 'ups') {
    const latitudeOfOrigin = terms.flag('south') ? -90 : 90;
    Object.assign(draft.values, { latitudeOfOrigin, scaleFactor: 0.994, falseEasting: 2e6, falseNorthing: 2e6 });
  }
  // Unlike in WKT, a second parallel that is left out is the equator.
  if (id === 'aea' || id === 'eqdc') draft.values.standardParallel2 ??= 0;
  return draft;
}

/** When the string stands inside another text, `within` is the place to report and `unstated` that text's ellipsoid. */
export function readProjString(text: string, warn: Warn, within?: Place, unstated = WGS84.ellipsoid): Definition {
  const terms = new Terms(text, within);
  const id = terms.text('proj')?.toLowerCase() ?? refuse('incomplete', 'The PROJ string has no +proj', within);
  const geographic = /^(longlat|latlong|lonlat|latlon)$/.test(id);
  const draft = geographic ? undefined : readMethod(terms, id);
  const named = readDatum(terms, unstated);
  const ellipsoid = readEllipsoid(terms, named.ellipsoid);
  // +f=0 beside a datum is how PROJ projects that datum on a sphere.
  const onSphere =
    draft &&
    named.name !== 'unknown' &&
    !ellipsoid.inverseFlattening &&
    ellipsoid.semiMajorAxis === named.ellipsoid.semiMajorAxis;
  const datum = onSphere ? named : { ...named, ellipsoid };
  const sphere = SPHERES.filter(([flag]) => terms.flag(flag))[0]?.[1] ?? (onSphere ? 'semi-major' : undefined);

  const letters =
    terms.oneOf('axis', /^([ew][ns]|[ns][ew])[ud]$/) ?? (id.endsWith('krovak') && terms.flag('czech') ? 'wsu' : 'enu');
  const axes = axesFor([DIRECTIONS[letters[0]], DIRECTIONS[letters[1]]], geographic);
  const heightUnit = readUnit(terms, 'vunits', 'vto_meter');
  const geoid = terms.text('geoidgrids');
  const vertical: Vertical | undefined =
    heightUnit || geoid || letters[2] === 'd'
      ? {
          name: 'unknown',
          datum: { name: geoid ?? 'unknown' },
          type: 'other',
          unit: heightUnit ?? METRE,
          direction: letters[2] === 'd' ? 'down' : 'up',
        }
      : undefined;
  const crs = { name: terms.text('title') ?? 'unknown', datum, shift: readShift(terms), axes, vertical };
  if (!draft) terms.text('units');
  const unit = draft ? (readUnit(terms, 'units', 'to_meter') ?? METRE) : DEGREES;
  terms.finish(warn);
  if (!draft) return { ...crs, unit };

  const southOrientated =
    letters.startsWith('ws') &&
    [m.transverseMercatorSouth, m.bonneSouth].find(({ projId }) => projId === draft.method.projId);
  if (southOrientated) {
    // PROJ turns the axes after adding the false origin, and EPSG before.
    draft.method = southOrientated;
    for (const { direction } of axes) {
      const key = isEastWest(direction) ? 'falseEasting' : 'falseNorthing';
      draft.values[key] = (draft.values[key] ?? 0) * signOf(direction as Direction);
    }
  }
  const { standardParallel1: first, standardParallel2: second, latitudeOfOrigin } = draft.values;
  if (id === 'lcc' ? second === undefined && first !== latitudeOfOrigin : id === 'wintri' && first === undefined) {
    warn('ambiguous', 'A standard parallel is left out; software differs on this');
  }
  const quiet: Warn = (code, message) => (sphere && code === 'ambiguous' ? undefined : warn(code, message));
  return onAskedSphere(settle(draft, { ...crs, unit, base: { name: crs.name, unit: DEGREES } }, quiet), sphere, warn);
}

/** The method's spherical variant, where EPSG has one for this sphere, or else the method with the sphere noted. */
function onAskedSphere(definition: Definition, sphere: Sphere | undefined, warn: Warn): Definition {
  const { method, values } = definition.conversion!;
  if (!sphere || sphere === method.sphere || !definition.datum.ellipsoid.inverseFlattening) return definition;
  const variant = ALL_METHODS.find((other) => other.kernel === method.kernel && other.sphere === sphere);
  const fits =
    variant &&
    Object.entries(values).every(([key, value]) => variant.parameters.some((own) => own.key === key) || value === 1);
  if (!fits) {
    // Beside +datum, PROJ ignores +f=0, and with +R_A or +R_C makes the latitudes geocentric: up to 33 km either way.
    if (definition.datum.name !== 'unknown')
      warn('ambiguous', `${method.name} was read on a sphere; software differs on this`);
    return { ...definition, conversion: { method, values, sphere } };
  }
  const kept = Object.fromEntries(variant.parameters.map(({ key }) => [key, values[key]]));
  return { ...definition, conversion: { method: variant, values: kept } };
}

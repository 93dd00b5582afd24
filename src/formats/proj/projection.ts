// The method and parameters of a PROJ string, to a draft. Only the terms that PROJ obeys for the method are read.
import { shapeOfEllipsoid, type Ellipsoid } from '../../definition/definition.js';
import { quote, refuse, type Warn } from '../../definition/errors.js';
import type { Method, ParameterKey } from '../../definition/method.js';
import { simplify } from '../../definition/names.js';
import { DEGREE } from '../../math/angles.js';
import { hotineAzimuth } from '../../methods/shared/hotine-azimuth.js';
import * as m from '../../methods/index.js';
import { byName } from '../by-name.js';
import { newDraft, type Draft } from '../draft.js';
import { ALL_METHODS, findMethod, kindOf } from '../names.js';
import { parallelOfScale } from '../true-scale.js';
import { fixedValues } from './fixed.js';
import { termOf } from './parameter-terms.js';
import type { Terms } from './terms.js';
import { readUps, readUtm } from './zones.js';

/** Ids that are no method's `projId`. */
const OTHER_IDS = new Map([
  ['etmerc', m.transverseMercator],
  ['gstmerg', m.gaussSchreiber],
  ['somerc', m.hotineB],
  ['ups', m.polarA],
  ['utm', m.transverseMercator],
]);

/** The parameters beside the method's own that PROJ reads under its id. They make it another variant. */
const FURTHER_KEYS: Record<string, ParameterKey[] | undefined> = {
  lcc: ['scaleFactor'],
  merc: ['standardParallel1'],
  ortho: ['azimuth', 'scaleFactor'],
};

/** The method's own parameters that PROJ does not read under this id. */
const UNREAD_KEYS: Record<string, ParameterKey[] | undefined> = {
  merc: ['latitudeOfOrigin'],
  nzmg: ['latitudeOfOrigin'],
  peirce_q: ['latitudeOfOrigin', 'scaleFactor'],
  somerc: ['azimuth', 'rectifiedGridAngle'],
  webmerc: ['latitudeOfOrigin'],
};

const findById = /* @__PURE__ */ byName(ALL_METHODS, ({ projId }) => [projId]);
const methodWithId = (id: string) => OTHER_IDS.get(id) ?? findById(id);

/** PROJ's id for the value of `+proj`, where proj4 also takes a method's name in WKT. */
export function projIdOf(written: string, warn: Warn): string {
  const id = written.toLowerCase();
  if (OTHER_IDS.has(id)) return id;
  const known = findById(id)?.projId;
  if (known) return known;
  const named = findMethod(simplify(id))?.projId;
  if (named) warn('ambiguous', `${quote(written)} is no id of PROJ's, and was read as +proj=${named}`);
  return named ?? id;
}

function readHotineVariant(terms: Terms): Method {
  const isUnrotated = terms.flag('no_rot');
  if (!terms.has('alpha', 'gamma')) return isUnrotated ? m.hotineTwoPointUnrotated : m.hotineTwoPoint;
  const fromEquator = [terms.flag('no_uoff'), terms.flag('no_off')].includes(true);
  if (isUnrotated) return m.hotineUnrotated;
  return fromEquator ? m.hotineA : m.hotineB;
}

function readMethod(terms: Terms, id: string): Method {
  if (id === 'omerc') return readHotineVariant(terms);
  if (id === 'peirce_q' && terms.oneOf('shape', /^(square|diamond)$/) === 'square') return m.peirceSquare;
  if (id === 'cass' && terms.flag('hyperbolic')) return m.hyperbolicCassini;
  if (id === 'aeqd' && terms.flag('guam')) return m.guam;
  if (id === 'geos' && terms.oneOf('sweep', /^[xy]$/) === 'x') return m.geostationarySweepX;
  const method = methodWithId(id);
  if (method) return method;
  const place = terms.place('o_proj', 'proj');
  if (/^(geocent|cart|pipeline)$/.test(id)) {
    refuse('unsupported', `+proj=${id} is not a projected or geographic CRS`, place);
  }
  refuse('unknown-method', `The projection method ${quote(id)} is not supported`, place);
}

function readParameter(terms: Terms, draft: Draft, key: ParameterKey, term: string | undefined): void {
  const written = term === 'k_0' && !terms.has('k_0') ? 'k' : term;
  if (!written || !terms.has(written)) return;
  draft.values[key] = kindOf(key) === 'angle' ? terms.angle(written) : terms.number(written);
  draft.origins[key] = { name: `+${written}`, place: terms.place(written) };
}

function keysToRead(terms: Terms, id: string, method: Method): ParameterKey[] {
  const keys = [...method.parameters.map(({ key }) => key), ...(FURTHER_KEYS[id] ?? [])];
  const unread = [...(UNREAD_KEYS[id] ?? [])];
  // A latitude of true scale takes the place of Mercator's scale, and means nothing to an oblique stereographic.
  if (id === 'merc' && terms.has('lat_ts')) unread.push('scaleFactor');
  if (id === 'stere' && Math.abs(terms.angle('lat_0') ?? 0) > 90 - 1e-8) keys.push('standardParallel1');
  return keys.filter((key) => !unread.includes(key));
}

export function readProjection(terms: Terms, id: string, ellipsoid: Ellipsoid, warn: Warn): Draft {
  const draft = newDraft(readMethod(terms, id), `+${id}`, terms.place('proj'));
  if (id === 'utm') return { ...draft, values: readUtm(terms, warn) };
  if (id === 'ups') return { ...draft, values: readUps(terms, warn) };
  Object.assign(draft.values, fixedValues(id));
  for (const key of keysToRead(terms, id, draft.method)) readParameter(terms, draft, key, termOf(id, key));

  switch (id) {
    case 'aea':
    case 'eqdc':
    case 'lcc':
      fillParallels(draft, id, warn);
      break;
    case 'bonne':
      // PROJ refuses a Bonne without +lat_1, where proj4 takes +lat_0.
      if (!terms.has('lat_1')) readParameter(terms, draft, 'latitudeOfOrigin', 'lat_0');
      break;
    case 'cea':
      if (!terms.has('lat_ts')) readScaleAsParallel(terms, draft, ellipsoid);
      break;
    case 'aeqd':
      if (draft.method === m.guam && !ellipsoid.inverseFlattening) {
        warn('ambiguous', '+guam was used on a sphere, where PROJ ignores it');
      }
      break;
    case 'hammer':
      requireValue(terms, 'w', 0.5);
      requireValue(terms, 'm', 1);
      break;
    case 'omerc':
      checkHotineLine(terms, draft, ellipsoid, warn);
      break;
    case 'wintri':
      if (!terms.has('lat_1')) warnOfParallel(warn);
  }
  return draft;
}

/** PROJ's Hammer has two constants that make it other projections. */
function requireValue(terms: Terms, key: string, value: number): void {
  if ((terms.number(key) ?? value) === value) return;
  refuse('unknown-parameter', `+${key.toUpperCase()} is supported only as ${value}`, terms.place(key));
}

function checkHotineLine(terms: Terms, draft: Draft, ellipsoid: Ellipsoid, warn: Warn): void {
  if (!terms.has('alpha', 'gamma', 'lat_1', 'lat_2')) {
    refuse('incomplete', '+proj=omerc needs +alpha, +gamma or two points', draft.place);
  }
  if (terms.has('alpha') || !terms.has('gamma')) return;
  if (draft.method === m.hotineUnrotated) {
    const latitude = (draft.values.latitudeOfOrigin ?? 0) * DEGREE;
    const azimuth = hotineAzimuth(shapeOfEllipsoid(ellipsoid), latitude, terms.angle('gamma')! * DEGREE) / DEGREE;
    draft.values.azimuth = Number.isNaN(azimuth) ? terms.refuseValue('gamma') : azimuth;
  } else {
    draft.values.azimuth = 0;
  }
  warn(
    'ambiguous',
    `With +gamma and no +alpha the azimuth was taken as ${draft.values.azimuth}°; software differs on this`,
  );
}

function warnOfParallel(warn: Warn): void {
  warn('ambiguous', 'A standard parallel is left out; software differs on this');
}

/** To PROJ a parallel that is left out is mostly the equator. To proj4, as in WKT, it is the latitude before it. */
function fillParallels({ values }: Draft, id: string, warn: Warn): void {
  const { standardParallel1: first, standardParallel2: second, latitudeOfOrigin } = values;
  if (first !== undefined && second !== undefined) return;
  if (id === 'lcc' && second === undefined) {
    if (first !== latitudeOfOrigin) warnOfParallel(warn);
    return;
  }
  const hasNeither = first === undefined && second === undefined;
  values.standardParallel1 ??= hasNeither ? latitudeOfOrigin : 0;
  values.standardParallel2 ??= hasNeither ? latitudeOfOrigin : 0;
  // proj4 cannot run an Albers with one parallel at all.
  if (id !== 'aea' || first === undefined) warnOfParallel(warn);
}

/** The equal-area cylinder's scale at the equator says the same as a latitude of true scale. */
function readScaleAsParallel(terms: Terms, draft: Draft, ellipsoid: Ellipsoid): void {
  const term = terms.has('k_0') ? 'k_0' : 'k';
  const scale = terms.number(term);
  if (scale === undefined) return;
  if (!(scale > 0 && scale <= 1)) terms.refuseValue(term);
  draft.values.standardParallel1 = parallelOfScale(scale, shapeOfEllipsoid(ellipsoid).e2);
}

// From a definition to a text that the core reads.
import { parseCrs, toProjString } from '../../src/index.js';
import { asInProj4 } from './axes.js';
import { refuseCode } from './defs.js';
import { sharedDefinition } from './describe.js';
import { isWebMercatorCode, plainName, projIdOf } from './names.js';
import { applyChanges, changedFields, termsOf, type Fields, type Terms } from './terms.js';
import type { ProjectionDefinition } from './types.js';

const WEB_MERCATOR = /^(popularvisualisationpseudomercator|mercatorauxiliarysphere)$/;

/** What the name of a method says beyond its id. */
const VARIANTS: [name: RegExp, term: string][] = [
  [/^hotineobliquemercator(varianta|azimuthnaturalorigin)?$/, 'no_uoff'],
  [/^hyperbolic/, 'hyperbolic'],
  [/^guam/, 'guam'],
];

/** The fields of a WKT's method, as the terms of its PROJ id need them. */
function renamedParameters(id: string, name: string, fields: Fields): Fields {
  const { lat0, lat1, lat_ts } = fields;
  if (id === 'merc') return { lat_ts: lat_ts ?? lat1, lat0: undefined, lat1: undefined };
  if (name === 'stereographicnorthpole') return { projName: 'stere', lat0: Math.PI / 2, lat_ts: lat1, lat1: undefined };
  if (id === 'stere' && lat_ts === lat0) return { lat_ts: undefined };
  if (name.endsWith('westorientated')) return { lat1: lat0, x0: -Number(fields.x0 ?? 0) };
  if (id === 'lcc') return { lat1: lat1 ?? lat0 };
  return name.startsWith('krovakmodified') ? { projName: 'mod_krovak' } : {};
}

/**
 * Fields that come with no text: written by hand, or made by the wkt-parser package. The latter has the names of a WKT
 * where a PROJ string has ids, and the figures beside them.
 */
export function termsOfFields(fields: Fields): Terms {
  const name = plainName(String(fields.projName));
  if (WEB_MERCATOR.test(name) || isWebMercatorCode(fields.title))
    return termsOf(`+proj=webmerc +datum=WGS84 ${fields.over ? '+over' : ''}`);
  const id = projIdOf(name) ?? String(fields.projName).replace(/\W+/g, '_');
  const isGeographic = id === 'longlat' && name !== 'identity';
  const usable = {
    ...fields,
    projName: name === 'identity' ? name : id,
    datumCode: fields.datumCode && String(fields.datumCode).replace(/[\s+]+/g, '_'),
    ...(fields.a !== undefined && (fields.rf ?? fields.b) !== undefined && { ellps: undefined }),
    ...(isGeographic && { units: undefined, to_meter: undefined }),
    ...(name !== id && renamedParameters(id, name, fields)),
  };
  const terms: Terms = new Map(VARIANTS.filter(([pattern]) => pattern.test(name)).map(([, term]) => [term, true]));
  applyChanges(terms, {}, usable);
  return terms;
}

function termsOfString(projStr: string, fields: Fields): Terms {
  const terms = termsOf(projStr);
  applyChanges(terms, sharedDefinition(projStr), fields);
  if (terms.has('init') && !terms.has('proj')) refuseCode(String(terms.get('init')).toUpperCase());
  for (const term of ['title', 'axis']) terms.delete(term);
  return terms;
}

/** A WKT or PROJJSON is read as it stands, unless a field was changed. Anything else gives terms. */
export function sourceOf(definition: ProjectionDefinition): string | Terms {
  const { projStr, crsText } = definition;
  const fields = definition as ProjectionDefinition & Fields;
  if (crsText === undefined) return projStr === undefined ? termsOfFields(fields) : termsOfString(projStr, fields);
  const original = sharedDefinition(crsText);
  if (!changedFields(original, fields).length) return crsText;
  const terms = termsOf(toProjString(asInProj4(parseCrs(crsText), crsText)));
  applyChanges(terms, original, fields);
  return terms;
}

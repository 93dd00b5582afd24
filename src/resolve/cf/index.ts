// The attributes of a netCDF or Zarr grid mapping, as in appendix F of the CF conventions.
import type { ResolvedCrs } from '../../crs/resolved.js';
import { ellipsoidGap } from '../../definition/definition.js';
import { quote } from '../../definition/errors.js';
import type { Registry } from '../../epsg/registry.js';
import { CrsError, type CrsWarning } from '../../definition/errors.js';
import { withShiftOf } from '../described.js';
import { hasAny, numbersOf, textOf, type Fields } from '../fields.js';
import { readStatement, type Statement } from '../statement.js';
import { codeIn, readText } from '../text.js';
import { inUnit, unitNamed } from '../units.js';
import { agrees, type Numbers } from './agreement.js';
import { sortAttributes, unusedWarnings, type Attributes } from './attributes.js';
import { byNumbers } from './numbers.js';
import { isProjection } from './projection.js';

/** CF's own attribute, then GDAL's and Esri's. */
const WKT_ATTRIBUTES = ['crs_wkt', 'spatial_ref', 'esri_pe_string'];
/** Not CF's, but common in sea-ice and weather products. */
const PROJ_ATTRIBUTES = ['proj4text', 'proj4_string', 'proj4string', 'proj4_params', 'proj4', 'proj_string', 'proj'];
const CODE_ATTRIBUTES = ['epsg_code', 'epsg', 'srid'];

export const isGridMapping = (fields: Fields) => hasAny(fields, ['grid_mapping_name', ...WKT_ATTRIBUTES]);

/** Some products have a code or a PROJ string as their only attribute. */
export const isBareMapping = (fields: Fields) => {
  const { code, projString } = statementOf(fields);
  return Boolean(code ?? projString);
};

const isAngular = (mapping: string) => /^(rotated_)?latitude_longitude$/.test(mapping);

function statementOf(given: Fields): Statement {
  const attributes = Object.fromEntries(Object.entries(given).map(([name, value]) => [name.toLowerCase(), value]));
  const firstOf = (value: unknown) =>
    Array.isArray(value) || ArrayBuffer.isView(value) ? (value as [])[0 as number] : value;
  const codes = CODE_ATTRIBUTES.map((name) => firstOf(attributes[name]))
    .filter((one) => /^(string|number|bigint)$/.test(typeof one))
    .map((one) => codeIn(String(one).replaceAll('\0', '')));
  return {
    holder: 'The grid mapping',
    definitions: WKT_ATTRIBUTES.map((name) => textOf(attributes, name)),
    code: codes.find((code) => code && !code.endsWith(':0')),
    projString: PROJ_ATTRIBUTES.map((name) => textOf(attributes, name)).find((text) => text?.includes('=')),
  };
}

function attempt(read: () => ResolvedCrs): ResolvedCrs | CrsError {
  try {
    return read();
  } catch (error) {
    if (error instanceof CrsError) return error;
    throw error;
  }
}

const isRead = (outcome: ResolvedCrs | CrsError): outcome is ResolvedCrs => !(outcome instanceof CrsError);

/** With the usual other names, unless the mapping makes sense only without them. */
function readNumbers(registry: Registry, given: Fields, mapping: string, unitName: string | undefined) {
  const unit = isAngular(mapping) ? undefined : unitNamed(unitName);
  const readingOf = (attributes: Attributes) => ({
    attributes,
    described: attempt(() => byNumbers(registry, attributes.values, mapping, unit)),
  });
  const lenient = readingOf(sortAttributes(given, mapping, true));
  const strict = isRead(lenient.described) ? lenient : readingOf(sortAttributes(given, mapping, false));
  const { attributes, described } = isRead(strict.described) ? strict : lenient;
  const numbers: Numbers = {
    attributes: attributes.values,
    mapping,
    unit,
    on({ datum: { ellipsoid }, unit: own }) {
      const figure = { semi_major_axis: ellipsoid.semiMajorAxis, inverse_flattening: ellipsoid.inverseFlattening };
      const values = { ...attributes.values, ...figure, semi_minor_axis: undefined };
      return [attempt(() => byNumbers(registry, values, mapping, unit ?? own))].find(isRead);
    },
  };
  return { numbers, described, unused: unusedWarnings(attributes) };
}

/** A code or a string, with what the attributes say of the datum and it does not. */
function withDatumOf(crs: ResolvedCrs, described: ResolvedCrs | undefined, attributes: Fields): ResolvedCrs {
  const isNamed = described?.placed.known && hasAny(attributes, ['horizontal_datum_name', 'geographic_crs_name']);
  const takesDatum = isNamed && !crs.placed.known && ellipsoidGap(described.datum.ellipsoid, crs.datum.ellipsoid) < 1;
  const named = takesDatum
    ? crs.derive({ datum: { ...described.datum, primeMeridian: crs.datum.primeMeridian } })
    : crs;
  return withShiftOf(named, { toWgs84: numbersOf(attributes, 'towgs84'), warnings: [] });
}

/** Two datums on one ellipsoid, such as Pulkovo 1942 and Beijing 1954, can have all their other numbers in common. */
function isOtherDatum({ placed: { known } }: ResolvedCrs, described: ResolvedCrs | undefined, attributes: Fields) {
  const named = hasAny(attributes, ['horizontal_datum_name']) ? described?.placed.known : undefined;
  return known && named && known.codes[0] !== named.codes[0] && !(known.coincides && named.coincides);
}

/**
 * A code or a PROJ string says more than the numbers can, so it is used where it agrees with them. Where it does not
 * the numbers count, unless they lack even an ellipsoid.
 */
function reconcile(registry: Registry, given: Fields, mapping: string, statement: Statement, unitName?: string) {
  const { numbers, described, unused } = readNumbers(registry, given, mapping, unitName);
  const readable = [described].find(isRead);
  const warnings: CrsWarning[] = [];
  const claims = [statement.code, statement.projString].flatMap((text) => {
    const crs = text === undefined ? undefined : attempt(() => readText(registry, text));
    if (!crs) return [];
    if (isRead(crs)) {
      return { text: text!, crs, holds: agrees(crs, numbers) && !isOtherDatum(crs, readable, numbers.attributes) };
    }
    const message = `The grid mapping has a definition that was passed over: ${quote(crs.message)}`;
    warnings.push({ code: 'ignored', message });
    return [];
  });

  const hasFigure = hasAny(numbers.attributes, ['semi_major_axis', 'reference_ellipsoid_name']);
  const chosen = claims.find(({ holds }) => holds) ?? (hasFigure && readable ? undefined : claims.at(0));
  for (const claim of claims.filter(({ holds }) => !holds)) {
    const used = claim === chosen ? 'It was used all the same' : 'It was not used';
    const code = claim.text === statement.code ? 'code-mismatch' : 'contradiction';
    warnings.push({ code, message: `The grid mapping's numbers are not those of ${quote(claim.text)}. ${used}` });
  }
  if (chosen) return inUnit(withDatumOf(chosen.crs, readable, numbers.attributes), unitName).derive({}, warnings);
  if (!readable) throw described;
  return readable.derive({}, [...warnings, ...unused]);
}

/** `unit` is that of x and y. CF keeps it on their variables, but a file or a caller may have copied it in. */
export function readGridMapping(registry: Registry, attributes: Fields, unit?: string): ResolvedCrs {
  const mapping = textOf(attributes, 'grid_mapping_name')?.toLowerCase();
  const unitName = unit ?? textOf(attributes, 'units') ?? textOf(attributes, 'unit')?.match(/^(km|kilomet\w+)$/i)?.[0];
  const statement = statementOf(attributes);
  const isCfName = mapping !== undefined && (isAngular(mapping) || isProjection(mapping));
  const prefersText = statement.definitions.some(Boolean) || (!isCfName && (statement.code ?? statement.projString));
  if (mapping && !prefersText) return reconcile(registry, attributes, mapping, statement, unitName);
  return inUnit(readStatement(registry, statement), unitName);
}

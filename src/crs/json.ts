// What is written of a CRS, and the PROJJSON of one whose page has no writer.
import type { Conversion, Definition } from '../definition/definition.js';
import { quote, refuse } from '../definition/errors.js';
import { named, projJsonOf, REMARK_PREFIX, SCHEMA, UNIT_NAMES, type OperationJson } from '../definition/projjson.js';
import type { ResolvedCrs } from './resolved.js';
import type { ProjJson } from './types.js';

/**
 * When to state a shift from the datum table: always, since a reader of the dialect could not find it again; where
 * `area` or a PROJ string's `+datum` chose it; or never, since the dialect has no place for one.
 */
export type StatesTableShift = 'always' | 'if-chosen' | 'never';

function statesShift({ datum, datumShift, definition }: ResolvedCrs, when: StatesTableShift): boolean {
  if (datumShift.source !== 'table') return true;
  if (when === 'if-chosen') return Boolean(datumShift.chosenFor ?? definition.shift?.customary);
  return when === 'always' && datum.code !== 'EPSG:6326';
}

/** The definition with the shift that is in use. */
export function toWrite(crs: ResolvedCrs, when: StatesTableShift): Definition {
  const { definition, datum, datumShift, placed, options } = crs;
  const { source, toWgs84, accuracy } = datumShift;
  const grids = options.datumShift ? undefined : definition.shift?.grids;
  if (source === 'none' && placed.known) {
    // Under its own name the datum would get the table's shift back.
    const anonymous = { ...datum, name: 'unknown', code: undefined };
    const base = definition.base && { name: 'unknown', unit: definition.base.unit };
    return {
      ...definition,
      datum: anonymous,
      code: undefined,
      shift: undefined,
      ...(base ? { base } : { name: 'unknown' }),
    };
  }
  return { ...definition, datum, shift: statesShift(crs, when) ? { toWgs84, accuracy, grids } : { grids } };
}

/** Of a CRS that was given grids, the definition that only names them. Read back, it warns that they are missing. */
export function namingGrids({ definition, datumShift }: ResolvedCrs): Definition | undefined {
  const names = datumShift.grids?.map(({ from, to }) => `${from.name} to ${to.name}`).join();
  return names === undefined ? undefined : { ...definition, shift: { grids: definition.shift?.grids ?? names } };
}

/** Whether only PROJ's terms can say what a definition's conversion is. Its CRS then keeps it as `projConversion`. */
export function needsProjTerms({ conversion, over }: Definition): boolean {
  return Boolean(conversion && (over || conversion.sphere || conversion.method.projId === 'ob_tran'));
}

/** The parameters have prjkit's names, and their EPSG codes, by which other software knows them. */
function conversionJson({ method, values }: Conversion): OperationJson {
  const parameters = method.parameters.map(({ key, epsgCode, kind }) => ({
    ...named(key, epsgCode),
    value: values[key]!,
    unit: UNIT_NAMES[kind],
  }));
  return { name: 'unnamed', method: named(method.name, method.epsgCode), parameters };
}

function wrappingRemark({ over, longitudeWrap }: Definition): string | undefined {
  const terms = (over ? ' +over' : '') + (longitudeWrap === undefined ? '' : ` +lon_wrap=${longitudeWrap}`);
  return terms && `${REMARK_PREFIX}+proj=longlat${terms}`;
}

/** Readers give a method of westings its own axes back. Only Krovak has a variant that they turn to instead. */
function checkAxes({ method }: Conversion, { directions, name }: ResolvedCrs): void {
  const isTurned = method.directions && !directions.includes('west') && !directions.includes('south');
  if (isTurned && !method.projId?.endsWith('krovak')) {
    refuse('cannot-express', `PROJJSON cannot express the method, unit or axes of ${quote(name)}`);
  }
}

export function plainJson(crs: ResolvedCrs): ProjJson {
  const definition = namingGrids(crs) ?? toWrite(crs, 'if-chosen');
  const { conversion } = definition;
  if (conversion) checkAxes(conversion, crs);
  const words = conversion
    ? { conversion: crs.projConversion ?? conversionJson(conversion) }
    : { remarks: wrappingRemark(definition) };
  return { $schema: SCHEMA, ...projJsonOf(definition, words) };
}

// What is written of a CRS, and the JSON of one whose page has no writer.
import type { Conversion, Definition } from '../definition/definition.js';
import type { ResolvedCrs } from './resolved.js';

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

/** The `type` of a saved definition. Other software refuses it by this. */
export const SAVED = 'PrjkitCRS';

/** A definition as it is, with its method by name. Users store these, so every later release must read format 1. */
export type SavedDefinition = Omit<Definition, 'conversion'> & {
  type: typeof SAVED;
  format: 1;
  conversion?: Omit<Conversion, 'method'> & { method: string; isOblique?: boolean };
};

export function savedJson(crs: ResolvedCrs): SavedDefinition {
  const { conversion, ...rest } = namingGrids(crs) ?? toWrite(crs, 'if-chosen');
  const { name, inner } = conversion?.method ?? { name: '' };
  const named = conversion && { ...conversion, method: inner?.name ?? name, isOblique: inner && true };
  return { type: SAVED, format: 1, ...rest, conversion: named };
}

// Every writer reads its own text back, and refuses it unless it gives the same coordinates.
import { sameShift } from '../datums/route.js';
import type { ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import { CrsError, quote } from '../definition/errors.js';
import type { ProjJson } from '../formats/projjson.js';
import { writeProjJson } from '../formats/write/projjson.js';
import { cannotExpress } from '../formats/write/syntax.js';
import type { ResolvedCrs } from '../crs/resolved.js';

export interface Dialect<Text> {
  name: string;
  /**
   * When to state a shift from the datum table: always, since a reader of this dialect could not find it again; where
   * `area` or a PROJ string's `+datum` chose it; or never, since the dialect has no place for one.
   */
  statesTableShift: 'always' | 'if-chosen' | 'never';
  write(definition: Definition): Text;
}

export const PROJJSON: Dialect<ProjJson> = {
  name: 'PROJJSON',
  statesTableShift: 'if-chosen',
  write: (definition) => ({
    $schema: 'https://proj.org/schemas/v0.7/projjson.schema.json',
    ...writeProjJson(definition),
  }),
};

function statesShift({ datum, datumShift, definition }: ResolvedCrs, { statesTableShift }: Dialect<unknown>): boolean {
  if (datumShift.source !== 'table') return true;
  if (statesTableShift === 'if-chosen') return Boolean(datumShift.chosenFor ?? definition.shift?.customary);
  return statesTableShift === 'always' && datum.code !== 'EPSG:6326';
}

/** The definition with the shift that is in use. */
function toWrite({ definition, datum, datumShift, placed, options }: ResolvedCrs, stated: boolean): Definition {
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
  return { ...definition, datum, shift: stated ? { toWgs84, accuracy, grids } : { grids } };
}

type Read<Text> = (text: Text, options?: ShiftOptions) => ResolvedCrs;

export function writeChecked<Text>(crs: ResolvedCrs, dialect: Dialect<Text>, read: Read<Text>): Text {
  if (crs.datumShift.grid)
    cannotExpress(dialect.name, "a grid given as the datumShift option; write parseCrs(crs, { datumShift: 'table' })");
  const text = dialect.write(toWrite(crs, statesShift(crs, dialect)));
  let again;
  try {
    again = read(text, { area: crs.options.area });
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
    cannotExpress(dialect.name, `this CRS: ${error.message}`);
  }
  if (again.equals(crs)) return text;
  const shiftIsLost = crs.datumShift.source !== 'table' && !sameShift(again.placed, crs.placed);
  cannotExpress(
    dialect.name,
    shiftIsLost
      ? "this CRS's datum shift; to write it by the datum's name alone, write parseCrs(crs, { datumShift: 'table' })"
      : `the method, unit or axes of ${quote(crs.name)}`,
  );
}

// Every writer reads its own text back, and refuses it unless it gives the same coordinates.
import { toWrite, type StatesTableShift } from '../crs/json.js';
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
  statesTableShift: StatesTableShift;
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

type Read<Text> = (text: Text, options?: ShiftOptions) => ResolvedCrs;

export function writeChecked<Text>(crs: ResolvedCrs, dialect: Dialect<Text>, read: Read<Text>): Text {
  if (crs.datumShift.grid)
    cannotExpress(dialect.name, "a grid given as the datumShift option; write parseCrs(crs, { datumShift: 'table' })");
  const text = dialect.write(toWrite(crs, dialect.statesTableShift));
  let again;
  try {
    again = read(text, { area: crs.options.area });
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
    cannotExpress(dialect.name, `this CRS: ${error.message}`);
  }
  if (again.equals(crs)) return text;
  // A misprint that was given as the option is used, and written, as it is.
  if (again.definition.shift?.misprint && read(text, crs.options).equals(crs)) return text;
  const shiftIsLost = crs.datumShift.source !== 'table' && !sameShift(again.placed, crs.placed);
  cannotExpress(
    dialect.name,
    shiftIsLost
      ? "this CRS's datum shift; to write it by the datum's name alone, write parseCrs(crs, { datumShift: 'table' })"
      : `the method, unit or axes of ${quote(crs.name)}`,
  );
}

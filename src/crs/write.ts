// Every writer reads its own text back, and refuses it unless it gives the same coordinates.
import { sameShift } from '../datums/route.js';
import type { Definition } from '../definition/definition.js';
import { CrsError, quote, refuse } from '../definition/errors.js';
import type { ProjJson } from '../formats/projjson.js';
import { writeEsri } from '../formats/write/esri.js';
import { writeProjString } from '../formats/write/proj-string.js';
import { writeProjJson } from '../formats/write/projjson.js';
import { cannotExpress } from '../formats/write/syntax.js';
import { writeWkt1 } from '../formats/write/wkt1.js';
import { writeWkt2 } from '../formats/write/wkt2.js';
import { resolve, type ResolvedCrs } from './crs.js';
import type { Crs } from './types.js';

/** The definition with the shift that is in use. The table's is stated only for a dialect that could not find it again. */
function toWrite(
  { definition, datum, datumShift, placed, shiftOption }: ResolvedCrs,
  stateTableShift: boolean,
): Definition {
  const { source, toWgs84, accuracy } = datumShift;
  const grids = shiftOption ? undefined : definition.shift?.grids;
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
  const stated = source !== 'table' || (stateTableShift && datum.code !== 'EPSG:6326');
  return { ...definition, datum, shift: stated ? { toWgs84, accuracy, grids } : { grids } };
}

function write<Text extends string | ProjJson>(
  input: Crs,
  dialect: string,
  stateTableShift: boolean,
  writer: (definition: Definition) => Text,
): Text {
  const crs = resolve(input);
  if (crs.datumShift.grid)
    cannotExpress(dialect, "a grid given as the datumShift option; write parseCrs(crs, { datumShift: 'table' })");
  const text = writer(toWrite(crs, stateTableShift));
  let again;
  try {
    again = resolve(text);
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
    cannotExpress(dialect, `this CRS: ${error.message}`);
  }
  if (again.equals(crs)) return text;
  const shiftIsLost = crs.datumShift.source !== 'table' && !sameShift(again.placed, crs.placed);
  cannotExpress(
    dialect,
    shiftIsLost
      ? "this CRS's datum shift; to write it by the datum's name alone, write parseCrs(crs, { datumShift: 'table' })"
      : `the method, unit or axes of ${quote(crs.name)}`,
  );
}

/** Writes WKT 1 as GDAL does (the default), as Esri does, or WKT 2. Throws where the dialect cannot express the CRS. */
export function toWkt(crs: Crs, dialect: 'wkt1' | 'esri' | 'wkt2' = 'wkt1'): string {
  if (dialect === 'wkt1') return write(crs, 'WKT 1', true, writeWkt1);
  if (dialect === 'esri') return write(crs, "Esri's WKT", false, writeEsri);
  if (dialect === 'wkt2') return write(crs, 'WKT 2', false, (definition) => writeWkt2(writeProjJson(definition)));
  refuse('invalid-argument', `The dialect is 'wkt1', 'esri' or 'wkt2', not ${quote(dialect)}`);
}

/** Writes PROJJSON, as an object. Throws where it cannot express the CRS. */
export function toProjJson(crs: Crs): ProjJson {
  const $schema = 'https://proj.org/schemas/v0.7/projjson.schema.json';
  return write(crs, 'PROJJSON', false, (definition) => ({ $schema, ...writeProjJson(definition) }));
}

/** Writes a PROJ string, which keeps no names or codes. Throws where it cannot express the CRS. */
export function toProjString(crs: Crs): string {
  return write(crs, 'A PROJ string', true, writeProjString);
}

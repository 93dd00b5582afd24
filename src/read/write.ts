// The public writers.
import { quote, refuse } from '../definition/errors.js';
import type { ProjJson } from '../formats/projjson.js';
import { writeEsri } from '../formats/write/esri.js';
import { writeProjString } from '../formats/write/proj-string.js';
import { writeProjJson } from '../formats/write/projjson.js';
import { writeWkt1 } from '../formats/write/wkt1.js';
import { writeWkt2 } from '../formats/write/wkt2.js';
import { readAtOnce } from './parse.js';
import type { Crs } from '../crs/types.js';
import { PROJJSON, writeChecked, type Dialect } from './write-checked.js';

const WKT_DIALECTS: Record<string, Dialect<string>> = {
  wkt1: { name: 'WKT 1', statesTableShift: 'always', write: writeWkt1 },
  esri: { name: "Esri's WKT", statesTableShift: 'never', write: writeEsri },
  wkt2: { name: 'WKT 2', statesTableShift: 'if-chosen', write: (definition) => writeWkt2(writeProjJson(definition)) },
};

const PROJ_STRING: Dialect<string> = { name: 'A PROJ string', statesTableShift: 'always', write: writeProjString };

/** Writes WKT 1 as GDAL does (the default), as Esri does, or WKT 2. Throws where the dialect cannot express the CRS. */
export function toWkt(crs: Crs, dialect: 'wkt1' | 'esri' | 'wkt2' = 'wkt1'): string {
  if (!Object.hasOwn(WKT_DIALECTS, dialect))
    refuse('invalid-argument', `The dialect is 'wkt1', 'esri' or 'wkt2', not ${quote(dialect)}`);
  return writeChecked(readAtOnce(crs), WKT_DIALECTS[dialect], readAtOnce);
}

/** Writes PROJJSON, as an object. Throws where it cannot express the CRS. */
export function toProjJson(crs: Crs): ProjJson {
  return writeChecked(readAtOnce(crs), PROJJSON, readAtOnce);
}

/** Writes a PROJ string, which keeps no names or codes. Throws where it cannot express the CRS. */
export function toProjString(crs: Crs): string {
  return writeChecked(readAtOnce(crs), PROJ_STRING, readAtOnce);
}

import { IMPORTS as DATUMS } from '../datums/table/data/imports.generated.js';
import { IMPORTS as METHODS } from '../methods/list/imports.generated.js';
import type { Imports } from '../parts/load.js';

const FORMATS: Imports = {
  arcinfo: () => import('../formats/arcinfo.js'),
  proj: () => import('../formats/proj/index.js'),
  projjson: () => import('../formats/projjson.js'),
  terms: () => import('../formats/write/projjson.js'),
  wkt: () => import('../formats/wkt/index.js'),
};

/** The parts that the full entries have in their bundle. */
export const CORE_IMPORTS = [FORMATS, METHODS, DATUMS];

import { IMPORTS as DATUMS } from '../datums/table/data/imports.generated.js';
import { DECLARED } from '../methods/list/declared.generated.js';
import { fillList } from '../methods/list/fill.js';
import { IMPORTS as METHODS } from '../methods/list/imports.generated.js';
import { LISTED_METHODS } from '../methods/index.js';
import type { Imports } from '../parts/load.js';

const READERS: Imports = {
  arcinfo: () => import('../formats/arcinfo.js'),
  proj: () => import('../formats/proj/index.js'),
  projjson: () => import('../formats/projjson.js'),
  saved: () => import('../formats/saved.js'),
  wkt: () => import('../formats/wkt/index.js'),
};

/** Readies the core to read with parts that are loaded on demand, and gives the imports of those. */
export function readyCore(): Imports[] {
  if (!LISTED_METHODS[0].name) fillList(DECLARED);
  return [READERS, METHODS, DATUMS];
}

import { namingGrids } from '../crs/json.js';
import type { ResolvedCrs } from '../crs/resolved.js';
import type { ProjJson } from '../crs/types.js';
import { readCrs, settle } from './read.js';
import { PROJJSON, writeChecked } from './write-checked.js';

/** What `JSON.stringify` writes for a CRS on a page that has the writers and every reader. */
export function toJson(crs: ResolvedCrs): ProjJson {
  const named = namingGrids(crs);
  return writeChecked(named ? settle(named, crs.textWarnings, {}) : readCrs(crs), PROJJSON, readCrs);
}

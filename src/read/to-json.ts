import { namingGrids } from '../crs/json.js';
import type { Reader, ResolvedCrs } from '../crs/resolved.js';
import type { ProjJson } from '../crs/types.js';
import { PROJJSON, writeChecked } from './write-checked.js';

/** What `JSON.stringify` writes for a CRS on a page that has the writers and every reader. */
export function toJson(crs: ResolvedCrs, { read, settle }: Reader): ProjJson {
  const named = namingGrids(crs);
  return writeChecked(named ? settle(named, crs.textWarnings, {}) : crs, PROJJSON, read);
}

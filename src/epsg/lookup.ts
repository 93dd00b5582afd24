import { parseCode } from '../definition/names.js';
import { CrsError, parseCrs, type Crs } from '../index.js';
import { build, registry } from './registry.js';

/** The CRS with an EPSG or Esri code: a number, `EPSG:n` in any case, a URN or an OGC URL. It works offline. */
export function lookup(code: string | number): Crs {
  const parsed = parseCode(String(code).trim());
  if (parsed === 'CRS:84') return parseCrs(parsed);
  // Servers put either authority before the other's numbers, as in EPSG:102100.
  const [, number] = /^(?:EPSG|ESRI|OSGEO):(\d+)$/.exec(parsed ?? '') ?? [];
  const entry = number && [parsed!, `EPSG:${number}`, `ESRI:${number}`].map((key) => registry().get(key)).find(Boolean);
  if (entry) return build(entry);
  throw new CrsError(
    'unknown-code',
    `${JSON.stringify(String(code).slice(0, 80))} is not the code of a projected or geographic CRS that prjkit can run`,
  );
}

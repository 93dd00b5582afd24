// A code in any spelling, to the registry's CRS.
import { asCrs, type ResolvedCrs } from '../crs/crs.js';
import { parseCode } from '../definition/names.js';
import { CrsError, quote } from '../definition/errors.js';
import { build, parse } from './build.js';
import { expandName, type CompoundEntry, type Entry, type HorizontalEntry } from './entries.js';
import { BASE_MARK } from './packed.js';
import type { Registry } from './registry.js';

/** WMS's own spellings of OGC's codes. */
const WMS_CODES: Record<string, string | undefined> = { 'CRS:83': 'OGC:CRS83', 'CRS:27': 'OGC:CRS27' };

/** Trying the likelier authority first saves loading a part in vain. */
const isLikelyEsri = (number: number) => number >= 37000 && number !== 900913;

/** IGN joins the codes of a horizontal and a vertical CRS with a dot. */
function ignCompound(code: string): CompoundEntry | undefined {
  const [, horizontal, heights] = /^(IGNF:\w+)\.(\w+)$/.exec(code) ?? [];
  return heights
    ? { kind: 'compound', code, shortName: BASE_MARK, horizontal, vertical: `IGNF:${heights}` }
    : undefined;
}

/** The entry for one code in the form that `parseCode` gives. */
export function findEntry(registry: Registry, code: string): Entry | undefined {
  const [, digits] = /^(?:EPSG|ESRI|OSGEO):(\d+)$/.exec(code) ?? [];
  if (!digits) return registry.find(WMS_CODES[code] ?? code.toUpperCase()) ?? ignCompound(code);
  // Servers put either authority before the other's numbers, as in EPSG:102100.
  const number = Number(digits);
  const [first, second] = code.startsWith('ESRI') || isLikelyEsri(number) ? ['ESRI', 'EPSG'] : ['EPSG', 'ESRI'];
  return registry.find(`${first}:${number}`) ?? registry.find(`${second}:${number}`);
}

export const isHorizontal = (entry: Entry | undefined): entry is HorizontalEntry =>
  entry?.kind === 'projected' || entry?.kind === 'geographic';

function refuseCode(code: string, why: string): never {
  throw new CrsError('unknown-code', `${quote(code)} ${why}`);
}

function lookupOne(registry: Registry, code: string): ResolvedCrs {
  if (code === 'CRS:84') return parse(asCrs(code));
  const entry = findEntry(registry, code);
  if (isHorizontal(entry)) return build(registry, entry);
  if (entry?.kind === 'vertical') refuseCode(code, `is a vertical CRS, ${quote(entry.name)}, which has no map`);
  if (!entry) refuseCode(code, 'is not the code of a projected, geographic or compound CRS that prjkit can run');
  return addHeights(registry, lookupOne(registry, entry.horizontal), entry.vertical, entry);
}

/** The compound of a CRS and the vertical CRS with a code. */
export function addHeights(
  registry: Registry,
  crs: ResolvedCrs,
  code: string,
  whole?: { code: string; shortName: string },
): ResolvedCrs {
  const heights = findEntry(registry, code);
  if (heights?.kind !== 'vertical') refuseCode(code, 'is not the code of a vertical CRS');
  const joined = `${crs.definition.name} + ${heights.name}`;
  const compound = whole ? { name: expandName(whole.shortName, joined), code: whole.code } : { name: joined };
  const { name, datum, type, unit, direction } = heights;
  const vertical = { name, code: heights.code, datum: { ...datum }, type, unit: { ...unit }, direction };
  return crs.derive({ vertical, compound });
}

export function lookupIn(registry: Registry, spelling: string | number): ResolvedCrs {
  const code = parseCode(String(spelling).trim()) ?? refuseCode(String(spelling), 'is not a code, such as EPSG:27700');
  const [first, second] = code.split('+');
  const crs = lookupOne(registry, first);
  if (second === undefined) return crs;
  if (crs.vertical) refuseCode(first, `has heights already, so ${second} cannot be added to it`);
  return addHeights(registry, crs, second);
}

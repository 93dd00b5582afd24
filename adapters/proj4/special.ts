// proj4's kinds of CRS that are not maps to the core: geocentric X, Y and Z, the identity, and a method of the program's
// own. Each is run as a geographic CRS with one more conversion.
import { CrsError } from '../../src/index.js';
import { textOf, type Terms } from './terms.js';

export interface Special {
  kind: 'geocent' | 'identity' | 'own';
  /** The text of a geographic CRS on the same datum. */
  geographic: string;
  /** Undefined where the definition's fields have it. */
  metresPerUnit?: number;
}

const DATUM_TERMS = /^(datum|ellps|R|a|b|rf|f|es|e|towgs84|nadgrids|pm|from_greenwich)$/;

export function geographicOf(terms: Terms): string {
  return `+proj=longlat ${textOf(new Map([...terms].filter(([name]) => DATUM_TERMS.test(name))))}`;
}

export function specialOfTerms(terms: Terms): Special | undefined {
  const method = String(terms.get('proj')).toLowerCase();
  const kind = method === 'identity' ? 'identity' : /^geocent(ric)?$/.test(method) ? 'geocent' : undefined;
  return kind && { kind, geographic: geographicOf(terms) };
}

const LENGTH_UNIT = /\b(?:LENGTH)?UNIT\s*\[\s*"[^"]*"\s*,\s*([\d.e+-]+)/gi;

/** The last unit of a WKT is that of its coordinates. */
const lastUnit = (wkt: string) => Number([...wkt.matchAll(LENGTH_UNIT)].at(-1)?.[1] ?? 1);

/** The first node with one of these keywords, with all that it holds. */
function nodeOf(wkt: string, keywords: string): string | undefined {
  const start = wkt.search(new RegExp(`\\b(${keywords})\\s*\\[`, 'i'));
  if (start < 0) return undefined;
  let depth = 0;
  for (const { 0: token, index } of wkt.slice(start).matchAll(/"[^"]*"|[[\]]/g)) {
    if (token === '[') depth++;
    if (token === ']' && --depth === 0) return wkt.slice(start, start + index + 1);
  }
  throw new CrsError('truncated', 'The WKT ends before its brackets are closed');
}

/** From WKT or PROJJSON. */
export function readSpecial(text: string): Special | undefined {
  if (/^\s*(LOCAL_CS|ENGCRS|ENGINEERINGCRS)\s*\[/i.test(text))
    return { kind: 'identity', geographic: 'CRS:84', metresPerUnit: lastUnit(text) };
  if (/^\s*GEOCCS\s*\[/i.test(text) || (/^\s*GEOD(ETIC)?CRS\s*\[/i.test(text) && /\bCS\s*\[\s*Cartesian/i.test(text))) {
    const datum = nodeOf(text, 'DATUM|ENSEMBLE|GEODETICDATUM|TRF');
    return { kind: 'geocent', geographic: `GEOGCS["unknown",${datum}]`, metresPerUnit: lastUnit(text) };
  }
  return /^\s*\{/.test(text) && text.includes('"geocentricX"') ? geocentricJson(text) : undefined;
}

function geocentricJson(text: string): Special | undefined {
  let json;
  try {
    json = JSON.parse(text);
  } catch {
    // The core's reader says what is wrong with it, and where.
    return undefined;
  }
  const { type, name, datum, datum_ensemble, coordinate_system } = json;
  if (type !== 'GeodeticCRS') return undefined;
  const geographic = JSON.stringify({ type: 'GeographicCRS', name, datum, datum_ensemble });
  return { kind: 'geocent', geographic, metresPerUnit: coordinate_system?.axis?.[0]?.unit?.conversion_factor ?? 1 };
}

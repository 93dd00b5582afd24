/** A name without what producers vary: case, accents, spacing and punctuation. The + of CH1903+ is part of it. */
export function simplify(name: string): string {
  return name
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z0-9+]+/g, '');
}

/** A datum's name, also without Esri's prefixes, Oracle's code and EPSG's "ensemble". */
export function datumKey(name: string): string {
  return simplify(name.replace(/^(D|GCS)[_ ]|\(EPSG ID \d+\)/gi, '')).replace(/ensemble$/, '');
}

/** Whether a key from `datumKey` stands for a name that was left out, so that two such datums need not be one. */
export function isPlaceholder(key: string): boolean {
  return /^(unk$|unknown|unnamed|undefined|unspecified|notspecified|custom|user|none$|$)/.test(key);
}

/** The number in `EPSG:n`. */
export function epsgNumber(code: string | undefined): number | undefined {
  return code?.startsWith('EPSG:') ? Number(code.slice(5)) : undefined;
}

const AUTHORITY = String.raw`([a-z_\d]{2,12})`;
/** IGNF's have letters and dots. */
const ID = String.raw`(\w[\w.]{0,39})`;
/** The example in the WMTS standard has `6.18:3` for 6.18.3, and servers have copied it. */
const VERSION = String.raw`[\d.:]{0,12}`;

/** The ways to spell one code. Each captures the authority and the id. */
const SPELLINGS = [
  String.raw`${AUTHORITY} ?::? ?${ID}`,
  String.raw`(epsg|esri)[ _-]?(\d{1,9})`,
  String.raw`urn:(?:x-ogc|ogc|opengis):(?:def:)?crs:${AUTHORITY}:(?:${VERSION}:)?${ID}`,
  String.raw`https?://(?:www\.)?opengis\.net/def/crs/${AUTHORITY}/${VERSION}/${ID}/?`,
  String.raw`https?://(?:www\.)?opengis\.net/gml/srs/(epsg)\.xml#(\d{1,9})`,
  String.raw`https?://registre\.ign\.fr/ign/IGNF/crs/(IGNF)/${ID}`,
  String.raw`https?://(epsg)\.io/(\d{1,9})/?`,
  String.raw`https?://(?:www\.)?spatialreference\.org/ref/(epsg|esri|ignf)/${ID}/?`,
].map((pattern) => new RegExp(`^${pattern}$`, 'i'));

const INIT = /^\+init=(\S{1,60})(?:\s{1,9}\+(?:no_defs|type=crs|wktext))*$/i;
const COMPOUND_URN = /^urn:(?:x-)?ogc:def:crs,(crs:[^,]+),(crs:[^,]+)$/i;
const COMPOUND_URL = /^https?:\/\/(?:www\.)?opengis\.net\/def\/crs-compound\?1=([^&]+)&(?:amp;)?2=([^&]+)$/i;

/** A bare number belongs to `authority`. */
function parseSingleCode(text: string, authority = 'EPSG'): string | undefined {
  if (/^\d{1,9}$/.test(text)) return `${authority}:${Number(text)}`;
  for (const spelling of SPELLINGS) {
    const match = spelling.exec(text);
    if (match) return `${match[1]}:${match[2]}`.toUpperCase().replace(/^OGC:(CRS)?84$/, 'CRS:84');
  }
  return undefined;
}

/** The texts of a compound code's two parts, or the one of any other. */
function splitCode(text: string): string[] {
  const urn = COMPOUND_URN.exec(text);
  if (urn) return urn.slice(1).map((part) => `urn:ogc:def:${part}`);
  return COMPOUND_URL.exec(text)?.slice(1) ?? text.split('+').map((part) => part.trim());
}

/**
 * `AUTHORITY:code` from that form in any case, a number, `+init=`, a URN or a registry's URL. A horizontal and a
 * vertical code together give `EPSG:27572+EPSG:5720`.
 */
export function parseCode(text: string): string | undefined {
  if (text.length > 300) return undefined;
  const [first, second, ...more] = splitCode(INIT.exec(text)?.[1] ?? text);
  const horizontal = parseSingleCode(first);
  if (!horizontal || second === undefined) return horizontal;
  const vertical = parseSingleCode(second, horizontal.split(':')[0]);
  return vertical && more.length === 0 ? `${horizontal}+${vertical}` : undefined;
}

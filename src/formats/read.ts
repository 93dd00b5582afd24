// Tells the dialects apart, and names what is often handed over in place of a CRS.
import type { Definition } from '../definition/definition.js';
import { quote, refuse, type Warn } from '../definition/errors.js';
import { parseCode } from '../definition/names.js';
import { readArcInfo } from './arcinfo.js';
import { builtIn } from './built-in.js';
import { warnOfContradictions } from './contradictions.js';
import { readProjString } from './proj-string.js';
import { parseJson, projJsonToTree } from './projjson.js';
import { clean, decode } from './text.js';
import { readTree } from './wkt/crs.js';
import { parseWkt } from './wkt/syntax.js';

const MISTAKES: [RegExp, string][] = [
  [/^</, "This is HTML or XML, such as a server's error page, not a CRS"],
  [
    /^(SRID=\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)[ZM\s]{0,9}(\(|EMPTY)/i,
    'This is the WKT of a geometry, not of a CRS',
  ],
  [
    /^\{?B286C06B-0879-11D2-AACA-00C04FA33C20/i,
    "This is Esri's mark for an unknown coordinate system: the data has no CRS",
  ],
];

function readText(source: string, warn: Warn): Definition {
  const text = source.trim();
  if (!text) refuse('empty', 'The definition is empty');
  const start = source.length - source.trimStart().length;
  const place = { source, offset: start };
  for (const [pattern, message] of MISTAKES) if (pattern.test(text)) refuse('not-a-crs', message, place);

  const wkt = /^(ESRI::\s*)?[a-z]\w{0,40}\s*[[(]/i.exec(text);
  if (wkt) return readTree(parseWkt(source, start + (wkt[1]?.length ?? 0)), warn);
  if (text[0] === '{') return readTree([projJsonToTree(parseJson(source))], warn);
  // Copied with the quotes of a program's string or a spreadsheet's cell.
  if (/^["'][^"']/.test(text) && text.endsWith(text[0])) {
    const inner = text.slice(1, -1);
    return readText(/^[^"]*""[^,]/.test(inner) ? inner.replaceAll('""', '"') : inner, warn);
  }
  const code = parseCode(/^\+init=(\S{1,40})( \+(no_defs|type=crs))*$/i.exec(text)?.[1] ?? text);
  if (code) return builtIn(code);
  if (/(^|\s)\+init=/i.test(text))
    refuse('unknown-code', "+init names a code: pass it to lookup() from 'prjkit/epsg'", place);
  if (/^\+[a-z]|(^|\s)\+?proj ?=/i.test(text)) return readProjString(source, warn);
  if (/^[ \t]{0,99}projection[^\S\r\n]/im.test(text)) return readArcInfo(source, warn);
  if (/^(PROJ|GEOG|GEOD|COMP|BOUND)\w{0,12}$/.test(text))
    refuse('truncated', 'The text ends after its first word', place);
  const hint = /^\S{1,2000}\.prj$|^https?:/i.test(text) ? '; to read a file, use loadCrs' : '';
  refuse(
    'not-a-crs',
    `${quote(text.slice(0, 40))} is not WKT, PROJJSON, a PROJ string or an ArcInfo .prj${hint}`,
    place,
  );
}

function readAny(input: unknown, warn: Warn): Definition {
  if (typeof input === 'string') return readText(clean(input), warn);
  if (ArrayBuffer.isView(input))
    return readAny(decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)), warn);
  // By its tag, since a buffer from another window or worker is no instance of this one's class.
  const tag = Object.prototype.toString.call(input).slice(8, -1);
  if (tag.endsWith('ArrayBuffer')) return readAny(new Uint8Array(input as ArrayBuffer), warn);
  if (tag === 'Object') return readTree([projJsonToTree(input)], warn);
  const hint = /^(File|Blob|Response|URL)$/.test(tag) ? '; use loadCrs' : tag === 'Promise' ? '; await it' : '';
  refuse('invalid-argument', `A CRS is a text, its bytes or a PROJJSON object, not ${tag}${hint}`);
}

export function readDefinition(input: unknown, warn: Warn): Definition {
  const definition = readAny(input, warn);
  warnOfContradictions(definition, warn);
  return definition;
}

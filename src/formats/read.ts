// Tells the dialects apart. The reader of each is a part, so that a page may load only the one that it needs.
import { SAVED, type SavedDefinition } from '../crs/json.js';
import type { Definition } from '../definition/definition.js';
import { quote, refuse, type Place, type Warn } from '../definition/errors.js';
import { parseCode } from '../definition/names.js';
import { need, part } from '../parts/store.js';
import type * as ArcInfo from './arcinfo.js';
import { findBuiltIn, NICKNAMES } from '../crs/built-in.js';
import { warnOfContradictions } from './contradictions.js';
import { checkNotMistake, refuseArgument, refuseText, USE_RESOLVE } from './mistakes.js';
import type * as Proj from './proj/index.js';
import type * as ProjJson from './projjson.js';
import type * as Saved from './saved.js';
import { clean, decode, unwrapped } from './text.js';
import type * as Wkt from './wkt/index.js';

const WKT_START = /^(ESRI::\s*)?[a-z]\w{0,40}\s*[[(]/i;
const PROJ_STRING = /^\+[a-z]|(^|\s)\+?proj ?=|(^|\s)\+init=/i;
const ARCINFO = /^[ \t]{0,99}projection[^\S\r\n]/im;

function readCode(code: string): Definition {
  const definition = findBuiltIn(code);
  if (definition) return definition;
  refuse(
    'unknown-code',
    `${quote(code)} is a code, not a definition: ${USE_RESOLVE}, or to lookup() from 'prjkit/epsg'`,
  );
}

function readProjText(source: string, place: Place, warn: Warn): Definition {
  const { needsInit, readTerms, Terms } = part<typeof Proj>('proj');
  const terms = new Terms(source);
  if (needsInit(terms)) refuse('unknown-code', `+init names a code: ${USE_RESOLVE}`, place);
  return readTerms(terms, warn);
}

function readWkt(source: string, start: number, warn: Warn): Definition {
  const { parseWkt, readTree } = part<typeof Wkt>('wkt');
  return readTree(parseWkt(source, start), warn);
}

function readProjJson(input: unknown, warn: Warn): Definition {
  const [{ parseJson, projJsonToTree }, { readTree }] = need('projjson', 'wkt') as [typeof ProjJson, typeof Wkt];
  const read = (json: unknown) => readTree([projJsonToTree(json)], warn);
  const json = (typeof input === 'string' ? parseJson(input) : input) as SavedDefinition;
  return json.type === SAVED ? part<typeof Saved>('saved').readSaved(json, read) : read(json);
}

function readText(source: string, warn: Warn): Definition {
  const text = source.trim();
  if (!text) refuse('empty', 'The definition is empty');
  const start = source.length - source.trimStart().length;
  const place = { source, offset: start };
  // The commonest case first, which none of the tests below would match.
  if (text.startsWith('+proj=')) return readProjText(source, place, warn);
  checkNotMistake(text, place);

  const wkt = WKT_START.exec(text);
  if (wkt) return readWkt(source, start + (wkt[1]?.length ?? 0), warn);
  if (text[0] === '{') return readProjJson(source, warn);
  const code = parseCode(text) ?? NICKNAMES.get(text.toUpperCase());
  if (code) return readCode(code);
  if (PROJ_STRING.test(text)) return readProjText(source, place, warn);
  if (ARCINFO.test(text)) return part<typeof ArcInfo>('arcinfo').readArcInfo(source, warn);
  refuseText(text, place);
}

function readAny(input: unknown, warn: Warn): Definition {
  if (typeof input === 'string') return readText(unwrapped(clean(input)), warn);
  if (ArrayBuffer.isView(input)) {
    return readAny(decode(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)), warn);
  }
  // By its tag, since a buffer from another window or worker is no instance of this one's class.
  const tag = Object.prototype.toString.call(input).slice('[object '.length, -1);
  if (tag.endsWith('ArrayBuffer')) return readAny(new Uint8Array(input as ArrayBuffer), warn);
  if (tag === 'Object') return readProjJson(input, warn);
  refuseArgument(tag);
}

export function readDefinition(input: unknown, warn: Warn): Definition {
  const definition = readAny(input, warn);
  warnOfContradictions(definition, warn);
  return definition;
}

// The style that is to be warped, from its URL or as it is given.
import type { RequestTransformFunction, SourceSpecification, StyleSpecification } from 'maplibre-gl';
import { invalidArgument } from '../shared/arguments.js';
import { load, resolveUrl } from './requests.js';

function sourceFrom(source: SourceSpecification, base: string): SourceSpecification {
  const { url, tiles, data } = source as { url?: string; tiles?: string[]; data?: unknown };
  return {
    ...source,
    ...(typeof url === 'string' && { url: resolveUrl(url, base) }),
    ...(Array.isArray(tiles) && { tiles: tiles.map((template) => resolveUrl(template, base)) }),
    ...(typeof data === 'string' && { data: resolveUrl(data, base) }),
  };
}

/** MapLibre gets an object from us, and so cannot know where it came from. */
function withAbsoluteUrls(style: StyleSpecification, base: string): StyleSpecification {
  const { sprite, glyphs } = style;
  const sources = Object.entries(style.sources).map(([id, source]) => [id, sourceFrom(source, base)]);
  return {
    ...style,
    sources: Object.fromEntries(sources),
    ...(glyphs && { glyphs: resolveUrl(glyphs, base) }),
    ...(typeof sprite === 'string' && { sprite: resolveUrl(sprite, base) }),
    ...(Array.isArray(sprite) && { sprite: sprite.map((sheet) => ({ ...sheet, url: resolveUrl(sheet.url, base) })) }),
  };
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null;

function checked(given: unknown, name: string): StyleSpecification {
  const style = given as StyleSpecification | undefined;
  const isStyle =
    style?.version === 8 &&
    isObject(style.sources) &&
    Array.isArray(style.layers) &&
    [...Object.values(style.sources), ...style.layers].every(isObject);
  return isStyle ? style : invalidArgument(`${name} is not a MapLibre style, which has version 8, sources and layers`);
}

export async function readStyle(
  given: StyleSpecification | string | URL,
  transformRequest: RequestTransformFunction | undefined,
): Promise<StyleSpecification> {
  if (typeof given !== 'string' && !(given instanceof URL)) return checked(given, "warpStyle's first argument");
  const url = String(given);
  const style = await load(url, ['Style', 'json'], transformRequest);
  return withAbsoluteUrls(checked(style, 'The document at that URL'), url);
}

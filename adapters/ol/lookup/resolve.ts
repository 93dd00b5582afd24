// OpenLayers asks for a CRS that it does not know through `ol/proj/proj4`, and this answers in proj4's place.
import * as proj4Hooks from 'ol/proj/proj4.js';
import type { Crs, CrsInput } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { readGeoKeysWith, type GeoTiffClass } from './geotiff.js';
import { registered } from '../registry/holders.js';
import { projectionOnDemand } from '../registry/on-demand.js';
import { shortCodeOf } from '../registry/spellings.js';

/** Options of `resolveProjections`. */
export interface ResolveProjectionsOptions {
  /** The class from `ol/source/GeoTIFF.js`, or a subclass. Its sources will then read every kind of GeoTIFF key. */
  GeoTIFF?: GeoTiffClass;
}

/** It is handed over, and not imported, so that a page that never makes this call bundles none of it. */
export type Resolve = (input: string | object) => Promise<Crs>;

/** OpenLayers passes definitions to and from proj4 as text, which the lite and the full entry handle differently. */
export interface Texts {
  read(definition: CrsInput): Crs;
  toWkt(crs: Crs, dialect?: 'wkt2'): string | Promise<string>;
}

/**
 * As much of proj4 as `ol/proj/proj4` calls when `defs` has no keys. It files a definition under a name of its own,
 * then reads the `title` back as the code of the projection.
 */
function proj4StandIn({ read }: Texts) {
  const titles = new Map<string, string>();
  function defs(name: string, definition?: CrsInput | null) {
    if (definition === null) titles.delete(name);
    else if (registered(name)) return { title: name };
    else if (definition !== undefined) titles.set(name, projectionOnDemand(read(definition)).getCode());
    return titles.has(name) ? { title: titles.get(name) } : undefined;
  }
  return { defs } as unknown as Parameters<typeof proj4Hooks.register>[0];
}

/** Registers the code. The text is for a real proj4, if the program has registered one. */
async function answer(code: string, crs: Crs, { toWkt }: Texts): Promise<string> {
  projectionOnDemand(crs, shortCodeOf(code));
  if (!registered(code)) projectionOnDemand(crs, code);
  try {
    return await toWkt(crs);
  } catch {
    // WKT 1 is what every proj4 reads, but it cannot express every CRS.
    return toWkt(crs, 'wkt2');
  }
}

export function installLookup(resolveCrs: Resolve, texts: Texts, { GeoTIFF }: ResolveProjectionsOptions = {}): void {
  if (typeof resolveCrs !== 'function') invalidArgument("The first argument is resolveCrs, from 'prjkit/resolve'");
  if (GeoTIFF !== undefined) {
    if (typeof GeoTIFF?.prototype?.determineProjection !== 'function')
      invalidArgument("GeoTIFF must be the class from 'ol/source/GeoTIFF.js'");
    readGeoKeysWith(GeoTIFF, async (keys) => projectionOnDemand(await resolveCrs(keys)));
  }
  if (!proj4Hooks.isRegistered()) proj4Hooks.register(proj4StandIn(texts));
  const lookUp = async (code: string) => answer(code, await resolveCrs(code), texts);
  // Older versions look up only EPSG's codes.
  const setCodeLookup = Reflect.get(proj4Hooks, 'setProjectionCodeLookup') as
    typeof proj4Hooks.setProjectionCodeLookup | undefined;
  if (setCodeLookup) setCodeLookup(lookUp);
  else proj4Hooks.setEPSGLookup((number) => lookUp(`EPSG:${number}`));
}

// Which family holds each code. This state shares the lifetime of OpenLayers' own registry, which is global too.
import { get, type Projection } from 'ol/proj.js';
import { asCrs, type Crs } from '../../../src/running.js';
import type { Family } from './family.js';

export const holders = new Map<string, Family>();

const identityOf = (projection: Projection | null | undefined) => projection && Reflect.get(projection, 'identity');

/** Undefined too where something else has since taken the code, or has cleared the registry. */
export function holderOf(code: string): Family | undefined {
  const family = holders.get(code);
  return family && identityOf(get(code)) === identityOf(family.projections.get(code)) ? family : undefined;
}

/** The registry is a plain object, so `get('constructor')` finds something too, and a UTM code a new object each time. */
export function registered(code: string): Projection | undefined {
  const found = get(code);
  return typeof found?.getCode === 'function' && found === get(code) ? found : undefined;
}

/** Of projections that OpenLayers has of its own. Its CRS is read on first use, since most are never asked for. */
export function builtInFamily(codes: readonly string[]): Family {
  const [code] = codes;
  const found = codes.flatMap((one) => (get(one) ? [[one, get(one)!] as const] : []));
  let crs: Crs | undefined;
  return {
    code,
    extent: (get(code)?.getExtent() ?? undefined) as Family['extent'],
    projections: new Map(found),
    get crs() {
      return (crs ??= asCrs(code));
    },
  };
}

let zones: Map<string, Family> | undefined;

/** Recent versions make up a projection, with no extent and a short series, for any WGS 84 UTM code. */
export function utmZones(): ReadonlyMap<string, Family> {
  zones ??= new Map(
    [32601, 32701]
      .flatMap((first) => Array.from({ length: 60 }, (_, k) => `EPSG:${first + k}`))
      .map((code) => [code, builtInFamily([code])]),
  );
  return zones;
}

/** Not made here. */
export const isStock = (projection: Projection) => !identityOf(projection);

// The projections that OpenLayers has of its own.
import { get, type Projection } from 'ol/proj.js';
import { parseCrs, type Crs } from '../../src/index.js';
import type { Family } from './pairs.js';

const DEFINITIONS = 'http://www.opengis.net/def/crs/';
const GML = 'http://www.opengis.net/gml/srs/epsg.xml#';

/** Spellings of a code that servers use and OpenLayers does not resolve. It resolves EPSG's URNs itself. */
export function aliasesOf(code: string): string[] {
  const [, authority, id] = /^([A-Z]+):(\d+)$/.exec(code) ?? [];
  if (!id) return [];
  return [
    code.toLowerCase(),
    `${DEFINITIONS}${authority}/0/${id}`,
    authority === 'EPSG' ? GML + id : `urn:ogc:def:crs:${authority}::${id}`,
  ];
}

const GEOGRAPHIC = [
  'EPSG:4326',
  'CRS:84',
  'urn:ogc:def:crs:OGC:1.3:CRS84',
  'urn:ogc:def:crs:OGC:2:84',
  `${DEFINITIONS}OGC/1.3/CRS84`,
];
const MERCATOR = ['EPSG:3857', 'EPSG:102100', 'EPSG:102113', 'EPSG:900913'];

/** Its CRS is read on first use, since most of these pairs are never asked for. */
function family(definition: string, codes: string[]): Family {
  let crs: Crs | undefined;
  return {
    projections: codes.map((code) => get(code)).filter((projection) => projection !== null),
    get crs() {
      return (crs ??= parseCrs(definition));
    },
  };
}

export function builtInFamilies(): Family[] {
  return [GEOGRAPHIC, MERCATOR].map((codes) => family(codes[0], [...codes, ...aliasesOf(codes[0]).slice(1)]));
}

/** Recent versions make up a projection, with no extent and a short series, for any WGS 84 UTM code. */
export function madeUpUtm(): Family[] {
  const families: Family[] = [];
  for (let zone = 1; zone <= 60; zone++) {
    const definition = `+proj=utm +zone=${zone} +datum=WGS84`;
    families.push(
      family(definition, [`EPSG:${32600 + zone}`]),
      family(`${definition} +south`, [`EPSG:${32700 + zone}`]),
    );
  }
  return families.filter(({ projections }) => projections.length);
}

/** The registry is a plain object, so `get('constructor')` finds something too. */
export function registered(code: string): Projection | undefined {
  const found = get(code);
  return typeof found?.getCode === 'function' && found === get(code) ? found : undefined;
}

// The ways in which servers and formats write a code, and which OpenLayers does not resolve by itself.

const DEFINITIONS = 'www.opengis.net/def/crs/';
const GML = 'www.opengis.net/gml/srs/epsg.xml#';
/** EPSG keeps its codes below this, and Esri numbers its own CRSs above it. */
const FIRST_ESRI_NUMBER = 32768;

/** Other spellings of the same authority's code. OpenLayers resolves EPSG's URNs itself. */
export function aliasesOf(code: string): string[] {
  const [, authority, id] = /^([A-Z]+):(\d+)$/.exec(code) ?? /^(IGNF):([\w.]+)$/.exec(code) ?? [];
  if (!id) return [];
  const paths = [`${DEFINITIONS}${authority}/0/${id}`, ...(authority === 'EPSG' ? [GML + id] : [])];
  return [
    code.toLowerCase(),
    ...paths.flatMap((path) => [`http://${path}`, `https://${path}`]),
    ...(authority === 'EPSG' ? [] : [`urn:ogc:def:crs:${authority}::${id}`]),
  ];
}

/** `EPSG:3413` for any URN or URL of it, or for its lower case. Any other code stays as it is. */
export function shortCodeOf(code: string): string {
  const [, authority, id] = /(?:^|[:/])(EPSG|ESRI|IGNF)(?::[\d.]*:|\/[\d.]+\/|\.xml#|:)([\w.]+)$/i.exec(code) ?? [];
  return id ? `${authority.toUpperCase()}:${id}` : code;
}

/** OpenLayers' EsriJSON puts `EPSG:` before every wkid, Esri's own included. */
export function esriJsonSpellingsOf(code: string): string[] {
  const number = Number(/^ESRI:(\d+)$/.exec(code)?.[1]);
  return number >= FIRST_ESRI_NUMBER ? [`EPSG:${number}`] : [];
}

/** This URL dates from before axis orders were heeded, and always means x then y. */
export const meansEastingFirst = (code: string) => code.includes(GML);

export const GEOGRAPHIC_CODES = [
  'EPSG:4326',
  ...aliasesOf('EPSG:4326'),
  'CRS:84',
  'OGC:CRS84',
  'urn:ogc:def:crs:OGC:1.3:CRS84',
  'urn:ogc:def:crs:OGC::CRS84',
  'urn:ogc:def:crs:OGC:2:84',
  ...['http', 'https'].flatMap((scheme) => ['1.3', '0'].map((v) => `${scheme}://${DEFINITIONS}OGC/${v}/CRS84`)),
];

export const MERCATOR_CODES = ['EPSG:3857', ...aliasesOf('EPSG:3857'), 'EPSG:102100', 'EPSG:102113', 'EPSG:900913'];

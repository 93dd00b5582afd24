// GeoJSON's `crs` member. RFC 7946 dropped it, but ogr2ogr and GeoServer write it on the collection, and PostGIS on each
// geometry, for anything but WGS 84.
import { quote, refuse } from '../definition/errors.js';

/** Any object of GeoJSON that has been checked, as far as it speaks of a CRS. */
interface Holder {
  type?: unknown;
  crs?: string | { type?: unknown; properties?: Record<string, unknown> | null } | null;
  coordRefSys?: unknown;
  place?: Holder | null;
  features?: Holder[];
  geometries?: Holder[];
  geometry?: Holder | null;
  coordinates?: unknown[];
}

/** What the members of some GeoJSON say. */
export interface CrsMembers {
  /** Such as `EPSG:27572` where it is a code, however that is spelt. */
  name?: string;
  /** It is JSON-FG, whose features have a `place` in another CRS beside their `geometry`. */
  hasPlaces: boolean;
}

/** An authority and a number, as a URN, either kind of OGC URL, or plain. */
const CODE = /\b(EPSG|ESRI|IGNF)(?::[\d.]*:|\/[\d.]+\/|\.xml#|[:/])(\w+)\/?$/i;
const CRS84 = /CRS:?84h?\]?$/i;
const SYNONYMS = new Map([
  ['EPSG:4326', 'CRS:84'],
  ['EPSG:900913', 'EPSG:3857'],
  ['EPSG:102100', 'EPSG:3857'],
  ['ESRI:102100', 'EPSG:3857'],
]);

function textOf(member: Holder['crs']): unknown {
  if (typeof member === 'string') return member;
  const { code, name, urn, href } = member?.properties ?? {};
  return code ? `${member!.type}:${code}` : (name ?? urn ?? href);
}

function nameOf(text: string): string {
  if (text.length > 200) return text;
  if (CRS84.test(text)) return 'CRS:84';
  const [, authority, number] = CODE.exec(text) ?? [];
  const name = authority ? `${authority.toUpperCase()}:${number}` : text;
  return SYNONYMS.get(name) ?? name;
}

/**
 * Reads the members at every level of some GeoJSON, or of a list of it, and refuses them if they differ. A geometry that
 * no member applies to is in CRS:84, unless the caller has been told the CRS.
 */
export function readCrsMembers(geojson: object, isCrsKnown: boolean): CrsMembers {
  const found: CrsMembers = { hasPlaces: false };
  let lastText: unknown;
  let hasBareGeometry = false;

  function meet(name: string): void {
    if ((found.name ??= name) === name) return;
    refuse(
      'invalid-value',
      `The GeoJSON's parts are in different CRSs, ${quote(found.name)} and ${quote(name)}. ` +
        'Take the features of each CRS by themselves',
    );
  }

  function visit(holder: Holder | null | undefined, isCovered: boolean): void {
    if (!holder) return;
    const text = holder.crs && textOf(holder.crs);
    if (text && typeof text === 'string') {
      if (text !== lastText) meet(nameOf(text));
      [lastText, isCovered] = [text, true];
    }
    if (!isCovered && holder.coordinates?.length) hasBareGeometry = true;
    const system = holder.coordRefSys ?? holder.place?.coordRefSys;
    if (system && !(typeof system === 'string' && CRS84.test(system))) found.hasPlaces = true;
    if (holder.type === 'Feature') visit(holder.geometry, isCovered);
    else if (holder.type === 'FeatureCollection') for (const one of holder.features!) visit(one, isCovered);
    else if (holder.type === 'GeometryCollection') for (const one of holder.geometries!) visit(one, isCovered);
  }

  for (const holder of [geojson].flat(Infinity)) visit(holder, false);
  if (found.name && hasBareGeometry && !isCrsKnown) meet('CRS:84');
  return found;
}

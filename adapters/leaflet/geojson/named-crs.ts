// GeoJSON's `crs` member. RFC 7946 dropped it, but ogr2ogr, GeoServer and PostGIS write it for anything but WGS 84.
import type { CRS } from 'leaflet';
import { CrsError, type Crs } from '../../../src/running.js';
import { northUpCode } from '../../shared/codes.js';
import { planeOf } from '../crs/map-plane.js';

interface Holder {
  crs?: { type?: unknown; properties?: { name?: unknown; code?: unknown; href?: unknown } | null } | null;
}

/** An authority and a number, as a URN, either kind of OGC URL, or plain. */
const CODE = /\b(EPSG|ESRI|IGNF)(?::[\d.]*:|\/[\d.]+\/|\.xml#|[:/])(\w+)\/?$/i;

/** What the first `crs` member among some objects names, as `EPSG:27572` where it is a code. */
export function crsNameIn(objects: unknown[]): string | undefined {
  const { type, properties } = (objects as (Holder | undefined)[]).find((object) => object?.crs)?.crs ?? {};
  const name = properties?.code ? `${type}:${properties.code}` : (properties?.name ?? properties?.href);
  if (typeof name !== 'string' || !name) return undefined;
  const [, authority, number] = CODE.exec(name.slice(0, 200)) ?? [];
  return authority ? `${authority.toUpperCase()}:${number}` : name;
}

export function crsIfKnown(name: string, read: (name: string) => Crs): Crs | undefined {
  try {
    return read(name);
  } catch (error) {
    if (error instanceof CrsError) return undefined;
    throw error;
  }
}

/** The map's CRS, if that is what the name stands for. */
export function mapCrsNamed(name: string, leafletCrs: CRS): Crs | undefined {
  const { native } = planeOf(leafletCrs);
  return [name, northUpCode(name)].includes(leafletCrs.code!) || name === native.code ? native : undefined;
}

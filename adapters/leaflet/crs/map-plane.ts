// The flat map under a Leaflet CRS: x to the east and y to the north, in the CRS's unit.
import type { CRS, Transformation } from 'leaflet';
import { asCrs, createTransform, worldMercator, type Crs, type Extent, type Transform } from '../../../src/running.js';
import { invalidArgument } from '../../shared/arguments.js';
import { L } from '../leaflet.js';

export interface Plane {
  /** Tells one plane from another, where `===` would be misled by a Proxy. */
  readonly id: number;
  /** Turned north up, if it had westings or southings. */
  readonly crs: Crs;
  /** As it was given. */
  readonly native: Crs;
  readonly isTurned: boolean;
  /** Under one of Leaflet's own CRSs, which does its own projecting. */
  readonly isStock: boolean;
  readonly extent: Extent;
  readonly northingFirst: boolean;
  /** From WGS 84; NaN where a point fails. */
  readonly exact: Transform;
}

/** The key under which a CRS's projection object holds its plane, so that a copy or a Proxy of the CRS has it too. */
export const PLANE = Symbol('plane');

/** What @types/leaflet leaves out of a CRS. */
interface CrsParts {
  projection?: { [PLANE]?: Plane };
  transformation: Transformation;
}

const partsOf = (leafletCrs: CRS) => leafletCrs as CRS & CrsParts;

let planeCount = 0;

/** Frozen, which also keeps Vue from watching it. */
export function createPlane(parts: Omit<Plane, 'id' | 'exact'>): Plane {
  return Object.freeze({ ...parts, id: ++planeCount, exact: createTransform('CRS:84', parts.crs) });
}

const STOCK_CODES = new Map([
  ['EPSG:3857', 'EPSG:3857'],
  ['EPSG:900913', 'EPSG:3857'],
  ['EPSG:4326', 'EPSG:4326'],
  ['EPSG:3395', 'EPSG:3395'],
]);
const stockPlanes = new Map<string, Plane>();

function stockPlane(code = ''): Plane | undefined {
  const stockCode = STOCK_CODES.get(code);
  if (!stockCode) return undefined;
  if (!stockPlanes.has(stockCode)) {
    const crs = stockCode === 'EPSG:3395' ? worldMercator() : asCrs(stockCode);
    const { extent, northingFirst } = crs;
    stockPlanes.set(
      stockCode,
      createPlane({ crs, native: crs, isTurned: false, isStock: true, extent, northingFirst }),
    );
  }
  return stockPlanes.get(stockCode);
}

/** The plane under a CRS from `toLeafletCrs` or one of Leaflet's own on the Earth. Any other has none. */
export function findPlane(leafletCrs: CRS): Plane | undefined {
  return partsOf(leafletCrs)?.projection?.[PLANE] ?? stockPlane(leafletCrs?.code);
}

export function planeOf(leafletCrs: CRS): Plane {
  return findPlane(leafletCrs) ?? invalidArgument(whyNoPlane(leafletCrs));
}

function whyNoPlane(given: unknown): string {
  const isCore = typeof given === 'object' && given !== null && 'datumShift' in given;
  return isCore || typeof given === 'string'
    ? `Leaflet cannot use ${isCore ? 'a Crs' : 'a text'} as it is: give it toLeafletCrs(crs), from 'prjkit/leaflet'`
    : "The map's CRS must come from toLeafletCrs, or be Leaflet's EPSG3857, EPSG3395 or EPSG4326";
}

/** Whether two CRSs stand on the very same plane. Two calls of `toLeafletCrs` make two planes. */
export function sharePlane(one: CRS, other: CRS): boolean {
  return planeOf(one).id === planeOf(other).id;
}

/** Whether a box of a map in one CRS is a box in the other too. */
export function haveSameCoordinates(one: CRS, other: CRS): boolean {
  const [plane, otherPlane] = [findPlane(one), findPlane(other)];
  if (!plane || !otherPlane) return one.code === other.code;
  return plane.id === otherPlane.id || plane.crs.equals(otherPlane.crs);
}

export function transformationOf(leafletCrs: CRS): Transformation {
  return partsOf(leafletCrs).transformation;
}

/** Pixels per unit of the plane when `scale` gives 1: one in our CRSs, but Leaflet's own count in widths of the world. */
function unitScale(leafletCrs: CRS): number {
  if (!planeOf(leafletCrs).isStock) return 1;
  const [, , halfWidth] = planeOf(leafletCrs).extent;
  const [middle, edge] = [0, halfWidth].map((x) => transformationOf(leafletCrs).transform(new L.Point(x, 0), 1).x);
  return (edge - middle) / halfWidth;
}

/** Units of the plane per pixel at a zoom. */
export function resolutionAt(leafletCrs: CRS, zoom: number): number {
  return 1 / (leafletCrs.scale(zoom) * unitScale(leafletCrs));
}

/** The zoom, not rounded, at which a pixel is so many units of the plane. */
export function zoomFor(leafletCrs: CRS, resolution: number): number {
  return leafletCrs.zoom(1 / (resolution * unitScale(leafletCrs)));
}

// proj4's deprecated `Point`, and the members that it has from the mgrs package.
import { CrsError } from '../../src/index.js';
import type { TemplateCoordinates } from './types.js';

function noMgrs(): never {
  throw new CrsError(
    'unsupported',
    'MGRS is a package of its own: import mgrs, and call Object.assign(proj4.mgrs, mgrs)',
  );
}

/** The members of proj4's `mgrs`, each of which throws until the program puts those of the mgrs package there. */
export interface Mgrs {
  forward(lonLat: [number, number], accuracy?: number): string;
  inverse(reference: string): [number, number, number, number];
  toPoint(reference: string): [number, number];
}

export const mgrs: Mgrs = { forward: noMgrs, inverse: noMgrs, toPoint: noMgrs };

export interface Point {
  x: number;
  y: number;
  z: number;
  toMGRS(accuracy?: number): string;
}

export interface PointConstructor {
  (x: number | string | TemplateCoordinates, y?: number, z?: number): Point;
  new (x: number | string | TemplateCoordinates, y?: number, z?: number): Point;
  prototype: Point;
  fromMGRS(reference: string): Point;
}

function ordinatesOf(first: number | string | TemplateCoordinates, ...rest: (number | undefined)[]) {
  if (Array.isArray(first)) return first;
  if (typeof first === 'object') return [first.x, first.y, first.z];
  return typeof first === 'string' && rest[0] === undefined ? first.split(',').map(parseFloat) : [first, ...rest];
}

export const Point = function (...input: Parameters<typeof ordinatesOf>) {
  const [x, y, z] = ordinatesOf(...input);
  return Object.assign(Object.create(Point.prototype), { x, y, z: z || 0 });
} as PointConstructor;

Point.fromMGRS = (reference) => Point(mgrs.toPoint(reference));
Point.prototype.toMGRS = function (accuracy) {
  return mgrs.forward([this.x, this.y], accuracy);
};

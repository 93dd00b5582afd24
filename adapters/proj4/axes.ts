// In proj4 a point is east then north, and the axes that a text declares count only on request.
import type { Crs } from '../../src/index.js';

/** To proj4, a South or West Orientated method is a matter of axes too. */
const DECLARED_AXES = /\bAXIS\s*[[(]|"axis"\s*:|(South|West).Orientated/i;

/** Esri's way to say South Orientated. As a parameter, it always counts. */
const NEGATIVE_SCALE = /"scale.factor[^"]{0,40}"\s*,\s*("value"\s*:\s*)?-/i;

/** With neither axes nor Esri's parameters for them, PROJ too takes Krovak to be east and north, whatever its code. */
const isBareKrovak = (text: string) => /PROJECTION\s*\[\s*"Krovak/i.test(text) && !/"X_Scale"/i.test(text);

/** The CRS of a text, with the signs that proj4 gives when axes are not enforced. */
export function asInProj4(crs: Crs, text: string): Crs {
  const isTurnedByAxes = (DECLARED_AXES.test(text) && !NEGATIVE_SCALE.test(text)) || isBareKrovak(text);
  return isTurnedByAxes ? crs.northUp() : crs;
}

/** The `axis` field of a text, as in `neu`. */
export function axisOf(crs: Crs, text: string): string | undefined {
  if (!DECLARED_AXES.test(text)) return undefined;
  if (NEGATIVE_SCALE.test(text)) return 'enu';
  const [x, y] = crs.directions.map((direction) => direction[0]);
  return crs.northingFirst ? `${y}${x}u` : `${x}${y}u`;
}

/** For each letter of `axis`, the ordinate that it is of east, north and up, and its sign. */
const AXES: Record<string, { at: number; sign: number }> = {
  e: { at: 0, sign: 1 },
  w: { at: 0, sign: -1 },
  n: { at: 1, sign: 1 },
  s: { at: 1, sign: -1 },
  u: { at: 2, sign: 1 },
  d: { at: 2, sign: -1 },
};

export const checkedAxis = (axis: unknown) => (typeof axis === 'string' && /^[ewnsud]{3}$/.test(axis) ? axis : 'enu');

export function fromDeclared(axis: string, point: number[]): number[] {
  if (axis === 'enu') return point;
  const result = point.map(() => NaN);
  point.forEach((value, k) => (result[AXES[axis[k]].at] = AXES[axis[k]].sign * value));
  return result;
}

export function toDeclared(axis: string, point: number[]): number[] {
  if (axis === 'enu') return point;
  return point.map((_, k) => AXES[axis[k]].sign * point[AXES[axis[k]].at]);
}

import type { Datum, Vertical } from '../../definition/definition.js';
import { quote, refuse } from '../../definition/errors.js';
import { simplify } from '../../definition/names.js';
import { METRE, type Unit } from '../../definition/units.js';
import { readCoordinateSystem } from './axes.js';
import * as wkt from './nodes.js';
import type { Node } from './syntax.js';

/** VERT_DATUM's types, from 2000 up. 2004 is a normal height, which has no name of its own here. */
export const VERTICAL_TYPES = [
  'other',
  'orthometric',
  'ellipsoidal',
  'barometric',
  'other',
  'geoidal',
  'depth',
] as const;

export function ellipsoidalHeight(
  { name, code }: Datum,
  unit: Unit = METRE,
  direction: 'up' | 'down' = 'up',
): Vertical {
  return { name: 'Ellipsoidal height', datum: { name, code }, type: 'ellipsoidal', unit, direction };
}

export function readVertical(node: Node): Vertical {
  const datum = wkt.required(node, wkt.VERTICAL_DATUM);
  const { height, unit } = readCoordinateSystem(node, false);
  // Esri marks a height above the ellipsoid by giving a geodetic datum.
  const type =
    datum.keyword === 'DATUM' ? 'ellipsoidal' : VERTICAL_TYPES[(wkt.numbers(datum, 1, 0, 1)[0] ?? 2005) - 2000];
  let direction = height?.direction ?? (type === 'depth' ? 'down' : 'up');
  for (const parameter of wkt.children(node, 'PARAMETER')) {
    const [value] = wkt.numbers(parameter, 1, 1);
    if (simplify(wkt.nameOf(parameter)) === 'direction') direction = value < 0 ? 'down' : 'up';
    else if (value)
      refuse('unknown-parameter', `The vertical parameter ${quote(wkt.nameOf(parameter))} is not supported`, parameter);
  }
  return {
    name: wkt.nameOf(node),
    code: wkt.codeOf(node),
    datum: { name: wkt.nameOf(datum), code: wkt.codeOf(datum) },
    type: type ?? 'other',
    unit: height?.unit ?? unit ?? METRE,
    direction,
  };
}

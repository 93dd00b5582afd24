// Shapes for saving: each position is converted, and none is added or left out.
import type { ResolvedCrs } from '../../crs/crs.js';
import { refuse } from '../../definition/errors.js';
import { createTransform } from '../transform.js';
import { isFinitePosition, type Position } from './positions.js';
import type { Shapes } from './shapes.js';

export function verticesBetween(from: ResolvedCrs, to: ResolvedCrs): Shapes {
  const { forward } = createTransform(from, to);

  function convert(position: Position): Position {
    // GeoJSON lets an empty point have no numbers.
    if (!position.length) return [];
    const image = forward(position);
    // JSON would write NaN as null, and the file would be damaged without a word.
    if (isFinitePosition(image)) return image;
    refuse('invalid-value', `The position ${position[0]}, ${position[1]} has no coordinates in the target CRS`);
  }

  return {
    point: (position) => [convert(position)],
    line: (line) => [line.map(convert)],
    polygon: (rings) => [rings.map((ring) => ring.map(convert))],
  };
}

// The transformation of a BOUNDCRS, which is WKT 2's TOWGS84.
import { findDatum } from '../../datums/table.js';
import type { Definition, StatedShift } from '../../definition/definition.js';
import { quote, refuse, type Warn } from '../../definition/errors.js';
import { simplify } from '../../definition/names.js';
import { ARC_SECOND } from '../../math/angles.js';
import { checkedShift } from './datum.js';
import * as wkt from './nodes.js';
import type { Node } from './syntax.js';

const PARAMETERS = [
  ...['translation', 'rotation'].flatMap((kind) => [...'xyz'].map((axis) => `${axis}axis${kind}`)),
  'scaledifference',
  ...[1, 2, 3].map((k) => `ordinate${k}ofevaluationpoint`),
];

export function readBoundShift(bound: Node, target: Definition, warn: Warn): StatedShift | undefined {
  const operation = wkt.required(bound, 'ABRIDGEDTRANSFORMATION');
  const methodName = wkt.nameOf(wkt.required(operation, wkt.METHOD));
  const method = simplify(methodName);
  const [file] = wkt.children(operation, 'PARAMETERFILE');
  if (file) return { grids: file.values[1] || methodName };
  const isHelmert = /^(geocentrictranslation|positionvector|coordinateframe|molodenskybadekas)/.test(method);
  const onward = findDatum(target.datum, target)?.shifts[0];
  if (!isHelmert || !onward || onward.toWgs84.some(Boolean)) {
    warn(
      'ignored',
      `The transformation to ${quote(target.name)} by ${quote(methodName)} is no Helmert shift to WGS 84`,
    );
    return undefined;
  }

  const values = PARAMETERS.map(() => 0);
  for (const node of wkt.children(operation, 'PARAMETER')) {
    const k = PARAMETERS.indexOf(simplify(wkt.nameOf(node)));
    const [value] = wkt.numbers(node, 1, 1);
    const factor = wkt.unitOf(node)?.factor;
    if (k < 0 && value)
      refuse('unknown-parameter', `The shift parameter ${quote(wkt.nameOf(node))} is not known`, node);
    // Without a unit the scale is a ratio, though some write parts per million.
    if (k === 6) values[k] = factor ? value * factor * 1e6 : Math.abs(value - 1) < 1e-3 ? (value - 1) * 1e6 : value;
    else if (k >= 3 && k < 6) values[k] = factor ? (value * factor) / ARC_SECOND : value;
    else if (k >= 0) values[k] = value * (factor ?? 1);
  }
  const sign = /^coordinateframe|^molodenskybadekas(?!pv)/.test(method) ? -1 : 1;
  const rotations = values.slice(3, 6).map((seconds) => sign * seconds);
  const [rx, ry, rz] = rotations.map((seconds) => seconds * ARC_SECOND);
  const [s, x, y, z] = [values[6] * 1e-6, ...values.slice(7)];
  // Molodensky-Badekas turns and scales about a point, which comes to another translation.
  const drift = [s * x - rz * y + ry * z, rz * x + s * y - rx * z, rx * y - ry * x + s * z];
  const shift = [...drift.map((metres, k) => values[k] - metres), ...rotations, values[6]];
  const accuracy = wkt.child(operation, 'OPERATIONACCURACY');
  return {
    toWgs84: checkedShift(
      shift.map((value) => Number(value.toFixed(9))),
      operation,
    ),
    accuracy: accuracy && wkt.numbers(accuracy, 0, 1)[0],
  };
}

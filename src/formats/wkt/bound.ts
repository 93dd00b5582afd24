// The transformation of a BOUNDCRS, which is WKT 2's TOWGS84.
import { findDatum } from '../../datums/table/table.js';
import type { Definition, StatedShift } from '../../definition/definition.js';
import { quote, refuse, type Warn } from '../../definition/errors.js';
import { simplify } from '../../definition/names.js';
import { ARC_SECOND } from '../../math/angles.js';
import { checkedShift, partsPerMillion } from './datum.js';
import * as wkt from './nodes.js';
import type { Node } from './syntax.js';

/** By EPSG's simplified names. The last three are the point that Molodensky-Badekas turns and scales about. */
const PARAMETERS = {
  xaxistranslation: 'tx',
  yaxistranslation: 'ty',
  zaxistranslation: 'tz',
  xaxisrotation: 'rx',
  yaxisrotation: 'ry',
  zaxisrotation: 'rz',
  scaledifference: 'ds',
  ordinate1ofevaluationpoint: 'xp',
  ordinate2ofevaluationpoint: 'yp',
  ordinate3ofevaluationpoint: 'zp',
} as const;

/** In metres, arc-seconds and parts per million. */
type Helmert = Record<(typeof PARAMETERS)[keyof typeof PARAMETERS], number>;

/** In an abridged transformation the units are fixed, though PROJJSON states them. */
function readValue(node: Node, symbol: keyof Helmert): number {
  const [value] = wkt.numbers(node, 1, 1);
  const factor = wkt.unitOf(node)?.factor;
  if (symbol === 'ds') return factor ? value * factor * 1e6 : partsPerMillion(value);
  if (factor === undefined) return value;
  return symbol.startsWith('r') ? (value * factor) / ARC_SECOND : value * factor;
}

function readHelmert(operation: Node): Helmert {
  const helmert: Helmert = { tx: 0, ty: 0, tz: 0, rx: 0, ry: 0, rz: 0, ds: 0, xp: 0, yp: 0, zp: 0 };
  for (const node of wkt.children(operation, 'PARAMETER')) {
    const name = simplify(wkt.nameOf(node));
    if (Object.hasOwn(PARAMETERS, name)) {
      const symbol = PARAMETERS[name as keyof typeof PARAMETERS];
      helmert[symbol] = readValue(node, symbol);
    } else if (wkt.numbers(node, 1, 1)[0]) {
      refuse('unknown-parameter', `The shift parameter ${quote(wkt.nameOf(node))} is not known`, node);
    }
  }
  return helmert;
}

/** TOWGS84's seven values. `sign` is −1 for a method whose rotations turn the frame rather than the point. */
function toPositionVector({ tx, ty, tz, ds, xp, yp, zp, ...turn }: Helmert, sign: number): number[] {
  const rotations = [sign * turn.rx, sign * turn.ry, sign * turn.rz];
  const [rx, ry, rz] = rotations.map((seconds) => seconds * ARC_SECOND);
  const scale = ds * 1e-6;
  // Turning and scaling about a point comes to another translation.
  const translations = [
    tx - (scale * xp - rz * yp + ry * zp),
    ty - (rz * xp + scale * yp - rx * zp),
    tz - (rx * yp - ry * xp + scale * zp),
  ];
  return [...translations, ...rotations, ds].map((value) => Number(value.toFixed(9)));
}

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

  const sign = /^coordinateframe|^molodenskybadekas(?!pv)/.test(method) ? -1 : 1;
  const accuracy = wkt.child(operation, 'OPERATIONACCURACY');
  return {
    toWgs84: checkedShift(toPositionVector(readHelmert(operation), sign), operation),
    accuracy: accuracy && wkt.numbers(accuracy, 0, 1)[0],
  };
}

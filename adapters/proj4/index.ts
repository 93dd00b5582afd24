import { convertOrdinates, convertPoint, legOf, pointConverter, toPoint } from './convert.js';
import { defs, type Defs } from './defs.js';
import { nadgrid, type Nadgrid } from './grids.js';
import { mgrs, Point, type Mgrs, type PointConstructor } from './point.js';
import { asProj, endOf, Proj, sideOf, type ProjConstructor } from './projection.js';
import type * as types from './types.js';
import type { Converter, InterfaceCoordinates, Projection, ProjectionInput, TemplateCoordinates } from './types.js';
import { hooks, type WarningHook } from './warnings.js';

export type {
  Converter,
  DatumDefinition,
  InterfaceCoordinates,
  ProjectionDefinition,
  TemplateCoordinates,
} from './types.js';

/** The interface of proj4 2.23. */
export interface Proj4 {
  (to: ProjectionInput): Converter;
  (from: ProjectionInput, to: ProjectionInput): Converter;
  <T extends TemplateCoordinates>(to: ProjectionInput, point: T): T;
  <T extends TemplateCoordinates>(from: ProjectionInput, to: ProjectionInput, point: T): T;
  defs: Defs;
  nadgrid: Nadgrid;
  Proj: ProjConstructor;
  WGS84: Projection;
  /**
   * Gives an object whose z, if it has one, is converted too. A point that fails is NaN, undefined or null, as it is in
   * proj4, whose type leaves null out as this one does.
   */
  transform(
    from: ProjectionInput,
    to: ProjectionInput,
    point: TemplateCoordinates,
    enforceAxis?: boolean,
  ): InterfaceCoordinates | undefined;
  toPoint(array: number[]): InterfaceCoordinates;
  Point: PointConstructor;
  mgrs: Mgrs;
  defaultDatum: string;
  /** That of proj4, whose interface this is. */
  version: string;
  /** By default each warning goes to the console once. With `null`, none does. */
  onWarning: WarningHook | null;
  /** The function itself, for programs that call `require('proj4').default`. */
  default: Proj4;
}

/** The source of a call that names none. It stays as it is, whatever a program does to `defs` or to `proj4.WGS84`. */
const fromWgs84 = sideOf('WGS84');

const isPoint = (value: unknown) =>
  typeof value === 'object' && (Array.isArray(value) || (value as InterfaceCoordinates | null)?.x !== undefined);

function converter(source: typeof fromWgs84, target: typeof fromWgs84): Converter {
  return { forward: pointConverter(source, target), inverse: pointConverter(target, source) };
}

function call(first: ProjectionInput, second?: ProjectionInput | TemplateCoordinates, third?: TemplateCoordinates) {
  if (second !== undefined && !isPoint(second)) {
    const to = second as ProjectionInput;
    return third ? convertPoint(legOf(endOf(first), endOf(to)), third) : converter(sideOf(first), sideOf(to));
  }
  const point = (second as TemplateCoordinates | undefined) ?? third;
  if (point) return convertPoint(legOf(fromWgs84(), endOf(first)), point);
  const oProj = asProj(first);
  const single = converter(fromWgs84, sideOf(oProj));
  single.oProj = oProj;
  return single;
}

const transform: Proj4['transform'] = (from, to, point, enforceAxis) => {
  const given = Array.isArray(point) ? toPoint(point) : point;
  const leg = legOf(endOf(from), endOf(to));
  const result = convertOrdinates(leg, given.x, given.y, given.z, enforceAxis);
  if (!result) return result as undefined;
  const converted: InterfaceCoordinates = { x: result[0], y: result[1] };
  if (given.z !== undefined || leg.to.system.special === 'geocent') converted.z = result[2];
  if (given.m !== undefined) converted.m = given.m;
  return converted;
};

/** proj4's interface on prjkit's engine. */
const proj4 = Object.assign(call, {
  defs,
  nadgrid,
  Proj,
  WGS84: Proj('WGS84'),
  transform,
  toPoint,
  Point,
  mgrs,
  defaultDatum: 'WGS84',
  version: '2.23.0',
}) as Proj4;

Object.defineProperty(proj4, 'default', { value: proj4, writable: true, configurable: true });
Object.defineProperty(proj4, 'onWarning', {
  enumerable: true,
  get: () => hooks.onWarning,
  set: (hook: WarningHook | null) => (hooks.onWarning = hook),
});

// eslint-disable-next-line @typescript-eslint/no-namespace -- Programs write `proj4.Converter`, as proj4's types allow.
declare namespace proj4 {
  type Converter = types.Converter;
  type DatumDefinition = types.DatumDefinition;
  type InterfaceCoordinates = types.InterfaceCoordinates;
  type ProjectionDefinition = types.ProjectionDefinition;
  type TemplateCoordinates = types.TemplateCoordinates;
}

export default proj4;

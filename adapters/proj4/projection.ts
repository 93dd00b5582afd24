// The object that proj4 calls a `Proj`, and the end of a conversion that any input stands for.
import { CrsError } from '../../src/index.js';
import { additions } from './additions.js';
import { checkedAxis } from './axes.js';
import type { End } from './convert.js';
import { definitionOf } from './input.js';
import { projections, type Projections } from './methods.js';
import { systemOf, type System } from './system.js';
import { changedFields, type Fields } from './terms.js';
import type { Converter, InterfaceCoordinates, Projection, ProjectionDefinition, ProjectionInput } from './types.js';

/** The fields that proj4 reads from a `Proj` for each point. A change to any other counts once `init` is called. */
type Live = Pick<Projection, 'over' | 'axis' | 'long0' | 'x0' | 'y0' | 'k0' | 'to_meter'>;

const liveFields = ({ over, axis, long0, x0, y0, k0, to_meter }: Live) => ({ over, axis, long0, x0, y0, k0, to_meter });

const isUnchanged = (now: Live, seen: Live) =>
  now.over === seen.over &&
  now.axis === seen.axis &&
  now.long0 === seen.long0 &&
  now.x0 === seen.x0 &&
  now.y0 === seen.y0 &&
  now.k0 === seen.k0 &&
  now.to_meter === seen.to_meter;

/** The key of a function that gives a `Proj`'s end as its fields are now. Unlike an object, a Proxy leaves it alone. */
const END = Symbol('end');
type Made = Projection & { [END]: (now: Made, derives?: boolean) => End };

function endOfDefinition(definition: ProjectionDefinition): End {
  return { system: systemOf(definition), axis: checkedAxis(definition.axis) };
}

/** The definition with what a program has set on a `Proj` since its fields were `pristine`. */
function edited(definition: ProjectionDefinition, pristine: Fields, now: Projection): ProjectionDefinition {
  const names = changedFields(pristine, { ...now });
  const changes = Object.fromEntries(names.map((name) => [name, (now as Projection & Fields)[name]]));
  const { x0, y0, long0, k0, axis } = now;
  // A UTM zone has no terms for its origin.
  const leavesZone = now.projName === 'utm' && ['x0', 'y0', 'long0', 'k0'].some((name) => name in changes);
  const unzoned = { projName: 'tmerc', zone: undefined, utmSouth: undefined, x0, y0, long0, k0 };
  return { ...definition, ...changes, ...(leavesZone && unzoned), axis };
}

function init(this: Made): void {
  this[END](this, true);
}

/** For each system, the members that all its `Proj`s start with. */
const templates = new WeakMap<System, Made>();

function bare(system: System, way: 'forward' | 'inverse') {
  return function (this: Partial<Made> | undefined, point: InterfaceCoordinates) {
    return (this?.[END]?.(this as Made).system ?? system).constants[way](point);
  };
}

function templateOf(system: System): Made {
  if (!templates.has(system)) {
    const { definition, constants, names, own, special } = system;
    const name = special === 'geocent' ? special : (definition as Projection).name;
    const ways = { forward: bare(system, 'forward'), inverse: bare(system, 'inverse') };
    // What each `Proj` sets for itself has its place here, so that a copy keeps its layout.
    const blanks = { title: undefined, axis: undefined, [END]: undefined };
    templates.set(system, {
      ...definition,
      ...constants,
      name,
      names,
      ...ways,
      ...own,
      init,
      ...blanks,
    } as unknown as Made);
  }
  return templates.get(system)!;
}

function projectionOf(definition: ProjectionDefinition): Projection {
  let end = endOfDefinition(definition);
  /** What the fields were last derived from. */
  let origin = end.system;
  const projection = { ...templateOf(origin) };
  projection.title = definition.title;
  projection.axis = end.axis;
  projection.datum = { ...projection.datum };

  let seen = liveFields(projection);
  function reread(now: Made, derives: boolean): void {
    end = endOfDefinition(edited(origin.definition, { ...templateOf(origin) }, now));
    if (derives) {
      origin = end.system;
      Object.assign(now, templateOf(origin), { title: now.title, axis: now.axis, [END]: now[END] });
    }
    seen = liveFields(now);
  }
  projection[END] = (now, derives = false) => {
    if (derives || !isUnchanged(now, seen) || end.system.edition !== additions.count) reread(now, derives);
    return end;
  };
  return Object.setPrototypeOf(projection, Proj.prototype);
}

/** The `Proj` that an input is, or that a converter has. */
function madeOf(input: ProjectionInput): Made | undefined {
  if (typeof input !== 'object' || !input) return undefined;
  const projection = ((input as Converter).oProj ?? input) as Partial<Made>;
  return projection[END] && (projection as Made);
}

export function endOf(input: ProjectionInput): End {
  const made = madeOf(input);
  return made ? made[END](made) : endOfDefinition(definitionOf(input as ProjectionDefinition));
}

/** The end of a converter. It follows a `Proj` as that is changed, and keeps any other input as it is now. */
export function sideOf(input: ProjectionInput): () => End {
  const made = madeOf(input);
  if (made) return () => made[END](made);
  const end = endOf(input);
  return () => end;
}

/** A `Proj` is given back as it is. */
export const asProj = (input: ProjectionInput) => madeOf(input) ?? Proj(input);

type Callback = (error?: string, instance?: Projection) => void;

/** Reads a CRS, with `new` or without. */
export interface ProjConstructor {
  (srsCode: ProjectionInput, callback?: Callback): Projection;
  new (srsCode: ProjectionInput, callback?: Callback): Projection;
  prototype: Projection;
  projections: Projections;
}

function definitionBehind(input: ProjectionInput): ProjectionDefinition {
  const made = madeOf(input);
  return made ? { ...made[END](made).system.definition, axis: made.axis } : definitionOf(input as ProjectionDefinition);
}

export const Proj = function (srsCode: ProjectionInput, callback?: Callback) {
  let projection;
  try {
    projection = projectionOf(definitionBehind(srsCode));
  } catch (error) {
    if (!callback || !(error instanceof CrsError)) throw error;
    return callback(error.message);
  }
  callback?.(undefined, projection);
  return projection;
} as ProjConstructor;

Proj.projections = projections;

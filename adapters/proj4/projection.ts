// The object that proj4 calls a `Proj`, and the end of a conversion that any input stands for.
import { CrsError } from '../../src/index.js';
import { additions } from './additions.js';
import { checkedAxis } from './axes.js';
import type { End } from './convert.js';
import { definitionOf } from './input.js';
import { projections, type Projections } from './methods.js';
import { systemOf } from './system.js';
import { changedFields, type Fields } from './terms.js';
import type { Converter, Projection, ProjectionDefinition, ProjectionInput } from './types.js';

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
type Made = Projection & { [END]: (now: Projection) => End };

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

function projectionOf(definition: ProjectionDefinition): Projection {
  let end = endOfDefinition(definition);
  const { system } = end;
  const projection: Made = Object.assign(Object.create(Proj.prototype), definition, system.constants, system.own);
  projection.datum = { ...projection.datum };
  projection.axis = end.axis;
  projection.names = system.own?.names ?? system.names;
  if (system.special === 'geocent') projection.name = 'geocent';

  let seen = liveFields(projection);
  function reread(now: Projection): void {
    // The definition may have been changed since, and the system remembers how it was.
    end = endOfDefinition(edited(system.definition, { ...system.definition, ...system.constants, ...system.own }, now));
    seen = liveFields(now);
    if (!end.system.own)
      Object.assign(now, { forward: end.system.constants.forward, inverse: end.system.constants.inverse });
  }
  projection.init = function () {
    reread(this);
  };
  projection[END] = (now) => {
    if (!isUnchanged(now, seen) || end.system.edition !== additions.count) reread(now);
    return end;
  };
  return projection;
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

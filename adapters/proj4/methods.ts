// `Proj.projections`: the methods by name, and those that a program adds.
import { CrsError, parseCrs } from '../../src/index.js';
import { additions } from './additions.js';
import { bareProjection } from './constants.js';
import { namesOf, plainName } from './names.js';
import { termsOfFields } from './source.js';
import { textOf } from './terms.js';
import type { Method, Projection } from './types.js';

/** proj4's list of methods. */
export interface Projections {
  start(): void;
  /** A PROJ string that names this method from now on is converted by it. A WKT is always read by prjkit. */
  add(method: unknown, index?: number): void;
  /** Undefined for a name that is not known. proj4 types it as a `Projection`, and `register` asks for that. */
  get(name: string): Method & Projection;
}

const added = new Map<string, Method>();
const handedOut = new Map<string, Method>();

export const addedMethod = (name: string | undefined) => (name === undefined ? name : added.get(plainName(name)));

/** A method of a program's own may call a built-in one on its own `Proj`. */
function builtIn(projName: string, names: string[]): Method {
  const made = new WeakMap<object, Pick<Projection, 'forward' | 'inverse'>>();
  function on(projection: object) {
    if (!made.has(projection)) {
      const terms = termsOfFields({ ...projection, projName, title: undefined, nadgrids: undefined });
      made.set(projection, bareProjection(parseCrs(textOf(terms))));
    }
    return made.get(projection)!;
  }
  return {
    names,
    init() {
      made.delete(this);
    },
    forward(point) {
      return on(this).forward(point);
    },
    inverse(point) {
      return on(this).inverse(point);
    },
  };
}

function isOfTheCore(name: string): boolean {
  try {
    return Boolean(parseCrs(`+proj=${name.replace(/\W+/g, '_')}`));
  } catch (error) {
    // It may only lack a parameter.
    return (error as CrsError).code !== 'unknown-method';
  }
}

function get(name: string): Method | undefined {
  if (!name) return undefined;
  const own = addedMethod(name);
  if (own) return own;
  const names = namesOf(name) ?? (isOfTheCore(name) ? [name] : undefined);
  if (names && !handedOut.has(names[0])) handedOut.set(names[0], builtIn(name, names));
  return names && handedOut.get(names[0]);
}

function add(method: Method): void {
  if (!Array.isArray(method?.names)) throw new CrsError('invalid-argument', 'A method needs a list of its names');
  if (handedOut.get(method.names[0]) === method) return;
  for (const name of method.names) added.set(plainName(name), method);
  if (method.names.length) additions.count++;
}

export const projections = { start() {}, add, get } as Projections;

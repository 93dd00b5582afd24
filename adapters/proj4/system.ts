// A definition's fields, made into what the core converts.
import { CrsError, parseCrs, type Crs } from '../../src/index.js';
import { additions } from './additions.js';
import { asInProj4 } from './axes.js';
import { constantsOf, type Constants } from './constants.js';
import { sharedDefinition } from './describe.js';
import { gridListIn, type GridList } from './grids.js';
import { addedMethod } from './methods.js';
import { namesOf } from './names.js';
import { mendSlips } from './slips.js';
import { sourceOf } from './source.js';
import { geographicOf, readSpecial, specialOfTerms, type Special } from './special.js';
import { changedFields, FIELD_NAMES, textOf, type Fields, type Terms } from './terms.js';
import type { Method, ProjectionDefinition } from './types.js';
import { reporter, type Warning } from './warnings.js';

interface Reading {
  /** With x to the east and y to the north, unless it is the method itself that turns them. */
  readonly crs: Crs;
  readonly special: Special['kind'] | undefined;
  readonly gridList: GridList | undefined;
  readonly warnings: readonly Warning[];
}

export interface System extends Reading {
  /** A copy of the fields as they were read. */
  readonly definition: ProjectionDefinition;
  readonly names: string[];
  /** Of a special system's coordinates. */
  readonly metresPerUnit: number;
  readonly constants: Constants;
  /** A method of the program's own, with the fields that it works on. */
  readonly own: Method | undefined;
  /** The count of `additions` when it was built. */
  readonly edition: number;
  readonly warn: (warning: Warning) => void;
}

function read(text: string, special: Special | undefined): Reading {
  const gridList = gridListIn(text);
  const datumShift = gridList?.grids.length ? gridList.grids : undefined;
  const crs = parseCrs(special?.geographic ?? text, { datumShift });
  return { crs: asInProj4(crs, text), special: special?.kind, gridList, warnings: crs.warnings };
}

function readTerms(terms: Terms, isOwn: boolean): Reading {
  const attempt = () =>
    read(textOf(terms), isOwn ? { kind: 'own', geographic: geographicOf(terms) } : specialOfTerms(terms));
  try {
    return attempt();
  } catch (error) {
    const slips = error instanceof CrsError ? mendSlips(terms) : [];
    if (!slips.length) throw error;
    const reading = attempt();
    return { ...reading, warnings: [...slips, ...reading.warnings] };
  }
}

function build(definition: ProjectionDefinition, warn: System['warn']): System {
  const source = sourceOf(definition);
  const method = definition.crsText === undefined ? addedMethod(definition.projName) : undefined;
  const reading = typeof source === 'string' ? read(source, readSpecial(source)) : readTerms(source, Boolean(method));
  const constants = constantsOf(definition, reading.crs, reading.gridList);
  // proj4 gives the scale its default only after `init`, which may set another.
  const own = method && { ...definition, ...constants, k0: definition.k0, ...method };
  own?.init?.();
  if (own) own.k0 ||= 1;
  const { projName = '', to_meter } = definition;
  const names = namesOf(projName) ?? [projName];
  return {
    ...reading,
    definition: { ...definition },
    names,
    metresPerUnit: to_meter || 1,
    constants,
    own,
    edition: additions.count,
    warn,
  };
}

/** Each definition's system, with the values of the fields that it was built from. */
const built = new WeakMap<object, { system: System; values: unknown[] }>();

/** Programs define the same text again and again, so an unchanged copy has the system of the shared definition. */
function sharedOrBuilt(definition: ProjectionDefinition & Fields, warn: System['warn'] | undefined): System {
  const text = definition.crsText ?? definition.projStr;
  const shared = text === undefined || addedMethod(definition.projName) ? definition : sharedDefinition(text);
  const isCopy = shared !== definition && !changedFields(shared, definition).length;
  return isCopy ? systemOf(shared) : build(definition, warn ?? reporter(definition));
}

/** A program may call `proj4(from, to, point)` in a loop, so a definition is read again only when it has changed. */
export function systemOf(definition: ProjectionDefinition): System {
  const fields = definition as ProjectionDefinition & Fields;
  let known = built.get(definition);
  const isSame = (name: string, k: number) => Object.is(known!.values[k], fields[name]);
  if (known?.system.edition !== additions.count || !FIELD_NAMES.every(isSame)) {
    known = { system: sharedOrBuilt(fields, known?.system.warn), values: FIELD_NAMES.map((name) => fields[name]) };
    built.set(definition, known);
  }
  for (const warning of known.system.warnings) known.system.warn(warning);
  return known.system;
}

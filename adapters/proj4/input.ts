// From a name, a text, PROJJSON or fields to a definition.
import { CrsError } from '../../src/index.js';
import { definitionNamed, refuseCode, withoutInit } from './defs.js';
import { describe } from './describe.js';
import type { ProjectionDefinition, PROJJSONDefinition } from './types.js';

/** Enough for any program's own CRSs, and a limit for one that makes up a new text for each point. */
const MOST_TEXTS = 1000;
const described = new Map<string, ProjectionDefinition>();

function definitionOfText(given: string): ProjectionDefinition {
  const text = described.has(given) ? given : withoutInit(given);
  if (described.has(text)) return described.get(text)!;
  // A code means what `defs` says and nothing else, as in proj4.
  if (/^[\w:./#-]{1,200}$/.test(text)) refuseCode(text);
  const definition = describe(text);
  // The code of an `+init` may be defined later.
  if (!definition.projName) return definition;
  if (described.size >= MOST_TEXTS) described.clear();
  described.set(text, definition);
  return definition;
}

export function definitionOf(input: string | ProjectionDefinition | PROJJSONDefinition): ProjectionDefinition {
  if (typeof input === 'string') {
    const named = definitionNamed(input);
    // A program may have assigned a text to a property of `defs`.
    return named ? definitionOf(named) : definitionOfText(input);
  }
  if (typeof input !== 'object' || !input)
    throw new CrsError('invalid-argument', `A CRS is a name, a text, PROJJSON or a Proj, not ${String(input)}`);
  const isFields = 'projName' in input || 'projStr' in input;
  return isFields ? (input as ProjectionDefinition) : definitionOfText(JSON.stringify(input));
}

// From a name, a text, PROJJSON or fields to a definition.
import { CrsError } from '../../src/index.js';
import { definitionNamed, refuseCode, withoutInit } from './defs.js';
import { sharedDefinition } from './describe.js';
import type { ProjectionDefinition, PROJJSONDefinition } from './types.js';

function definitionOfText(text: string): ProjectionDefinition {
  // A code means what `defs` says and nothing else, as in proj4.
  if (/^[\w:./#-]{1,200}$/.test(text)) refuseCode(text);
  return sharedDefinition(withoutInit(text));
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

import { definitionNamed } from '../defs.js';
import { describe } from '../describe.js';
import { isWebMercatorCode } from '../names.js';
import type { ProjectionDefinition, PROJJSONDefinition } from '../types.js';

type Code = string | ProjectionDefinition | PROJJSONDefinition;

function read(code: Code): ProjectionDefinition | undefined {
  if (typeof code !== 'string') return 'projName' in code ? (code as ProjectionDefinition) : read(JSON.stringify(code));
  return definitionNamed(code) ?? (/^\s*[+{]|[[(]/.test(code) ? describe(code) : undefined);
}

/** The definition of a name, a text or PROJJSON; undefined for a name that is not defined. */
export default function parseCode(code: Code): ProjectionDefinition | undefined {
  const definition = read(code);
  return isWebMercatorCode(definition?.title) ? definitionNamed('EPSG:3857') : definition;
}

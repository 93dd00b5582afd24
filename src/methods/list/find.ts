import type { Definition } from '../../definition/definition.js';
import type { Method } from '../../definition/method.js';
import { LISTED_METHODS } from './catalog.generated.js';

let byName: Map<string, Method> | undefined;

export function listedMethod(name: string): Method | undefined {
  byName ??= new Map(LISTED_METHODS.map((method) => [method.name, method]));
  return byName.get(name);
}

function asListed(method: Method): Method {
  return method.inner ? { ...method, inner: asListed(method.inner) } : (listedMethod(method.name) ?? method);
}

/** The readers and writers tell methods apart by identity, and a built-in CRS or a module's has its method from its file. */
export function withListedMethod(definition: Definition): Definition {
  const { conversion } = definition;
  if (!conversion) return definition;
  const method = asListed(conversion.method);
  return method === conversion.method ? definition : { ...definition, conversion: { ...conversion, method } };
}

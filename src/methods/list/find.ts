import type { Definition } from '../../definition/definition.js';
import type { Method } from '../../definition/method.js';
import { LISTED_METHODS } from './catalog.generated.js';

function listed(method: Method): Method {
  if (method.inner) return { ...method, inner: listed(method.inner) };
  return LISTED_METHODS.find(({ name }) => name === method.name) ?? method;
}

/** The readers and writers tell methods apart by identity, and a built-in CRS or a module's has its method from its file. */
export function withListedMethod(definition: Definition): Definition {
  const { conversion } = definition;
  return conversion ? { ...definition, conversion: { ...conversion, method: listed(conversion.method) } } : definition;
}

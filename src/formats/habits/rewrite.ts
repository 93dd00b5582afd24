import { refuse } from '../../definition/errors.js';
import type { ParameterKey } from '../../definition/method.js';
import type { Draft } from '../draft.js';

/** Removes a parameter that no method declares, and gives its value. */
export function take({ extras }: Draft, name: string): number | undefined {
  const value = extras.get(name)?.value;
  extras.delete(name);
  return value;
}

/** Reads one parameter as another. A zero gives way, as producers fill unused parameters with it. */
export function move({ values, origins, place }: Draft, from: ParameterKey, to: ParameterKey): void {
  const value = values[from];
  if (value === undefined) return;
  if (value && values[to] && values[to] !== value) {
    refuse(
      'invalid-value',
      `The parameters ${from} and ${to} mean the same here, but differ`,
      origins[from]?.place ?? place,
    );
  }
  if (!values[to]) [values[to], origins[to]] = [value, origins[from]];
  values[from] = undefined;
}

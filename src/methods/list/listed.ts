import type { Method } from '../../definition/method.js';
import { part } from '../../parts/store.js';

/** A method whose kernel is in a part of its own. */
export interface ListedMethod extends Method {
  readonly part: string;
}

/** Stands in for the kernel of the method that a file exports under `name`. */
export function kernelIn(file: string, name: string): Pick<ListedMethod, 'part' | 'kernel'> {
  return { part: file, kernel: (values, shape) => part<Record<string, Method>>(file)[name].kernel(values, shape) };
}

import type { Method } from '../../definition/method.js';
import { part } from '../../parts/store.js';

/** A method as the readers and writers know it. */
export interface ListedMethod extends Method {
  /** The part that has its kernel, unless that is in the bundle. */
  readonly part?: string;
}

/** It has only its identity until `fillList` runs, which an entry sees to before it reads or writes. */
export const unfilled = () => ({}) as ListedMethod;

type Declared = Omit<Method, 'kernel'>;

/** `file` names the part, which holds the method itself among others. */
export function listed(file: string, declared: Declared): ListedMethod {
  let method: Method | undefined;
  const find = () => Object.values(part<Record<string, Method>>(file)).find(({ name }) => name === declared.name)!;
  return { ...declared, part: file, kernel: (values, shape) => (method ??= find()).kernel(values, shape) };
}

/** The readers find a method's variants by the kernel that they share. */
export function variantOf({ part, kernel }: ListedMethod, declared: Declared): ListedMethod {
  return { ...declared, part, kernel };
}

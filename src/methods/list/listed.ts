import type { Method } from '../../definition/method.js';
import { part } from '../../parts/store.js';

/** A method whose kernel is in a part of its own. */
export interface ListedMethod extends Method {
  readonly part: string;
}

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

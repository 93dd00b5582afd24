// Marks on Leaflet's objects. A WeakSet would not know an object again behind a Proxy.
import { mapOf } from '../internals.js';

/** Every ProjectedMap has it, made so or upgraded. */
export const IS_PROJECTED = Symbol('is projected');
const IS_MENDED = Symbol('is mended');

/** Whether a layer or control is on a ProjectedMap now. */
export function isOnProjectedMap(member: object): boolean {
  return IS_PROJECTED in (mapOf(member) ?? {});
}

/** True once for each object, which is then taken to be mended. */
export function isFirstTime(target: object): boolean {
  return !(IS_MENDED in target) && Reflect.set(target, IS_MENDED, true);
}

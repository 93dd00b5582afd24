import type { Method } from '../../definition/method.js';
import { LISTED_METHODS } from './catalog.generated.js';

/**
 * Gives each listed method its members, from a list in the same order: the methods themselves in a full entry, and
 * their declarations in the lite one. So the readers can name any method, and no page holds both lists.
 */
export function fillList(methods: readonly Method[]): void {
  LISTED_METHODS.forEach((listed, k) => Object.assign(listed, { part: undefined }, methods[k]));
}

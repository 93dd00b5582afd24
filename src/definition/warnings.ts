import type { CrsWarning, Warn } from './errors.js';

/** Enough to show every kind of doubt, without a damaged text filling memory with them. */
const MOST_WARNINGS = 20;

export function collectInto(warnings: CrsWarning[]): Warn {
  return (code, message) => {
    const isNew =
      warnings.length < MOST_WARNINGS
        ? !warnings.some((one) => one.message === message)
        : !warnings.some((one) => one.code === code);
    if (isNew) warnings.push({ code, message });
  };
}

import { beforeEach } from 'vitest';

/** What the page of the present test has said with `console.warn`. Call it after `usePage`. */
export function useWarnings(it) {
  const warnings = [];
  beforeEach(() => {
    warnings.length = 0;
    it.page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  });
  return warnings;
}

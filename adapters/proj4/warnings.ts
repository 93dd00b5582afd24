// proj4's interface has no place for a warning, so they go to a hook.
import type { CrsWarning } from '../../src/index.js';
import type { ProjectionDefinition } from './types.js';

/** One of the core's doubts about a definition, or `off-map` for a point that was moved to the map's edge. */
export interface Warning {
  readonly code: CrsWarning['code'] | 'off-map';
  readonly message: string;
}

/** Is told each warning of a definition once. */
export type WarningHook = (warning: Warning, definition: ProjectionDefinition) => void;

const printed = new Set<string>();

function printOnce({ message }: Warning, { title, projStr, crsText }: ProjectionDefinition): void {
  if (printed.has(message)) return;
  printed.add(message);
  const name = String(title ?? projStr ?? crsText ?? 'a definition').slice(0, 80);
  console.warn('%s', `prjkit: ${message}. This is about ${name}. Set proj4.onWarning to handle such warnings.`);
}

export const hooks: { onWarning: WarningHook | null } = { onWarning: printOnce };

/** Makes a function that passes on one definition's warnings, each once to each hook. */
export function reporter(definition: ProjectionDefinition): (warning: Warning) => void {
  const told = new Map<string, WarningHook>();
  return (warning) => {
    const { onWarning } = hooks;
    if (!onWarning || told.get(warning.message) === onWarning) return;
    told.set(warning.message, onWarning);
    const message = warning.message.replace('given as the datumShift option', 'loaded with proj4.nadgrid');
    onWarning({ ...warning, message }, definition);
  };
}

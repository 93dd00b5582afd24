import { CrsError } from '../definition/errors.js';
import { PartsNeeded, supply } from './store.js';

/** How to import each part, by its name. A part is a module, or the `PART` that a generated one exports. */
export type Imports = Record<string, () => Promise<object>>;

/** A failure is not remembered, so that a later call tries again. */
async function loadPart(name: string, imports: Imports[]): Promise<void> {
  let cause;
  try {
    const module = await imports.find((some) => name in some)![name]();
    // Vite gives nothing when a page has handled its `vite:preloadError`.
    if (module) return supply({ [name]: 'PART' in module ? module.PART : module });
  } catch (error) {
    cause = error;
  }
  throw new CrsError('load-failed', `Could not load a part of prjkit: ${String(cause ?? 'no module')}`, { cause });
}

/** Runs work, and runs it again after loading each set of parts that it turns out to need. It must have no side effects. */
export async function withParts<Result>(work: () => Result, imports: Imports[], signal?: AbortSignal): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PartsNeeded)) throw error;
      await Promise.all(error.names.map((name) => loadPart(name, imports)));
    }
  }
}

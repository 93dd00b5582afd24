// `resolveCrs`, for the full entry and the lite one.
import { withOptions } from '../crs/shifts.js';
import type { Crs } from '../crs/types.js';
import { checkedOptions } from '../datums/options.js';
import { untilAborted } from '../definition/abort.js';
import { IMPORTS as REGISTRY_IMPORTS } from '../epsg/data/imports.generated.js';
import { withParts, type Imports } from '../parts/load.js';
import { part } from '../parts/store.js';
import type * as Inputs from './inputs.js';
import { registry } from './parts.js';
import { codeIn, readCode } from './text.js';
import type { ResolveInput, ResolveOptions } from './types.js';
import { inUnit } from './units.js';

const OWN_IMPORTS: Imports = {
  containers: () => import('./containers.js'),
  inputs: () => import('./inputs.js'),
};

const inputs = () => part<typeof Inputs>('inputs');

const codeOf = (input: unknown) =>
  typeof input === 'number' ? `EPSG:${input}` : typeof input === 'string' && codeIn(input);

/** `imports` are for the parts of the core that are not in the bundle. */
export async function resolveWith(imports: Imports[], input: ResolveInput, options?: ResolveOptions): Promise<Crs> {
  const { signal, unit } = options ?? {};
  const run = <Result>(work: () => Result) => withParts(work, [OWN_IMPORTS, REGISTRY_IMPORTS, ...imports], signal);
  return untilAborted(signal, async () => {
    const content = codeOf(input) ? input : await (await run(inputs)).opened(input, signal);
    const code = codeOf(content);
    const crs = await run(() => (code ? inUnit(readCode(registry, code), unit) : inputs().readInput(content, unit)));
    return withOptions(crs, checkedOptions(options));
  });
}

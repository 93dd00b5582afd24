// The whole registry, from parts that are all in the bundle.
import { supplyEverything } from '../read/everything.js';
import { codeNumber, readSteps } from './columns.js';
import { BUNDLED } from './data/bundled.generated.js';
import type { CrsPartName } from './packed.js';
import { Registry } from './registry.js';

const numbersByPart = new Map<CrsPartName, number[]>();

/** Reads a part's column of codes alone, which is a small share of the work of decoding it. */
function numbersIn(name: CrsPartName): number[] {
  if (!numbersByPart.has(name)) {
    const part = BUNDLED[name];
    const columns = 'verticals' in part ? [part.verticals.codes, part.compounds.codes] : [part.codes];
    numbersByPart.set(
      name,
      columns.flatMap(({ numbers }) => readSteps(numbers)),
    );
  }
  return numbersByPart.get(name)!;
}

export const REGISTRY = /* @__PURE__ */ new Registry({
  read(names) {
    // An entry of these parts may need any method and any datum.
    supplyEverything();
    return names.map((name) => BUNDLED[name]);
  },
  holdersOf(code) {
    const number = codeNumber(code);
    return (Object.keys(BUNDLED) as CrsPartName[]).filter((name) => numbersIn(name).includes(number));
  },
});

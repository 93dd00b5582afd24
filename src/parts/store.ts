// The parts that a page may load on demand: readers, methods, and pieces of the tables. Reading is synchronous, and
// asks for a part by name. The full entries supply them all beforehand. The others load what a reading turns out to
// need and then read again, so both run the same code.

/** Stops work that needs parts which are not here yet. It is no `CrsError`, so that no reader catches it. */
export class PartsNeeded {
  constructor(readonly names: readonly string[]) {}
}

const supplied = new Map<string, unknown>();

export function supply(parts: Record<string, unknown>): void {
  for (const [name, part] of Object.entries(parts)) supplied.set(name, part);
}

export const isSupplied = (name: string) => supplied.has(name);

/** Parts that are asked for together are loaded together. */
export function need<Part>(...names: string[]): Part[] {
  if (!names.every(isSupplied)) throw new PartsNeeded(names.filter((name) => !isSupplied(name)));
  return names.map((name) => supplied.get(name) as Part);
}

export const part = <Part>(name: string): Part => (supplied.get(name) ?? need(name)[0]) as Part;

/** Does several pieces of work. The parts that any of them lacks are loaded in one round of requests. */
export function together<Results extends unknown[]>(...works: { [K in keyof Results]: () => Results[K] }): Results {
  const lacking: string[] = [];
  const results = works.map((work) => {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PartsNeeded)) throw error;
      lacking.push(...error.names);
    }
  });
  if (lacking.length > 0) throw new PartsNeeded([...new Set(lacking)]);
  return results as Results;
}

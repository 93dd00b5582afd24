// Loads and decodes each source tile once, however many new tiles wait for it.
import { CrsError } from '../../definition/errors.js';
import { readTile } from '../mvt/read.js';
import type { Tile } from '../mvt/tile.js';
import { inSlices } from '../slices.js';
import { loading, unzipped } from './bytes.js';
import type { Opened } from './open.js';

/** Of decoded tiles: some sixty of a city's. Past it, those that were used longest ago are dropped. */
const MOST_WEIGHT = 64 * 2 ** 20;

/** So that missing and damaged tiles count too. */
const LEAST_WEIGHT = MOST_WEIGHT / 1024;

export type Address = [z: number, x: number, y: number];

interface Entry {
  result: Promise<Tile | CrsError>;
  controller: AbortController;
  users: number;
  /** 0 until it has loaded. */
  weight: number;
}

/** Tiles on loan, which stay in the cache, or go on loading, until they are released. */
export interface Loan {
  results: Promise<Tile | CrsError>[];
  release(): void;
}

export function tileCache({ load, nameOf }: Opened): (addresses: Address[]) => Loan {
  const entries = new Map<string, Entry>();
  let weight = 0;

  async function read(address: Address, signal: AbortSignal): Promise<Tile | CrsError> {
    const name = nameOf(...address);
    return loading(name, async () => {
      const bytes = await unzipped(await load(...address, signal), name);
      return inSlices(readTile(bytes, name), signal);
    }).catch((error: CrsError) => error);
  }

  function start(key: string, address: Address): Entry {
    const controller = new AbortController();
    const result = read(address, controller.signal).then((tile) => {
      if (entries.get(key) !== entry) return tile;
      // A server that has failed may answer the next time. A damaged tile stays damaged.
      if (tile instanceof CrsError && tile.code === 'load-failed') entries.delete(key);
      else weight += entry.weight = Math.max(LEAST_WEIGHT, tile instanceof CrsError ? 0 : tile.weight);
      return tile;
    });
    const entry: Entry = { result, controller, users: 0, weight: 0 };
    return entry;
  }

  function dropUnused(): void {
    for (const [key, entry] of entries) {
      if (entry.users || (entry.weight && weight <= MOST_WEIGHT)) continue;
      entries.delete(key);
      weight -= entry.weight;
      if (!entry.weight) entry.controller.abort();
    }
  }

  return (addresses) => {
    const lent = addresses.map((address) => {
      const key = address.join('/');
      const entry = entries.get(key) ?? start(key, address);
      // A map keeps the order in which its keys were set.
      entries.delete(key);
      entries.set(key, entry);
      entry.users++;
      return entry;
    });
    return {
      results: lent.map(({ result }) => result),
      release() {
        for (const entry of lent) entry.users--;
        dropUnused();
      },
    };
  };
}

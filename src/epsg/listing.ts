// Every geographic and projected CRS with its names and its area, for those who must choose one.
import { gridsOf, type PublishedGrid } from '../datums/table/better-grids.js';
import type { Extent } from '../index.js';
import { REGISTRY } from './bundled.js';
import { readLines } from './columns.js';
import { CATALOG } from './data/catalog.generated.js';
import { WORDS } from './data/words.generated.js';
import type { HorizontalEntry } from './entries.js';
import { prominenceOf } from './prominence.js';

/** A CRS of the registry, as `search` and `guess` list it. Pass its code to `lookup` to use it. */
export interface CrsSummary {
  readonly code: string;
  readonly name: string;
  readonly kind: 'projected' | 'geographic';
  /** The name of the unit of its coordinates. */
  readonly unit: string;
  /** Where it is meant to be used, in degrees, as in a `Crs`. */
  readonly areaOfUse: Extent | undefined;
  /** The country or region that the area is in, such as `USA - Florida`. */
  readonly areaName: string;
  /** Its authority has withdrawn it, but old data may still have its code. */
  readonly deprecated: boolean;
  /** The first of `gridsFor`: a published grid that shifts its datum more accurately. */
  readonly grid: PublishedGrid | undefined;
}

export interface Listed {
  entry: HorizontalEntry;
  name: string;
  areaName: string;
  /** The words that only its other names have. */
  aliases: string;
  prominence: number;
}

let listing: Listed[] | undefined;

function list(): Listed[] {
  const parts = [...CATALOG.geographic, ...CATALOG.projected].map(({ name }) => name);
  const entries = (REGISTRY.entriesIn(parts) as HorizontalEntry[]).filter(({ code }) => code);
  const aliases = readLines(WORDS.aliases);
  const placeLines = readLines(WORDS.places);
  const places = new Map<string, string>();
  return entries.map((entry, row) => {
    const box = String(entry.area);
    if (!places.has(box)) places.set(box, placeLines[places.size]);
    const areaName = places.get(box)!;
    const prominence = prominenceOf(entry, REGISTRY.baseOf(entry));
    return { entry, name: REGISTRY.nameOf(entry), areaName, aliases: aliases[row], prominence };
  });
}

export const allListed = () => (listing ??= list());

export function summaryOf({ entry, name, areaName }: Listed): CrsSummary {
  const { code, kind, system, area, deprecated } = entry;
  const grid = area && gridsOf(REGISTRY.baseOf(entry).datum.code, area).at(0);
  return { code, name, kind, unit: system.unit.name, areaOfUse: area && [...area], areaName, deprecated, grid };
}

/** The `limit` items with the highest scores. */
export function best<Item extends { score: number }>(items: Item[], limit: number): Item[] {
  return items.sort((one, other) => other.score - one.score).slice(0, limit);
}

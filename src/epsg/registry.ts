// Finds entries in the registry's parts, and decodes a part only when it is first needed.
import { CATALOG } from './data/catalog.generated.js';
import { expandName, readGeographic, readHeights, readProjected } from './entries.js';
import type { Entry, GeographicEntry, HorizontalEntry, ProjectedEntry } from './entries.js';
import type { CrsPartName, CrsParts, GeographicName, ProjectedName } from './packed.js';

/** Where the parts come from: the bundle in `prjkit/epsg`, and dynamic imports in `prjkit/resolve`. */
export interface Source {
  /** Parts that are asked for together are loaded together. */
  read<Name extends CrsPartName>(names: Name[]): CrsParts[Name][];
  /** The parts that may hold a code, which is in upper case. */
  holdersOf(code: string): CrsPartName[];
}

/** In metres and degrees: how far a text's rounded figures may be from the registry's. */
const AXIS_LEEWAY = 0.01;
const MERIDIAN_LEEWAY = 1e-6;

const isWithin = (value: number, range: [number, number] | undefined, leeway: number) =>
  range !== undefined && value >= range[0] - leeway && value <= range[1] + leeway;

function decode(part: CrsParts[CrsPartName]): Entry[] {
  if ('verticals' in part) return readHeights(part);
  return 'bases' in part ? readProjected(part) : readGeographic(part);
}

export class Registry {
  private readonly decoded = new Map<CrsPartName, Entry[]>();
  private readonly byCode = new Map<string, Entry>();

  constructor(private readonly source: Source) {}

  entriesIn(names: GeographicName[]): GeographicEntry[];
  entriesIn(names: ProjectedName[]): ProjectedEntry[];
  entriesIn(names: CrsPartName[]): Entry[];
  entriesIn(names: CrsPartName[]): Entry[] {
    const missing = names.filter((name) => !this.decoded.has(name));
    this.source.read(missing).forEach((part, k) => this.decoded.set(missing[k], decode(part)));
    return names.length === 1 ? this.decoded.get(names[0])! : names.flatMap((name) => this.decoded.get(name)!);
  }

  /** `code` is in upper case. */
  find(code: string): Entry | undefined {
    if (!this.byCode.has(code)) {
      const entries = this.entriesIn(this.source.holdersOf(code));
      for (const entry of entries) if (entry.code) this.byCode.set(entry.code.toUpperCase(), entry);
    }
    return this.byCode.get(code);
  }

  /** The geographic CRS under a projected one, or a geographic CRS itself. */
  baseOf(entry: HorizontalEntry): GeographicEntry {
    if (entry.kind === 'geographic') return entry;
    const k = CATALOG.geographic.findIndex(({ end }) => entry.baseRow < end);
    const start = CATALOG.geographic[k - 1]?.end ?? 0;
    return this.entriesIn([CATALOG.geographic[k].name])[entry.baseRow - start];
  }

  nameOf(entry: HorizontalEntry): string {
    return entry.kind === 'geographic' ? entry.name : expandName(entry.shortName, this.baseOf(entry).name);
  }

  /** Its name, and those that it had before. */
  namesOf(entry: HorizontalEntry): string[] {
    return [this.nameOf(entry), ...entry.formerNames];
  }

  /** EPSG's and Esri's geographic CRSs on ellipsoids of this size. */
  geographicOn(semiMajorAxis: number): GeographicEntry[] {
    const parts = CATALOG.geographic.filter((part) => isWithin(semiMajorAxis, part.semiMajorAxes, AXIS_LEEWAY));
    return this.entriesIn(parts.map(({ name }) => name)).filter((entry) => entry.code && hasSize(entry, semiMajorAxis));
  }

  /** EPSG's and Esri's projected CRSs that have this central meridian from Greenwich, on ellipsoids of this size. */
  projectedOn(semiMajorAxis: number, meridian: number, accepts: (entry: ProjectedEntry) => boolean): ProjectedEntry[] {
    const turns = [meridian - 360, meridian, meridian + 360];
    const parts = CATALOG.projected.filter((part) =>
      turns.some((one) => isWithin(one, part.meridians, MERIDIAN_LEEWAY)),
    );
    const entries = this.entriesIn(parts.map(({ name }) => name)).filter(
      (entry) => turns.some((one) => Math.abs(one - entry.conversion.meridian) < MERIDIAN_LEEWAY) && accepts(entry),
    );
    // The catalog tells which bases cannot be on the ellipsoid, so that their parts need not be loaded.
    const partOfBase = ({ baseRow }: ProjectedEntry) => CATALOG.geographic.find(({ end }) => baseRow < end)!;
    const likely = entries.filter((entry) => isWithin(semiMajorAxis, partOfBase(entry).semiMajorAxes, AXIS_LEEWAY));
    this.source.read([...new Set(likely.map((entry) => partOfBase(entry).name))]);
    return likely.filter((entry) => hasSize(this.baseOf(entry), semiMajorAxis));
  }
}

function hasSize({ datum }: GeographicEntry, semiMajorAxis: number): boolean {
  return Math.abs(datum.ellipsoid.semiMajorAxis - semiMajorAxis) < AXIS_LEEWAY;
}

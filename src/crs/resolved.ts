import type { Area } from '../datums/areas.js';
import type { PlacedDatum, ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import type { OperationJson } from '../definition/projjson.js';
import type { Projection } from './projection.js';
import type { Crs, CrsInput, ProjJson } from './types.js';

/** What a CRS that was read can do beyond running. It brings this code along, so that other pages need none of it. */
export interface Reader {
  read(input: CrsInput, options?: ShiftOptions): ResolvedCrs;
  /** Finds a definition's datum in the table, and from that its home and its shift. */
  settle(definition: Definition, textWarnings: readonly CrsWarning[], options: ShiftOptions): ResolvedCrs;
  toJson(crs: ResolvedCrs): ProjJson;
}

/** What a `Crs` is made from and works by, with nothing left to look up. It is no part of the public API. */
export interface Machinery {
  readonly definition: Definition;
  /** Those of the text alone, which outlive a change of datum shift. */
  readonly textWarnings: readonly CrsWarning[];
  /** Those of the text, then those of the shift. */
  readonly warnings: readonly CrsWarning[];
  readonly options: ShiftOptions;
  readonly placed: PlacedDatum;
  readonly projection: Projection;
  readonly home: Area;
  /** For `JSON.stringify` on a page with no writer, where the method's own name does not say enough. */
  readonly projConversion?: OperationJson;
  /** A built-in CRS and a module's have none. */
  readonly reader?: Reader;
}

/** A `Crs` as the core sees it. */
export interface ResolvedCrs extends Crs, Omit<Machinery, 'home'> {
  /** A CRS with a changed definition and the same options. It needs a `reader`, which `readCrs` gives any CRS. */
  derive(changes: Partial<Definition>, moreWarnings?: readonly CrsWarning[]): ResolvedCrs;
}

import type { Area } from '../datums/areas.js';
import type { PlacedDatum, ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import type { Projection } from './projection.js';
import type { Crs } from './types.js';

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
  /** How it was made, if it was read: its datum is found in the table, and from that its home and its shift. */
  readonly settle?: (definition: Definition, textWarnings: readonly CrsWarning[], options: ShiftOptions) => ResolvedCrs;
}

/** A `Crs` as the core sees it. */
export interface ResolvedCrs extends Crs, Omit<Machinery, 'home'> {
  /** A CRS with a changed definition and the same options. It needs `settle`, which `readCrs` gives any CRS. */
  derive(changes: Partial<Definition>, moreWarnings?: readonly CrsWarning[]): ResolvedCrs;
}

// From any input to a `Crs`, with the parts that have been supplied. `parse.ts` has them all, and `src/lite` loads them.
import { changed, CoordinateSystem, unwrap } from '../crs/crs.js';
import { projectionOf } from '../crs/projection.js';
import type { ResolvedCrs } from '../crs/resolved.js';
import { withOptions } from '../crs/shifts.js';
import type { CrsInput } from '../crs/types.js';
import { homeOf } from '../datums/choice/home.js';
import { placeDatum } from '../datums/choice/place.js';
import { withMeantShift } from '../datums/table/misprints.js';
import { findDatum } from '../datums/table/table.js';
import type { ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import { collectInto } from '../definition/warnings.js';
import type * as Text from '../formats/read.js';
import { withListedMethod } from '../methods/list/find.js';
import { part, together } from '../parts/store.js';

/** Finds a definition's datum in the table, and from that its home and its shift. */
export function settle(
  given: Definition,
  textWarnings: readonly CrsWarning[] = [],
  options: ShiftOptions = {},
): ResolvedCrs {
  const listed = withListedMethod(given);
  const [definition, projection, known] = together(
    () => withMeantShift(listed),
    () => projectionOf(listed),
    () => findDatum(listed.datum, listed.base ?? listed),
  );
  const home = homeOf(definition, projection.bounds, known?.area);
  const warnings = [...textWarnings];
  const placed = placeDatum(definition, known, home, options, collectInto(warnings));
  return new CoordinateSystem({
    definition,
    textWarnings,
    warnings,
    options,
    placed,
    projection,
    home,
    settle,
  });
}

/** A built-in CRS, a module's, or one from another copy of this package, as if it had been read here. */
function adopt(crs: ResolvedCrs): ResolvedCrs {
  if (crs.settle === settle) return crs;
  const definition = withListedMethod(crs.definition);
  return changed(crs, { definition, projection: projectionOf(definition), settle });
}

/** The CRS behind any input, ready to `derive` others from. A CRS keeps those of its options that are not given anew. */
export function readCrs(input: CrsInput, options?: ShiftOptions): ResolvedCrs {
  const given = unwrap(input);
  if (given) return withOptions(adopt(given), options);
  const warnings: CrsWarning[] = [];
  const { readDefinition } = part<typeof Text>('text');
  return settle(readDefinition(input, collectInto(warnings)), warnings, options);
}

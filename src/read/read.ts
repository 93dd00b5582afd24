// From any input to a `Crs`, with the parts that have been supplied. `parse.ts` has them all, and `lazy.ts` loads them.
import { changed, CoordinateSystem, unwrap } from '../crs/crs.js';
import { needsProjTerms, plainJson } from '../crs/json.js';
import { projectionOf } from '../crs/projection.js';
import type { Reader, ResolvedCrs } from '../crs/resolved.js';
import { withOptions } from '../crs/shifts.js';
import type { CrsInput } from '../crs/types.js';
import { homeOf } from '../datums/choice/home.js';
import { placeDatum } from '../datums/choice/place.js';
import { findDatum } from '../datums/table/table.js';
import type { ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import { collectInto } from '../definition/warnings.js';
import { readDefinition } from '../formats/read.js';
import type * as Terms from '../formats/write/projjson.js';
import { withListedMethod } from '../methods/list/find.js';
import { isSupplied, part, together } from '../parts/store.js';
import type * as Writer from './to-json.js';

function projConversionOf(definition: Definition) {
  if (isSupplied('writer') || !needsProjTerms(definition)) return undefined;
  return part<typeof Terms>('terms').projConversion(definition.conversion!, definition.over);
}

/** Finds a definition's datum in the table, and from that its home and its shift. */
export function settle(
  given: Definition,
  textWarnings: readonly CrsWarning[] = [],
  options: ShiftOptions = {},
): ResolvedCrs {
  const definition = withListedMethod(given);
  const [projection, known, projConversion] = together(
    () => projectionOf(definition),
    () => findDatum(definition.datum, definition.base ?? definition),
    () => projConversionOf(definition),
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
    projConversion,
    reader: READER,
  });
}

const READER: Reader = {
  read: readCrs,
  settle,
  toJson: (crs) => (isSupplied('writer') ? part<typeof Writer>('writer').toJson(crs, READER) : plainJson(crs)),
};

/** A built-in CRS, a module's, or one from another copy of this package, as if it had been read here. */
function adopt(crs: ResolvedCrs): ResolvedCrs {
  return crs.reader === READER ? crs : changed(crs, { definition: withListedMethod(crs.definition), reader: READER });
}

/** The CRS behind any input, ready to `derive` others from. A CRS keeps those of its options that are not given anew. */
export function readCrs(input: CrsInput, options?: ShiftOptions): ResolvedCrs {
  const given = unwrap(input);
  if (given) return withOptions(adopt(given), options);
  const warnings: CrsWarning[] = [];
  return settle(readDefinition(input, collectInto(warnings)), warnings, options);
}

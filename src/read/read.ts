// From any input to a `Crs`, with the parts that have been supplied. `parse.ts` has them all, and `src/lite` loads them.
import { changed, CoordinateSystem, resolve, unwrap } from '../crs/crs.js';
import { needsProjTerms, plainJson } from '../crs/json.js';
import { projectionOf } from '../crs/projection.js';
import type { Reader, ResolvedCrs } from '../crs/resolved.js';
import { withOptions } from '../crs/shifts.js';
import type { CrsInput, CrsOrCode } from '../crs/types.js';
import { homeOf } from '../datums/choice/home.js';
import { placeDatum } from '../datums/choice/place.js';
import { withMeantShift } from '../datums/table/misprints.js';
import { findDatum } from '../datums/table/table.js';
import type { ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import { collectInto } from '../definition/warnings.js';
import type * as Text from '../formats/read.js';
import type * as Terms from '../formats/write/projjson.js';
import { withListedMethod } from '../methods/list/find.js';
import { isSupplied, part, together } from '../parts/store.js';
import type * as Writer from './to-json.js';

/** The writer comes only with all the other parts. */
const hasEverything = () => isSupplied('writer');

function projConversionOf(definition: Definition) {
  if (hasEverything() || !needsProjTerms(definition)) return undefined;
  return part<typeof Terms>('terms').projConversion(definition.conversion!, definition.over);
}

/** Finds a definition's datum in the table, and from that its home and its shift. */
export function settle(
  given: Definition,
  textWarnings: readonly CrsWarning[] = [],
  options: ShiftOptions = {},
): ResolvedCrs {
  const listed = withListedMethod(given);
  const [definition, projection, known, projConversion] = together(
    () => withMeantShift(listed),
    () => projectionOf(listed),
    () => findDatum(listed.datum, listed.base ?? listed),
    () => projConversionOf(listed),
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

/** Nothing can be loaded once a CRS is in a user's hands, so it reads and writes only as far as its page can. */
const READER: Reader = {
  read: (input, options) => (hasEverything() ? readCrs(input, options) : resolve(input as CrsOrCode)),
  settle,
  toJson: (crs) => (hasEverything() ? part<typeof Writer>('writer').toJson(crs, READER) : plainJson(crs)),
};

/** A built-in CRS, a module's, or one from another copy of this package, as if it had been read here. */
function adopt(crs: ResolvedCrs): ResolvedCrs {
  if (crs.reader === READER) return crs;
  const definition = withListedMethod(crs.definition);
  return changed(crs, { definition, projection: projectionOf(definition), reader: READER });
}

/** The CRS behind any input, ready to `derive` others from. A CRS keeps those of its options that are not given anew. */
export function readCrs(input: CrsInput, options?: ShiftOptions): ResolvedCrs {
  const given = unwrap(input);
  if (given) return withOptions(adopt(given), options);
  const warnings: CrsWarning[] = [];
  const { readDefinition } = part<typeof Text>('text');
  return settle(readDefinition(input, collectInto(warnings)), warnings, options);
}

// From any input to a `Crs`.
import { changed, CoordinateSystem, unwrap } from '../crs/crs.js';
import { projectionOf } from '../crs/projection.js';
import type { Reader, ResolvedCrs } from '../crs/resolved.js';
import { withOptions } from '../crs/shifts.js';
import type { Crs, CrsInput, ParseOptions } from '../crs/types.js';
import { homeOf } from '../datums/choice/home.js';
import { placeDatum } from '../datums/choice/place.js';
import { checkedOptions } from '../datums/options.js';
import { findDatum } from '../datums/table/whole.js';
import type { ShiftOptions } from '../datums/types.js';
import type { Definition } from '../definition/definition.js';
import type { CrsWarning } from '../definition/errors.js';
import { collectInto } from '../definition/warnings.js';
import { readDefinition } from '../formats/read.js';
import { PROJJSON, writeChecked } from './write-checked.js';

function settle(definition: Definition, textWarnings: readonly CrsWarning[], options: ShiftOptions): ResolvedCrs {
  const projection = projectionOf(definition);
  const known = findDatum(definition.datum, definition.base ?? definition);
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
    reader: READER,
  });
}

function toJson(crs: ResolvedCrs) {
  const { definition, textWarnings } = crs;
  const { grids } = crs.datumShift;
  if (!grids) return writeChecked(crs, PROJJSON, readCrs);
  // Read back, this warns that the grid is missing.
  const shift = { grids: definition.shift?.grids ?? grids.map(({ from, to }) => `${from.name} to ${to.name}`).join() };
  return writeChecked(settle({ ...definition, shift }, textWarnings, {}), PROJJSON, readCrs);
}

const READER: Reader = { read: readCrs, settle, toJson };

/** The CRS behind any input, ready to `derive` others from. A CRS keeps those of its options that are not given anew. */
export function readCrs(input: CrsInput, options?: ShiftOptions): ResolvedCrs {
  const given = unwrap(input);
  if (given) return withOptions(given.reader ? given : changed(given, { reader: READER }), options);
  const warnings: CrsWarning[] = [];
  return settle(readDefinition(input, collectInto(warnings)), warnings, options ?? {});
}

/** Reads a CRS from its text or bytes. It is right, or has `warnings`, or throws a `CrsError`. */
export function parseCrs(input: CrsInput, options?: ParseOptions): Crs {
  const checked = checkedOptions(options);
  return (!checked && unwrap(input)) || readCrs(input, checked);
}

// A CRS's other shifts. It holds all that the table has for its datum, so none of these needs the table.
import { placeDatum } from '../datums/choice/place.js';
import { describeShift } from '../datums/describe.js';
import { checkedOptions } from '../datums/options.js';
import type { DatumShift, ShiftOptions } from '../datums/types.js';
import { collectInto } from '../definition/warnings.js';
import { changed, resolve, type ResolvedCrs } from './crs.js';
import type { Crs, CrsOrCode, ParseOptions } from './types.js';

/** A CRS with its shift chosen anew. It keeps those of its options that are not given. */
export function withOptions(crs: ResolvedCrs, given: ShiftOptions | undefined): ResolvedCrs {
  if (!given) return crs;
  const options = { ...crs.options, ...given };
  const warnings = [...crs.textWarnings];
  const placed = placeDatum(crs.definition, crs.placed.known, crs.homeArea, options, collectInto(warnings));
  return changed(crs, { options, placed, warnings });
}

/** A `Crs` with other options, such as a grid or an area, or the one with a built-in code. It reads no other text. */
export function parseCrs(crs: CrsOrCode, options?: ParseOptions): Crs {
  return withOptions(resolve(crs), checkedOptions(options));
}

/** Every shift that the datum table has for a CRS's datum, the most accurate first. To use one, pass its `toWgs84`. */
export function listShifts(crs: CrsOrCode): DatumShift[] {
  const shifts = resolve(crs).placed.known?.shifts.map(describeShift) ?? [];
  return shifts.sort(({ accuracy: one = Infinity }, { accuracy: other = Infinity }) => one - other || 0);
}

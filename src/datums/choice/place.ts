// Decides a CRS's datum shift: the option, then the text, then the table.
import type { Definition } from '../../definition/definition.js';
import { quote, type Warn } from '../../definition/errors.js';
import type { Area } from '../areas.js';
import { describeShift } from '../describe.js';
import { shiftGap } from '../helmert.js';
import type { KnownDatum } from '../known.js';
import { warnOfStated, warnOfUnknown } from './doubts.js';
import { tableShift } from './table-shift.js';
import { placedBy } from '../route.js';
import type { DatumShift, PlacedDatum, ShiftOptions } from '../types.js';

/** PROJ's way to say that longitude and latitude pass unchanged. */
const NULL_GRID = '@null';

/** In metres: texts round EPSG's numbers by up to this much. */
const SAME_SHIFT = 0.5;

const silently: Warn = () => {};

/** Numbers from the text or the option, with what the table knows of them. */
function statedShift(source: 'option' | 'text', toWgs84: readonly number[], known?: KnownDatum): DatumShift {
  const gapTo = (shift: { toWgs84: readonly number[] }) => shiftGap(shift.toWgs84, toWgs84);
  const [nearest] = (known?.shifts ?? [])
    .filter((shift) => gapTo(shift) < SAME_SHIFT)
    .sort((one, other) => gapTo(one) - gapTo(other));
  return { ...(nearest && describeShift(nearest)), source, toWgs84 };
}

/** `known` is what the table has for the datum, and `home` is where the CRS is meant for. */
export function placeDatum(
  definition: Definition,
  known: KnownDatum | undefined,
  home: Area,
  options: ShiftOptions,
  warn: Warn,
): PlacedDatum {
  const { datum } = definition;
  const { datumShift: option, area } = options;
  const placed = (shift: DatumShift) => placedBy(shift, datum, known);

  function fromTable(warn: Warn): DatumShift {
    if (known && definition.shift?.isAssumed) return { ...describeShift(known.shifts[0]), accuracy: undefined };
    if (known) return tableShift(known, definition, home, area, warn);
    warnOfUnknown(definition, warn);
    return { source: 'none' };
  }

  function fromTextOrTable(warn: Warn): DatumShift {
    const { grids, toWgs84, accuracy, customary } = definition.shift ?? {};
    if (grids === NULL_GRID) return { source: 'none' };
    if (grids) warn('missing-grid', `The grid ${quote(grids)} was not given as the datumShift option`);
    // The numbers that PROJ and proj4 have for a `+datum` take the place of the table's guess, but not of a choice.
    if (!toWgs84 && customary && !(area && known)) {
      return { ...statedShift('text', customary, known), source: known ? 'table' : 'text' };
    }
    if (!toWgs84) return fromTable(warn);
    warnOfStated(definition, toWgs84, known, home, warn);
    const shift = statedShift('text', toWgs84, known);
    return accuracy === undefined ? shift : { ...shift, accuracy };
  }

  if (option === undefined) return placed(fromTextOrTable(warn));
  if (option === 'table') return placed(fromTable(warn));
  if (option === 'none') return placed({ source: 'none' });
  if ('toWgs84' in option) return placed(statedShift('option', option.toWgs84, known));

  const fallback = fromTextOrTable(silently);
  const byGrids = option.grids[0].route(option.grids, placed(fallback), area ?? home, warn);
  const grids = option.grids.map(({ grid }) => grid);
  return { ...placed({ source: 'option', grid: grids[0], grids, toWgs84: fallback.toWgs84 }), byGrids };
}

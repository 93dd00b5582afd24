// Decides a CRS's datum shift: the option, then the text, then the table.
import { ellipsoidGap, WGS84, type Datum, type Definition } from '../../definition/definition.js';
import { quote, type Warn } from '../../definition/errors.js';
import { datumKey, isPlaceholder } from '../../definition/names.js';
import type { Area } from '../areas.js';
import { describeShift } from '../describe.js';
import { shiftGap } from '../helmert.js';
import { SAME_ELLIPSOID, type KnownDatum } from '../known.js';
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

/** A text that has only an ellipsoid may name its datum after that, as Esri's `D_GRS_1980` does. */
function isUnnamed({ name, ellipsoid }: Datum): boolean {
  const key = datumKey(name);
  return isPlaceholder(key) || key === datumKey(ellipsoid.name) || /^grs(19)?80/.test(key);
}

function warnOfUnknown(datum: Datum, warn: Warn): void {
  // GRS 80 and WGS 84 came with satellites, and all but a few datums on them are within 2 m of WGS 84.
  const isModern = ellipsoidGap(datum.ellipsoid, WGS84.ellipsoid) < SAME_ELLIPSOID;
  if (isModern && isUnnamed(datum)) return;
  warn(
    'unknown-datum',
    `No shift to WGS 84 is known for the datum ${quote(datum.name)} on this ellipsoid, so longitude and latitude ` +
      (isModern
        ? 'pass unchanged, which is right to 2 m for most datums on it'
        : 'pass unchanged and may be hundreds of metres off'),
  );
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
    if (known) return tableShift(known, definition, home, area, warn);
    warnOfUnknown(datum, warn);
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

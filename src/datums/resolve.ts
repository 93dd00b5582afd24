// Decides a CRS's datum shift: the option, then the text, then the table.
import { ellipsoidGap, WGS84, type Definition } from '../definition/definition.js';
import { quote, refuse, type Warn } from '../definition/errors.js';
import { datumKey, isPlaceholder } from '../definition/names.js';
import { chooseShift } from './choose.js';
import { isPlausibleShift, NO_SHIFT, padShift, shiftGap } from './helmert.js';
import { Ntv2Grid, type Grid } from './ntv2.js';
import { findDatum, type KnownDatum } from './table.js';

/** How a CRS reaches WGS 84. */
export interface DatumShift {
  /** Where the shift came from. With `'none'`, longitude and latitude pass unchanged. */
  readonly source: 'option' | 'text' | 'table' | 'none';
  /** Seven values as in TOWGS84: metres, arc-seconds (position vector) and parts per million. */
  readonly toWgs84?: readonly number[];
  /** The grid in use. `toWgs84` then applies outside it. */
  readonly grid?: Grid;
  /** In metres, when known. */
  readonly accuracy?: number;
}

export type ShiftOption = readonly number[] | Grid | 'none' | 'table';

export interface ResolvedDatum {
  shift: DatumShift;
  known?: KnownDatum;
  /** Equal for two CRSs on one datum; undefined when the datum has no real name. */
  identity?: string;
  /** From the grid's target datum to WGS 84. */
  afterGrid?: readonly number[];
}

export function resolveDatum(definition: Definition, option: ShiftOption | undefined, warn: Warn): ResolvedDatum {
  const { datum } = definition;
  const known = findDatum(datum, definition.base ?? definition);
  const key = datumKey(datum.name);
  const identity = known ? `#${known.codes[0]}` : isPlaceholder(key) ? undefined : key;
  const stated = (source: 'option' | 'text', toWgs84: readonly number[], accuracy?: number): DatumShift => ({
    source,
    toWgs84,
    accuracy: accuracy ?? known?.shifts.find((shift) => shiftGap(shift.toWgs84, toWgs84) < 0.1)?.accuracy,
  });

  function withoutOption(text: Definition['shift']): DatumShift {
    if (text?.grids === '@null') return { source: 'none' };
    if (text?.toWgs84) return stated('text', text.toWgs84, text.accuracy);
    const chosen = known && chooseShift(known.shifts, definition);
    return chosen ? { source: 'table', toWgs84: chosen.toWgs84, accuracy: chosen.accuracy } : { source: 'none' };
  }

  if (option === 'none') return { known, identity, shift: { source: 'none' } };
  if (Array.isArray(option) && isPlausibleShift(option))
    return { known, identity, shift: stated('option', padShift(option)) };
  if (option instanceof Ntv2Grid) {
    if (!(ellipsoidGap(option.from.ellipsoid, datum.ellipsoid) < 1)) {
      warn('contradiction', `The grid starts from ${quote(option.from.name)}, whose ellipsoid is not this CRS's`);
    }
    const shift = { source: 'option', grid: option, toWgs84: withoutOption(definition.shift).toWgs84 } as const;
    return { known, identity, shift, afterGrid: beyondGrid(option, definition, warn) };
  }
  if (option !== undefined && option !== 'table') {
    refuse(
      'invalid-argument',
      "datumShift takes 1 to 7 numbers as in TOWGS84, a grid from parseGrid, 'table' or 'none'",
    );
  }

  const text = option ? undefined : definition.shift;
  const shift = withoutOption(text);
  if (text?.grids && text.grids !== '@null') {
    warn(
      'missing-grid',
      `The text names the grid ${quote(text.grids)}, which was not supplied as the datumShift option`,
    );
  }
  if (shift.source === 'none' && text?.grids !== '@null') {
    warn(
      'unknown-datum',
      `No shift to WGS 84 is known for the datum ${quote(datum.name)} on this ellipsoid, so longitude and latitude ` +
        'pass unchanged and may be hundreds of metres off',
    );
  }
  return { known, identity, shift };
}

function beyondGrid({ to }: Grid, definition: Definition, warn: Warn): readonly number[] | undefined {
  const shift = chooseShift(findDatum(to)?.shifts ?? [], definition);
  if (shift) return shift.toWgs84;
  if (ellipsoidGap(to.ellipsoid, WGS84.ellipsoid) < 1) return NO_SHIFT;
  warn('unknown-datum', `No shift to WGS 84 is known for ${quote(to.name)}, the datum that the grid leads to`);
}

// Decides a CRS's datum shift: the option, then the text, then the table.
import { findDatum } from './table.js';
import type { Definition } from '../definition/definition.js';
import { quote, refuse, type Warn } from '../definition/errors.js';
import { datumKey, isPlaceholder } from '../definition/names.js';
import { chooseShift } from './choose.js';
import type { GridSteps, UsableGrid } from './grid.js';
import { isPlausibleShift, padShift, shiftGap } from './helmert.js';
import type { Grid } from './ntv2.js';
import type { KnownDatum } from './packed.js';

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
  /** To WGS 84 and back, when the shift is a grid. */
  gridSteps?: GridSteps;
}

export function resolveDatum(definition: Definition, option: ShiftOption | undefined, warn: Warn): ResolvedDatum {
  const { datum } = definition;
  const known = findDatum(datum, definition.base ?? definition);
  const key = datumKey(datum.name);
  const identity = known ? `#${known.codes[0]}` : isPlaceholder(key) ? undefined : key;
  const stated = (source: 'option' | 'text', toWgs84: readonly number[], accuracy?: number): DatumShift => ({
    source,
    toWgs84,
    accuracy: accuracy ?? known?.shifts.find((shift) => shiftGap(shift.toWgs84, toWgs84) < 0.5)?.accuracy,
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
  const grid = option as UsableGrid | undefined;
  if (grid?.stepsFor) {
    const { toWgs84 } = withoutOption(definition.shift);
    return {
      known,
      identity,
      shift: { source: 'option', grid, toWgs84 },
      gridSteps: grid.stepsFor(definition, toWgs84, warn),
    };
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
    warn('missing-grid', `The grid ${quote(text.grids)} was not given as the datumShift option`);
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

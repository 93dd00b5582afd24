import { CoordinateSystem } from '../crs/crs.js';
import { projectionOf } from '../crs/projection.js';
import type { Crs } from '../crs/types.js';
import { padShift } from '../datums/helmert.js';
import type { KnownDatum } from '../datums/known.js';
import { placedBy } from '../datums/route.js';
import type { Definition } from '../definition/definition.js';
import { refuse } from '../definition/errors.js';
import type { CrsModule } from './format.js';

function definitionOf(module: CrsModule): Definition {
  const { name, code, datum, base, unit, axes, vertical, compound, areaOfUse, over, longitudeWrap } = module;
  const { method, parameters: values = {}, sphere, statedShift: shift } = module;
  const conversion = method && { method, values, sphere };
  return { name, code, datum, shift, base, conversion, unit, axes, vertical, compound, areaOfUse, over, longitudeWrap };
}

function knownDatumOf({ knownDatum, datum }: CrsModule): KnownDatum | undefined {
  if (!knownDatum) return undefined;
  const { codes, area, coincides = false } = knownDatum;
  const shifts = knownDatum.shifts.map(({ operations, toWgs84, accuracy, area, isOffshore = false }) => {
    return { operations, toWgs84: padShift(toWgs84), accuracy, area, isOffshore };
  });
  return { codes, ellipsoid: datum.ellipsoid, area, shifts, coincides };
}

/** Makes the `Crs` of a module that `npx prjkit module` has printed. */
export function defineCrs(module: CrsModule): Crs {
  if (module?.format !== 1) {
    refuse('unsupported', 'This release reads modules of format 1: upgrade prjkit, or run `npx prjkit module` again');
  }
  const { warnings = [], shiftWarnings = [], area, homeArea, datumShift } = module;
  const definition = definitionOf(module);
  return new CoordinateSystem({
    definition,
    textWarnings: warnings,
    warnings: [...warnings, ...shiftWarnings],
    options: area ? { area } : {},
    placed: placedBy(datumShift, definition.datum, knownDatumOf(module)),
    projection: projectionOf(definition),
    home: homeArea,
  });
}

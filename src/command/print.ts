// A CRS as the source of a module, in the format of `src/module/format.ts`.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { KnownDatum } from '../datums/known.js';
import type { Method } from '../definition/method.js';
import * as methods from '../methods/all.js';
import type { CrsModule } from '../module/format.js';
import { literal, Source } from './literal.js';

const HEADER = `// Written by \`npx prjkit module\`. To change it, run the command again.
// Codes and datum shifts are from the EPSG Geodetic Parameter Dataset, owned by IOGP.`;

/** The names to import for a method: its own, or those of an oblique transformation and the method inside it. */
function namesOf(method: Method): string[] {
  if (method.inner) return ['obliqueTransformation', ...namesOf(method.inner)];
  return [Object.entries(methods).find(([, { name }]) => name === method.name)![0]];
}

function knownDatumOf({ codes, area, coincides, shifts }: KnownDatum): CrsModule['knownDatum'] {
  return {
    codes,
    area,
    coincides: coincides || undefined,
    shifts: shifts.map(({ operations, toWgs84, accuracy, area, isOffshore }) => ({
      operations,
      toWgs84: toWgs84.slice(3).some(Boolean) ? toWgs84 : toWgs84.slice(0, 3),
      accuracy,
      area,
      isOffshore: isOffshore || undefined,
    })),
  };
}

const unlessEmpty = <Item>(items: readonly Item[]) => (items.length > 0 ? items : undefined);

function describe(crs: ResolvedCrs): CrsModule {
  const { definition, textWarnings, placed } = crs;
  const { name, code, conversion, unit, axes, datum, shift, base, vertical, compound, over, longitudeWrap } =
    definition;
  return {
    format: 1,
    name,
    code,
    method: conversion?.method,
    parameters: conversion?.values,
    unit,
    axes,
    datum,
    base,
    vertical,
    compound,
    areaOfUse: crs.areaOfUse,
    homeArea: crs.homeArea,
    area: crs.options.area,
    datumShift: crs.datumShift,
    statedShift: Object.values(shift ?? {}).some(Boolean) ? shift : undefined,
    warnings: unlessEmpty(textWarnings),
    shiftWarnings: unlessEmpty(crs.warnings.slice(textWarnings.length)),
    sphere: conversion?.sphere,
    over,
    longitudeWrap,
    knownDatum: placed.known && knownDatumOf(placed.known),
  };
}

export function printModule(crs: ResolvedCrs): string {
  const module = describe(crs);
  const names = module.method ? namesOf(module.method) : [];
  const method = module.method && new Source(names.reduceRight((inner, outer) => `${outer}(${inner})`));
  return `${HEADER}
import { ${['defineCrs', ...names].join(', ')} } from 'prjkit/module';

export default defineCrs(${literal({ ...module, method })});
`;
}

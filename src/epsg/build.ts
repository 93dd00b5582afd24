// An entry of the registry, to a CRS. Its numbers were read when the tables were made, so this needs no reader.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { CrsInput } from '../crs/types.js';
import { partsOn } from '../datums/table/table.js';
import type { Conversion, Definition, Vertical } from '../definition/definition.js';
import { exactAngle } from '../formats/units.js';
import { LISTED_METHODS } from '../methods/index.js';
import { need, together } from '../parts/store.js';
import { readCrs, settle } from '../read/read.js';
import { CATALOG } from './data/catalog.generated.js';
import type { ConversionEntry, GeographicEntry, HorizontalEntry } from './entries.js';
import type { MethodSignature } from './packed.js';
import type { Registry } from './registry.js';

/** `parseCrs`, with the members that the core keeps out of its public types. */
export const parse = (input: CrsInput) => readCrs(input);

const methodOf = ({ id }: MethodSignature) => LISTED_METHODS.find(({ epsgCode, name }) => id === (epsgCode ?? name))!;

function conversionOf({ method: signature, values }: ConversionEntry): Conversion {
  const { keys, sphere } = signature;
  const byKey = Object.fromEntries(keys.map((key, k) => [key, values[k]]));
  return { method: methodOf(signature), values: byKey, ...(sphere && { sphere }) };
}

const unitOf = ({ system }: HorizontalEntry) => ({ ...exactAngle(system.unit) });

function heightsOf({ system: { heightFactor } }: HorizontalEntry, { datum }: GeographicEntry): Vertical | undefined {
  if (!heightFactor) return undefined;
  const unit = { name: 'metre', factor: heightFactor };
  return {
    name: 'Ellipsoidal height',
    datum: { name: datum.name, code: datum.code },
    type: 'ellipsoidal',
    unit,
    direction: 'up',
  };
}

/** An entry's base. Where that has to be loaded, the method and the parts of the datum table come with it. */
function baseOf(registry: Registry, entry: HorizontalEntry): GeographicEntry {
  if (entry.kind === 'geographic') return entry;
  const [, size] = CATALOG.baseSizes.filter(([row]) => row <= entry.baseRow).at(-1)!;
  const { part } = methodOf(entry.conversion.method);
  const [base] = together(
    () => registry.baseOf(entry),
    () => need(...partsOn(size), ...(part ? [part] : [])),
  );
  return base;
}

/** Objects are copied, since the registry's serve every CRS. */
export function build(registry: Registry, entry: HorizontalEntry): ResolvedCrs {
  const base = baseOf(registry, entry);
  const { name, code, ellipsoid, primeMeridian } = base.datum;
  const definition: Definition = {
    name: registry.nameOf(entry),
    code: entry.code || undefined,
    datum: {
      name,
      code: code || undefined,
      ellipsoid: { ...ellipsoid },
      primeMeridian: { ...primeMeridian },
    },
    shift: base.toWgs84 && { toWgs84: [...base.toWgs84] },
    unit: unitOf(entry),
    axes: entry.system.axes.map((axis) => ({ ...axis })),
    vertical: heightsOf(entry, base),
    areaOfUse: entry.area && [...entry.area],
    ...(entry.kind === 'projected' && {
      base: { name: base.name, code: base.code || undefined, unit: unitOf(base) },
      conversion: conversionOf(entry.conversion),
    }),
  };
  return settle(definition);
}

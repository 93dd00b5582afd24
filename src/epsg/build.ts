// An entry of the registry, to a CRS.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { Datum } from '../definition/definition.js';
import type { ParameterKey } from '../definition/method.js';
import type { Unit } from '../definition/units.js';
import type { CrsInput, ProjJson } from '../index.js';
import { readCrs } from '../read/read.js';
import type { ConversionEntry, HorizontalEntry } from './entries.js';
import type { CoordinateSystem } from './packed.js';
import type { Registry } from './registry.js';

/** `parseCrs`, with the members that the core keeps out of its public types. */
export const parse = (input: CrsInput) => readCrs(input);

export const unitJson = ({ name, factor }: Unit) => ({ name, conversion_factor: factor });

export function idJson(code: string | undefined) {
  const [authority, number] = code?.split(':') ?? [];
  return number ? { authority, code: number } : undefined;
}

export function datumJson({ name, code, ellipsoid, primeMeridian }: Datum) {
  return {
    name,
    id: idJson(code),
    ellipsoid: {
      name: ellipsoid.name,
      semi_major_axis: ellipsoid.semiMajorAxis,
      inverse_flattening: ellipsoid.inverseFlattening,
    },
    prime_meridian: primeMeridian,
  };
}

const unitOf = (key: ParameterKey) =>
  key === 'scaleFactor' ? 'unity' : /^(false|height)/.test(key) ? 'metre' : 'degree';

function conversionJson({ method, values }: ConversionEntry) {
  return {
    method: typeof method.id === 'string' ? { name: method.id } : { id: { authority: 'EPSG', code: method.id } },
    parameters: method.keys.map((name, k) => ({ name, value: values[k], unit: unitOf(name) })),
  };
}

function systemJson({ unit, axes, heightFactor }: CoordinateSystem) {
  const axis: object[] = axes.map(({ name, direction, meridian }) => ({
    name,
    direction,
    unit: unitJson(unit),
    meridian: meridian === undefined ? undefined : { longitude: meridian },
  }));
  if (heightFactor) {
    axis.push({ name: 'Ellipsoidal height', direction: 'up', unit: unitJson({ name: 'metre', factor: heightFactor }) });
  }
  return { axis };
}

function boxJson([west, south, east, north]: number[]) {
  return {
    south_latitude: south,
    west_longitude: west,
    north_latitude: north,
    east_longitude: east > 180 ? east - 360 : east,
  };
}

export function build(registry: Registry, entry: HorizontalEntry): ResolvedCrs {
  const base = registry.baseOf(entry);
  const datum = datumJson(base.datum);
  const own = {
    name: registry.nameOf(entry),
    id: idJson(entry.code),
    coordinate_system: systemJson(entry.system),
    bbox: entry.area && boxJson(entry.area),
  };
  const json: ProjJson =
    entry.kind === 'geographic'
      ? { type: 'GeographicCRS', ...own, datum }
      : {
          type: 'ProjectedCRS',
          ...own,
          base_crs: { name: base.name, id: idJson(base.code), datum, unit: unitJson(base.system.unit) },
          conversion: conversionJson(entry.conversion),
        };
  let crs = parse(json);
  const sphere = entry.kind === 'projected' && entry.conversion.method.sphere;
  if (sphere) crs = crs.derive({ conversion: { ...crs.definition.conversion!, sphere } });
  return base.toWgs84 ? crs.derive({ shift: { toWgs84: [...base.toWgs84] } }) : crs;
}

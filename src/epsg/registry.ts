// Decodes the generated registry. Each table is lines of fields split by `|`. A row is the code (negative for Esri's)
// and the indexes of its base, axes, conversion and area, each as a step from the row before; then `d` if deprecated;
// then the name, where a leading space stands for the base's name and a slash.
import { parseCrs, type Crs, type ProjJson } from '../index.js';
import * as tables from './registry.generated.js';

export interface Entry {
  code: string;
  name: string;
  deprecated: boolean;
  base: string;
  axes: string;
  conversion: string;
  area: string;
  /** What `resembles` compares, kept from its first use. */
  outline?: number[];
}

let entries: Map<string, Entry> | undefined;

/** Every entry by code, EPSG's first, in numerical order. Its parts stay text until `build` needs them. */
export function registry(): Map<string, Entry> {
  if (entries) return entries;
  entries = new Map();
  const parts = [tables.BASES, tables.AXES, tables.CONVERSIONS, tables.AREAS].map((table) => table.split('\n'));
  const numbers = [0, 0, 0, 0, 0];
  for (const row of tables.ROWS.split('\n')) {
    const fields = row.split('|');
    for (let k = 0; k < 5; k++) numbers[k] += Number(fields[k]);
    const [base, axes, conversion, area] = parts.map((lines, k) => lines[numbers[k + 1]]);
    const code = numbers[0] > 0 ? `EPSG:${numbers[0]}` : `ESRI:${-numbers[0]}`;
    const name = fields[6][0] === ' ' ? `${base.slice(0, base.indexOf('|'))} /${fields[6]}` : fields[6];
    entries.set(code, { code, name, deprecated: fields[5] === 'd', base, axes, conversion, area });
  }
  return entries;
}

function identifier(code: string) {
  const [authority, number] = code.split(':');
  return code ? { id: { authority, code: number } } : {};
}

function baseOf({ base }: Entry) {
  const [name, code, unitName, unit, datum, datumCode, ellipsoid, a, rf, meridian, longitude] = base.split('|');
  return {
    name,
    ...identifier(code),
    datum: {
      name: datum,
      ...identifier(datumCode),
      ellipsoid: { name: ellipsoid, semi_major_axis: Number(a), inverse_flattening: Number(rf) },
      prime_meridian: { name: meridian, longitude: Number(longitude) },
    },
    unit: { name: unitName, conversion_factor: Number(unit) },
  };
}

/** The datum's name, its geographic CRS's and Esri's for it. */
export function datumNames({ base }: Entry): string[] {
  const fields = base.split('|');
  return [fields[4], fields[0], fields[11]].filter(Boolean);
}

function conversionOf({ conversion }: Entry) {
  const [index, ...values] = conversion.split('|').map(Number);
  const [name, code, ...keys] = tables.METHODS.split('\n', index + 1)[index].split('|');
  const unitOf = (key: string) => (key === 'scaleFactor' ? 'unity' : /^(false|height)/.test(key) ? 'metre' : 'degree');
  const parameters = keys.map((key, k) => ({ name: key, value: values[k], unit: unitOf(key) }));
  return { method: { name, ...identifier(code && `EPSG:${code}`) }, parameters };
}

/** Whether an entry is worth building to compare with a CRS: same kind, unit, ellipsoid and central meridian. */
export function resembles(entry: Entry, { kind, unit, datum, parameters }: Crs): boolean {
  const [factor, semiMajorAxis, meridian] = (entry.outline ??= outlineOf(entry));
  const apart = meridian - datum.primeMeridian.longitude - (parameters.centralMeridian ?? 0);
  return (
    Boolean(entry.conversion) === (kind === 'projected') &&
    Math.abs(factor / unit.factor - 1) < 1e-8 &&
    Math.abs(semiMajorAxis - datum.ellipsoid.semiMajorAxis) < 0.01 &&
    Math.abs(apart - 360 * Math.round(apart / 360)) < 1e-6
  );
}

function outlineOf(entry: Entry): number[] {
  const { ellipsoid, prime_meridian: meridian } = baseOf(entry).datum;
  const central = entry.conversion && conversionOf(entry).parameters.find(({ name }) => name === 'centralMeridian');
  return [
    Number(entry.axes.split('|', 2)[1]),
    ellipsoid.semi_major_axis,
    meridian.longitude + (central ? central.value : 0),
  ];
}

export function build(entry: Entry): Crs {
  const [unitName, factor, ...rest] = entry.axes.split('|');
  const unit = { name: unitName, conversion_factor: Number(factor) };
  const axis: object[] = [0, 3].map((k) => ({
    name: rest[k],
    direction: rest[k + 1],
    unit,
    meridian: rest[k + 2] ? { longitude: Number(rest[k + 2]) } : undefined,
  }));
  if (rest[6])
    axis.push({
      name: 'Ellipsoidal height',
      direction: 'up',
      unit: { name: 'metre', conversion_factor: Number(rest[6]) },
    });
  const [west, south, east, north] = entry.area.split('|').map(Number);
  const bbox = entry.area
    ? {
        south_latitude: south,
        west_longitude: west,
        north_latitude: north,
        east_longitude: east > 180 ? east - 360 : east,
      }
    : undefined;
  const own = { name: entry.name, ...identifier(entry.code), coordinate_system: { axis }, bbox };
  const json: ProjJson = entry.conversion
    ? { type: 'ProjectedCRS', base_crs: baseOf(entry), conversion: conversionOf(entry), ...own }
    : { type: 'GeographicCRS', ...baseOf(entry), ...own };
  return parseCrs(json);
}

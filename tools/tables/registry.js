// The registry behind `prjkit/epsg`, whose format `src/epsg/registry.ts` describes. Each CRS goes through the
// library's own reader, so the table holds just those that can be run.
import { parseCrs } from '../../src/crs/crs.ts';
import { CrsError } from '../../src/definition/errors.ts';
import { areas, ellipsoids, groupBy, HEADER, query, unitFactor } from './database.js';

const byId = (rows) => new Map(rows.map((row) => [`${row.auth_name}:${row.code}`, row]));
const refer = (row, column) => `${row[`${column}_auth_name`]}:${row[`${column}_code`]}`;
const table = (name) =>
  byId(query(`SELECT * FROM ${name} WHERE auth_name IN ('EPSG', 'ESRI') ORDER BY auth_name, code`));

const [datums, meridians, geodetic, projected, conversions, units] = [
  'geodetic_datum',
  'prime_meridian',
  'geodetic_crs',
  'projected_crs',
  'conversion',
  'unit_of_measure',
].map(table);
const systems = groupBy(query('SELECT * FROM axis ORDER BY coordinate_system_order'), (row) =>
  refer(row, 'coordinate_system'),
);

/** EPSG's unit 9110 packs degrees, minutes and seconds as DDD.MMSSsss. */
function measure(value, unitCode) {
  if (unitCode !== 9110) return { value, unit: { name: 'unit', conversion_factor: unitFactor(unitCode) } };
  const [degrees, digits] = Math.abs(value).toFixed(12).split('.');
  const size = Number(degrees) + Number(digits.slice(0, 2)) / 60 + Number(digits.slice(2)) / 1e8 / 3600;
  return { value: Math.sign(value) * size, unit: 'degree' };
}

function system(row) {
  const axis = systems.get(refer(row, 'coordinate_system')).map(({ name, orientation, ...rest }) => {
    const [, direction, degrees, side] = /^(\w+)(?: along ([\d.]+)°?([EW])?)?/.exec(orientation);
    const unit = units.get(refer(rest, 'uom'));
    return {
      name,
      direction: direction.toLowerCase(),
      meridian: degrees && { longitude: side === 'W' ? -degrees : Number(degrees) },
      unit: unit?.conv_factor
        ? { name: unit.name.replace(/ \(supplier.*/, ''), conversion_factor: unit.conv_factor }
        : 'degree',
    };
  });
  return { axis };
}

function geographicJson(row) {
  const datum = datums.get(refer(row, 'datum'));
  const { name, a, rf } = ellipsoids.get(refer(datum, 'ellipsoid'));
  const meridian = meridians.get(refer(datum, 'prime_meridian'));
  return {
    type: 'GeographicCRS',
    name: row.name,
    id: { authority: row.auth_name, code: row.code },
    datum: {
      name: datum.name,
      id: { authority: datum.auth_name, code: datum.code },
      ellipsoid: { name, semi_major_axis: a, inverse_flattening: rf },
      prime_meridian: { name: meridian.name, longitude: measure(meridian.longitude, meridian.uom_code) },
    },
    coordinate_system: system(row),
  };
}

function projectedInput(row) {
  if (row.text_definition) return row.text_definition;
  const conversion = conversions.get(refer(row, 'conversion'));
  const parameters = [1, 2, 3, 4, 5, 6, 7]
    .filter((k) => conversion[`param${k}_code`])
    .map((k) => ({
      name: conversion[`param${k}_name`],
      ...measure(conversion[`param${k}_value`], conversion[`param${k}_uom_code`]),
    }));
  return {
    type: 'ProjectedCRS',
    name: row.name,
    base_crs: geographicJson(geodetic.get(refer(row, 'geodetic_crs'))),
    conversion: {
      method: { name: conversion.method_name, id: { authority: 'EPSG', code: conversion.method_code } },
      parameters,
    },
    coordinate_system: system(row),
  };
}

/** Numbers each distinct entry in the order of first use. */
function pool() {
  const indexes = new Map();
  const indexOf = (entry) => indexes.get(entry) ?? indexes.set(entry, indexes.size).size - 1;
  return Object.assign(indexOf, { lines: () => [...indexes.keys()] });
}

const tidy = (value) => Number(value.toPrecision(15));

function* entries() {
  for (const [kind, rows, inputOf] of [
    ['geodetic_crs', geodetic, geographicJson],
    ['projected_crs', projected, projectedInput],
  ]) {
    for (const [id, row] of rows) {
      if (kind === 'geodetic_crs' && !row.type.startsWith('geographic')) continue;
      try {
        yield { ...row, crs: parseCrs(inputOf(row)), area: areas.get(`${kind} ${id}`) };
      } catch (error) {
        if (!(error instanceof CrsError)) throw error;
      }
    }
  }
}

export function registryTable() {
  const [bases, axes, methods, values, boxes] = [pool(), pool(), pool(), pool(), pool()];
  const sorted = [...entries()].sort(
    (one, other) => (one.auth_name > other.auth_name) - (one.auth_name < other.auth_name) || one.code - other.code,
  );
  let previous = [0, 0, 0, 0, 0];
  const rows = sorted.map(({ auth_name: authority, code, name, deprecated, crs, area }) => {
    const { datum, unit, vertical, method, parameters, definition } = crs;
    const base = definition.base ?? definition;
    const { ellipsoid, primeMeridian } = datum;
    const described = [
      base.name,
      base.code,
      base.unit.name,
      tidy(base.unit.factor),
      datum.name,
      datum.code,
      ellipsoid.name,
      tidy(ellipsoid.semiMajorAxis),
      tidy(ellipsoid.inverseFlattening),
      primeMeridian.name,
      tidy(primeMeridian.longitude),
    ];
    const directions = crs.axes.map((axis) => [axis.name, axis.direction, axis.meridian].join('|'));
    const projection = method && [
      methods([method.name, method.epsgCode, ...Object.keys(parameters)].join('|')),
      ...Object.values(parameters).map(tidy),
    ];
    const numbers = [
      authority === 'ESRI' ? -code : code,
      bases(described.join('|')),
      axes([unit.name, tidy(unit.factor), ...directions, vertical?.unit.factor].join('|')),
      values(projection?.join('|') ?? ''),
      boxes(area?.map(tidy).join('|') ?? ''),
    ];
    const steps = numbers.map((number, k) => number - previous[k] || '');
    previous = numbers;
    return [
      ...steps,
      deprecated ? 'd' : '',
      name.startsWith(`${base.name} / `) ? name.slice(base.name.length + 2) : name,
    ].join('|');
  });
  const parts = {
    BASES: bases.lines(),
    AXES: axes.lines(),
    METHODS: methods.lines(),
    CONVERSIONS: values.lines(),
    AREAS: boxes.lines(),
    ROWS: rows,
  };
  const literal = (lines) => `\`${lines.join('\n').replace(/[`\\$]/g, '\\$&')}\``;
  return (
    HEADER +
    Object.entries(parts)
      .map(([name, lines]) => `\nexport const ${name}: string = ${literal(lines)};\n`)
      .join('')
  );
}

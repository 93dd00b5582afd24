// The registry's CRSs, through the library's own reader.
import { projectionOf } from '../../src/crs/projection.ts';
import { CrsError } from '../../src/definition/errors.ts';
import { readDefinition } from '../../src/formats/read.ts';
import { supplyEverything } from '../../src/read/everything.ts';
import { areas, ellipsoids, groupBy, query, unitFactor } from './database.js';

supplyEverything();

export const idOf = (row) => `${row.auth_name}:${row.code}`;
export const refer = (row, column) => `${row[`${column}_auth_name`]}:${row[`${column}_code`]}`;

/** A table's rows by `AUTHORITY:code`. */
export function table(name) {
  const rows = query(
    `SELECT * FROM ${name} WHERE auth_name IN ('EPSG', 'ESRI', 'IGNF', 'OGC') ORDER BY auth_name, code`,
  );
  return new Map(rows.map((row) => [idOf(row), row]));
}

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
export function measure(value, unitCode) {
  if (unitCode !== 9110) return { value, unit: { name: 'unit', conversion_factor: unitFactor(unitCode) } };
  const [degrees, digits] = Math.abs(value).toFixed(12).split('.');
  const size = Number(degrees) + Number(digits.slice(0, 2)) / 60 + Number(digits.slice(2)) / 1e8 / 3600;
  return { value: Math.sign(value) * size, unit: 'degree' };
}

export function system(row) {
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

/** Every projected and geographic CRS of these authorities that the library can run. */
export function* entries(authorities = ['EPSG', 'ESRI']) {
  for (const [kind, rows, inputOf] of [
    ['geodetic_crs', geodetic, geographicJson],
    ['projected_crs', projected, projectedInput],
  ]) {
    for (const [id, row] of rows) {
      if (!authorities.includes(row.auth_name)) continue;
      if (kind === 'geodetic_crs' && !row.type.startsWith('geographic')) continue;
      try {
        const definition = readDefinition(inputOf(row), () => {});
        projectionOf(definition);
        yield { ...row, id, table: kind, definition, area: areas.get(`${kind} ${id}`) };
      } catch (error) {
        if (!(error instanceof CrsError)) throw error;
      }
    }
  }
}

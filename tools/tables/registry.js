// The registry behind `prjkit/epsg`, whose format `src/epsg/registry.ts` describes.
import { aliases, HEADER } from './database.js';
import { entries } from './definitions.js';

/** Numbers each distinct entry in the order of first use. */
function pool() {
  const indexes = new Map();
  const indexOf = (entry) => indexes.get(entry) ?? indexes.set(entry, indexes.size).size - 1;
  return Object.assign(indexOf, { lines: () => [...indexes.keys()] });
}

const tidy = (value) => Number(value.toPrecision(15));

export function registryTable() {
  const [bases, axes, methods, values, boxes] = [pool(), pool(), pool(), pool(), pool()];
  const sorted = [...entries()].sort(
    (one, other) => (one.auth_name > other.auth_name) - (one.auth_name < other.auth_name) || one.code - other.code,
  );
  let previous = [0, 0, 0, 0, 0];
  const rows = sorted.map(({ auth_name: authority, code, name, deprecated, definition, area }) => {
    const { datum, unit, vertical, conversion: { method, values: parameters } = {} } = definition;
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
      aliases.get(`geodetic_datum ${datum.code}`)?.find(({ source }) => source === 'ESRI')?.name,
    ];
    const directions = definition.axes.map((axis) => [axis.name, axis.direction, axis.meridian].join('|'));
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

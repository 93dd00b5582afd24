// The parts that hold geographic and projected CRSs, and the catalog of them.
import { codeNumber } from '../../../src/epsg/columns.ts';
import { partsOn } from '../../../src/datums/table/table.ts';
import { findDatum } from '../../../src/datums/table/whole.ts';
import { datumKey } from '../../../src/definition/names.ts';
import { LIST_MARK, stemOf } from '../../../src/epsg/packed.ts';
import { aliases, former, groupBy } from '../database.js';
import { entries } from '../definitions.js';
import { codes, integers, lines, measure, pool, shortName, steps, tidy } from './columns.js';
import { ignShiftOf } from './ign.js';

/** Rows in a part. Smaller parts make one call's download smaller, and the whole registry larger. */
const GEOGRAPHIC_ROWS = 70;
const PROJECTED_ROWS = 240;

const tidyUnit = ({ name, factor }) => ({ name, factor: tidy(factor) });
const isIgn = ({ id }) => id.startsWith('IGNF:');

/** Compares lists of numbers or texts, from their first member. */
export const byKeys = (keysOf) => (one, other) => {
  const [first, second] = [keysOf(one), keysOf(other)];
  const k = first.findIndex((key, at) => key !== second[at]);
  return k < 0 ? 0 : first[k] < second[k] ? -1 : 1;
};

/** Cuts sorted rows into parts of at least `size`, and never between two rows with one key. */
export function cut(rows, size, keyOf) {
  const parts = [[]];
  for (const group of groupBy(rows, keyOf).values()) {
    const isFull = parts.at(-1).length >= size && rows.length - parts.flat().length > size / 4;
    if (isFull) parts.push([]);
    parts.at(-1).push(...group);
  }
  return parts;
}

/** In hundredths of a degree, as EPSG gives them. The finer boxes of Esri and IGN are widened to that. */
export function boxOf(area) {
  if (!area) return { west: 0, south: 0, width: 0, height: 0 };
  const [west, south] = area.slice(0, 2).map((degrees) => Math.floor(100 * degrees + 1e-6));
  const [east, north] = area.slice(2).map((degrees) => Math.ceil(100 * degrees - 1e-6));
  return { west, south, width: east - west, height: north - south };
}

const formerLines = (rows, kept) => lines(rows.map(({ table, id }) => kept[`${table} ${id}`]?.join(LIST_MARK) ?? ''));

function commonColumns(rows, nameOf) {
  const [boxes, systems] = [pool(), pool()];
  const areas = steps(rows.map(({ area }) => boxes.indexOf(boxOf(area))));
  const systemOf = ({ unit, axes, vertical }) =>
    systems.indexOf({ unit: tidyUnit(unit), axes, heightFactor: vertical?.unit.factor });
  return {
    codes: codes(rows.map(({ id }) => id)),
    names: lines(rows.map(nameOf)),
    formerNames: formerLines(rows, former.names),
    systemIndexes: integers(rows.map(({ definition, deprecated }) => 2 * systemOf(definition) + deprecated)),
    systems: systems.values(),
    areas,
    wests: steps(boxes.values().map(({ west }) => west)),
    boxes: integers(boxes.values().flatMap(({ south, height, width }) => [south, height, width])),
  };
}

const esriAlias = (id) => aliases.get(id)?.find(({ source }) => source === 'ESRI')?.name;

function esriNameOf({ id, name, definition: { datum } }) {
  const ownKeys = [name, datum.name].map(datumKey);
  const ofDatum = esriAlias(`geodetic_datum ${datum.code}`);
  // EPSG may have renumbered the datum since Esri named it, and then its CRS has the name.
  const esri = ofDatum?.startsWith('D_') ? ofDatum : (esriAlias(`geodetic_crs ${id}`) ?? ofDatum);
  if (!esri || ownKeys.includes(datumKey(esri))) return '';
  const isKnown = findDatum({ name: esri, ellipsoid: datum.ellipsoid })?.codes.includes(codeNumber(datum.code));
  return isKnown ? '' : esri;
}

function geographicPart(rows, ensembles) {
  const figures = pool();
  const datums = rows.map(({ definition }) => definition.datum);
  const figureOf = ({ code, name, ellipsoid, primeMeridian }) => ({
    ellipsoid: {
      name: ellipsoid.name,
      semiMajorAxis: tidy(ellipsoid.semiMajorAxis),
      inverseFlattening: tidy(ellipsoid.inverseFlattening),
    },
    primeMeridian: { name: primeMeridian.name, longitude: primeMeridian.longitude },
    toWgs84: isIgn(rows[0]) ? ignShiftOf({ code, name, ellipsoid }) : undefined,
    ensemble: ensembles.get(code),
  });
  return {
    ...commonColumns(rows, ({ name }) => name),
    datumNames: lines(rows.map(({ name }, k) => shortName(datums[k].name, stemOf(name)))),
    esriNames: lines(rows.map(esriNameOf)),
    datumCodes: codes(datums.map(({ code = '' }) => code)),
    datumFigures: steps(datums.map((datum) => figures.indexOf(figureOf(datum)))),
    figures: figures.values(),
  };
}

function conversionLine({ conversion: { method, values, sphere } }, methods) {
  const keys = method.parameters.map(({ key }) => key);
  const index = methods.indexOf({ id: method.epsgCode ?? method.name, keys, sphere });
  return [index, ...keys.filter((key) => key !== 'centralMeridian').map((key) => measure(values[key]))].join(' ');
}

function meridianLine({ conversion, datum }) {
  const { longitude } = datum.primeMeridian;
  return [conversion.values.centralMeridian ?? 0, ...(longitude ? [longitude] : [])].map(measure).join(' ');
}

function projectedPart(rows, baseRows) {
  const [conversions, methods] = [pool(), pool()];
  const indexes = rows.map(({ definition }) =>
    conversions.indexOf([meridianLine(definition), conversionLine(definition, methods)]),
  );
  return {
    ...commonColumns(rows, ({ name, base }) => shortName(name, base.name)),
    conversionIndexes: steps(indexes),
    meridians: lines(conversions.values().map(([meridian]) => meridian)),
    conversions: lines(conversions.values().map(([, conversion]) => conversion)),
    methods: methods.values(),
    formerDatums: formerLines(rows, former.datums),
    bases: integers(rows.map(({ base }) => baseRows.get(base))),
  };
}

/** Esri's texts name a datum without its code, by which `identify` looks first. */
function withKnownCode(datum) {
  const known = datum.primeMeridian.longitude ? undefined : findDatum(datum);
  return known ? { ...datum, code: datum.code ?? `EPSG:${known.codes[0]}` } : datum;
}

/** Gives each projected CRS its `base`. Esri defines some in one text, whose base joins `geographic` with no code. */
function linkBases(projected, geographic) {
  const bases = new Map(geographic.map((row) => [row.id, row]));
  for (const row of projected) {
    const { base, datum } = row.definition;
    const key = bases.has(base.code) ? base.code : JSON.stringify([base, datum]);
    if (!bases.has(key)) {
      const definition = { ...geographic[0].definition, datum: withKnownCode(datum), unit: base.unit };
      bases.set(key, { id: '', name: base.name, deprecated: 0, definition });
      geographic.push(bases.get(key));
    }
    row.base = bases.get(key);
  }
}

/** EPSG has moved national grids from ETRS89 to their countries' own realisations of it, and kept the old names. */
function formerEnsembles(projected) {
  const moved = projected.filter(({ id, name, base }) =>
    aliases.get(`projected_crs ${id}`)?.some((alias) => alias.name === name.replace(base.name, 'ETRS89')),
  );
  const ownDatums = moved.map(({ definition }) => definition.datum.code).filter((code) => code !== 'EPSG:6258');
  // Esri's texts have one name for all versions of Canada's frame.
  const canadian = projected
    .map(({ definition }) => definition.datum)
    .filter(({ name }) => /\(CSRS\) version/.test(name));
  return new Map([...ownDatums.map((code) => [code, 'EPSG:6258']), ...canadian.map(({ code }) => [code, 'EPSG:6140'])]);
}

const sizeOf = ({ definition }) => tidy(definition.datum.ellipsoid.semiMajorAxis);
const meridianOf = ({ definition: { conversion, datum } }) =>
  Number(((conversion.values.centralMeridian ?? 0) + datum.primeMeridian.longitude).toFixed(8));
const rangeOf = (rows, keyOf) =>
  isIgn(rows[0]) ? undefined : [Math.min(...rows.map(keyOf)), Math.max(...rows.map(keyOf))];

/** IGN's CRSs repeat EPSG's, so they get a part of their own, which only a code leads to. */
function namedParts(kind, rows, size, keyOf) {
  const others = rows.filter((row) => !isIgn(row));
  const numbered = cut(others, size, keyOf).map((part, k) => [`${kind}-${String(k).padStart(2, '0')}`, part]);
  return [...numbered, [`${kind}-ign`, rows.filter(isIgn)]].map(([name, part]) => ({ name, rows: part }));
}

/** Runs of rows that need the same parts of the datum table. IGN's are in no order, and WGS 84 needs no part. */
function baseSizes(rows) {
  const sizes = rows.map((row) => (isIgn(row) || row.definition.datum.code === 'EPSG:6326' ? 0 : tidy(sizeOf(row))));
  const startsRun = (size, k) => k === 0 || partsOn(size).join() !== partsOn(sizes[k - 1]).join();
  return sizes.flatMap((size, k) => (startsRun(size, k) ? [[k, size]] : []));
}

/** Each part as its `name`, its `rows` and its `packed` columns, and the catalog. */
export function crsParts() {
  const all = [...entries(['EPSG', 'ESRI', 'IGNF', 'OGC'])];
  const projected = all.filter(({ definition }) => definition.conversion);
  const geographic = all.filter(({ definition }) => !definition.conversion);
  linkBases(projected, geographic);
  const datumOf = ({ definition }) => definition.datum.code ?? '';
  geographic.sort(byKeys((row) => [sizeOf(row), datumOf(row), codeNumber(row.id), row.id]));
  const geographicParts = namedParts(
    'geographic',
    geographic,
    GEOGRAPHIC_ROWS,
    (row) => `${sizeOf(row)} ${datumOf(row)}`,
  );
  const baseRows = new Map(geographicParts.flatMap(({ rows }) => rows).map((row, k) => [row, k]));
  projected.sort(byKeys((row) => [meridianOf(row)]));
  const projectedParts = namedParts('projected', projected, PROJECTED_ROWS, meridianOf);
  // Like names have like codes, areas and parameters, so in this order every column compresses well.
  const placeInPart = ({ id, name, base }) => [id.split(':')[0], shortName(name, base.name), codeNumber(id), id];
  for (const { rows } of projectedParts) rows.sort(byKeys(placeInPart));

  const ensembles = formerEnsembles(projected);
  const parts = [
    ...geographicParts.map((part) => ({ ...part, packed: geographicPart(part.rows, ensembles) })),
    ...projectedParts.map((part) => ({ ...part, packed: projectedPart(part.rows, baseRows) })),
  ];
  const catalog = {
    geographic: geographicParts.map(({ name, rows }) => ({
      name,
      end: baseRows.get(rows.at(-1)) + 1,
      semiMajorAxes: rangeOf(rows, sizeOf),
    })),
    baseSizes: baseSizes([...baseRows.keys()]),
    projected: projectedParts.map(({ name, rows }) => ({ name, meridians: rangeOf(rows, meridianOf) })),
  };
  return { parts, catalog };
}

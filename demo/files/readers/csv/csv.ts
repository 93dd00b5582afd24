// A table with columns of coordinates, however a spreadsheet saved it.
import type { Geometry } from 'geojson';
import { parseAngle, parseLonLat } from '../../../angles.js';
import {
  count,
  IN_WGS84,
  shapesOf,
  type AnyFeature,
  type Contents,
  type CrsPlace,
  type NamedFile,
} from '../../contents.js';
import { fromWkt } from '../../well-known.js';
import { placesIn, type FindSidecar } from '../bundle.js';
import { textOf } from '../text.js';
import { indexesOf, type Columns } from './columns.js';
import { numberReader } from './numbers.js';
import { tableIn, type Table } from './table.js';

/** Undefined when the cells hold none. */
type GeometryReader = (row: string[]) => Geometry | undefined;

/** A browser has no longer text. */
const MOST_BYTES = 500e6;
const ROWS_TO_SAMPLE = 10_000;
const TOTAL = /total|sum|gesamt|totaal|somme|итого|合计|合計/i;
const SRID = /^\s*SRID=(\d+);/i;

const isOnEarth = ([longitude, latitude]: number[]) => Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;

function pointReader(columns: Columns & { kind: 'apart' }, table: Table, doubts: string[]): GeometryReader {
  const { x, y, z, isDegrees } = columns;
  const sample = table.rows.slice(0, ROWS_TO_SAMPLE).flatMap((row) => [row[x] ?? '', row[y] ?? '']);
  // Degrees have no thousands, and a file with commas between its cells has a point for its decimal mark.
  const { read, unsettled } = numberReader(sample, (mark) => (!isDegrees && table.delimiter === ',' ? '.' : mark));
  if (unsettled && !isDegrees && (table.delimiter !== ',' || unsettled.includes(',')))
    doubts.push(
      `"${unsettled}" was read as ${read(unsettled)}. If that is wrong, save it with no thousands separator.`,
    );

  const valueOf = (cell = '', axis: string) => {
    const number = read(cell);
    if (number !== undefined) return number;
    const angle = parseAngle(cell);
    return angle && (angle.axis ?? axis) === axis ? angle.degrees : NaN;
  };
  return (row) => {
    const coordinates = [valueOf(row[x], 'longitude'), valueOf(row[y], 'latitude')];
    if (!coordinates.every(Number.isFinite)) return undefined;
    const height = z === undefined ? undefined : read(row[z] ?? '');
    return { type: 'Point', coordinates: height === undefined ? coordinates : [...coordinates, height] };
  };
}

function geometryReader(columns: Columns, table: Table, doubts: string[]): GeometryReader {
  if (columns.kind === 'apart') return pointReader(columns, table, doubts);
  return ({ [columns.column]: cell = '' }) => {
    if (columns.kind === 'together') {
      const coordinates = parseLonLat(cell, columns.first);
      return coordinates && { type: 'Point', coordinates };
    }
    try {
      return fromWkt(cell.replace(SRID, ''));
    } catch {
      return undefined;
    }
  };
}

/** A last row of totals. The word alone does not prove it, since filling stations are called that too. */
function isRowOfTotals(features: AnyFeature[]): boolean {
  const xOf = ({ geometry }: AnyFeature) => (geometry?.type === 'Point' ? geometry.coordinates[0] : 0);
  const last = features.at(-1);
  if (!last?.geometry || !Object.values(last.properties!).some((cell) => TOTAL.test(cell))) return false;
  const sum = features.slice(0, -1).reduce((total, feature) => total + xOf(feature), 0);
  return Math.abs(sum - xOf(last)) <= 1e-3 * Math.abs(sum);
}

/** Gives a column's cells as numbers if that changes none of them, as it would 007 or 1e3. */
function attributeReader(column: number, { rows }: Table): (row: string[]) => string | number | null {
  const cellOf = (row: string[]) => row[column]?.trim() ?? '';
  const isNumber = (cell: string) => Number.isFinite(Number(cell)) && String(Number(cell)) === cell;
  const isNumeric = rows.some(cellOf) && rows.every((row) => !cellOf(row) || isNumber(cellOf(row)));
  return isNumeric ? (row) => (cellOf(row) ? Number(cellOf(row)) : null) : cellOf;
}

/** A code may stand in the names of the columns, before each geometry, or in the name of the file. */
function statedCodes(columns: Columns, { names, rows }: Table, path: string): CrsPlace[] {
  const [first] = indexesOf(columns);
  const srid = SRID.exec(rows[0]?.[first] ?? '')?.[1];
  const texts = {
    [`the column ${names[first]}`]: srid ? `EPSG:${srid}` : names[first],
    'its name': path.split('/').at(-1)!,
  };
  return Object.entries(texts).flatMap(([place, text]): CrsPlace[] => {
    const found = /(EPSG|ESRI)[ :_-]?(\d{4,6})(?!\d)/i.exec(text);
    return found ? [[place, `${found[1]}:${found[2]}`]] : [];
  });
}

export async function readCsv({ path, blob }: NamedFile, find: FindSidecar): Promise<Contents> {
  if (blob.size > MOST_BYTES) throw new Error('It is larger than 500 MB');
  const table = tableIn(await textOf(blob));
  const { names, rows, firstRowNumber, choices } = table;
  const [columns] = choices;
  const used = indexesOf(columns);
  const usedNames = used.map((column) => `"${names[column]}"`).join(' and ');
  const doubts = choices.length > 1 ? [`It has several sets of coordinates, and is drawn by ${usedNames}.`] : [];
  const geometryIn = geometryReader(columns, table, doubts);
  const saysDegrees = columns.kind === 'together' || (columns.kind === 'apart' && columns.isDegrees);
  const isPlace = (geometry?: Geometry) => geometry?.type === 'Point' && isOnEarth(geometry.coordinates);
  // Columns named longitude and latitude often hold a grid's metres.
  const isDegrees = saysDegrees && rows.some((row) => isPlace(geometryIn(row)));
  const others = [...names.keys()].filter((column) => !used.includes(column));
  const attributes = names.map((_, column) => attributeReader(column, table));

  const features: AnyFeature[] = [];
  const unplaced: number[] = [];
  for (const [k, row] of rows.entries()) {
    // A table that was printed in pages repeats its header.
    if (row.every((cell, column) => ['', names[column]].includes(cell.trim()))) continue;
    // A delimiter that was not quoted has moved the cells after it.
    const isShifted = row.slice(names.length).some((cell) => cell.trim());
    const read = isShifted ? undefined : geometryIn(row);
    const geometry = read && (!isDegrees || isPlace(read)) ? read : null;
    if (!geometry) unplaced.push(k);
    const kept = geometry ? others : [...names.keys()].filter((column) => others.includes(column) || row[column]);
    const properties = Object.fromEntries(kept.map((column) => [names[column], attributes[column](row)]));
    features.push({ type: 'Feature', geometry, properties });
  }
  if (isRowOfTotals(features)) {
    features.pop();
    doubts.push('Left out: the last row, which holds totals.');
  }
  if (unplaced.length > 0) {
    const first = `row ${firstRowNumber + unplaced[0]}: ${rows[unplaced[0]].join(table.delimiter).slice(0, 80)}`;
    doubts.push(
      `Not drawn: ${count(unplaced.length, 'row')} with no position in ${usedNames}, or with too many cells. The first is ${first}`,
    );
  }
  const stated = [...placesIn(find('prj')), ...statedCodes(columns, table, path)];
  // What a .prj or the file's name says is about its x and y, if it has degrees as well.
  const crsPlaces = isDegrees && (stated.length === 0 || choices.length > 1) ? [IN_WGS84] : stated;
  return { ...shapesOf(features), crsPlaces, doubts };
}

// Finds the table in a text: its delimiter, and its header under any lines of title.
import Papa from 'papaparse';
import { columnsIn, indexesOf, type Columns } from './columns.js';

export interface Table {
  /** Each differs from the others. */
  names: string[];
  rows: string[][];
  /** The number that a spreadsheet would show beside the first of `rows`. */
  firstRowNumber: number;
  delimiter: string;
  /** The ways to find coordinates in it, the surest first. */
  choices: Columns[];
}

const DELIMITERS = [',', ';', '\t', '|', ' '];
const ROWS_TO_SEARCH = 100;
const CHARACTERS_TO_SEARCH = 2 ** 20;

/** Columns that are lined up with spaces have runs of them. */
const split = (text: string, delimiter: string, preview = 0) =>
  Papa.parse<string[]>(delimiter === ' ' ? text.replace(/^ +| +(?= |$)/gm, '') : text, {
    delimiter,
    newline: '\n',
    preview,
  });

/** A row of title may use the words of a header, but has no coordinates under them. */
const hasValues = (columns: Columns, rows: string[][]) =>
  rows.some((row) =>
    columns.kind === 'wkt'
      ? /^\s*(SRID=\d+;)?[a-z ]+\(/i.test(row[columns.column] ?? '')
      : indexesOf(columns)
          .slice(0, 2)
          .every((column) => /^\P{L}*[NSEW]?\P{L}*\p{Nd}/iu.test(row[column] ?? '')),
  );

function headersIn(text: string, delimiter: string) {
  const rows = split(text.slice(0, CHARACTERS_TO_SEARCH), delimiter, 10 * ROWS_TO_SEARCH).data;
  return rows.slice(0, ROWS_TO_SEARCH).flatMap((row, at) => {
    const choices = columnsIn(row).filter((columns) => hasValues(columns, rows.slice(at + 1)));
    // Under the wrong delimiter a whole header is one name, which has both "lat" and "lon" in it.
    const strength = choices.some(({ kind }) => kind === 'apart') ? 2 : Math.min(choices.length, 1);
    return strength > 0 ? [{ delimiter, at, choices, strength, width: delimiter === ' ' ? 0 : row.length }] : [];
  });
}

function distinct(header: string[]): string[] {
  const names = new Set<string>();
  for (const [column, cell] of header.entries()) {
    const name = cell.trim() || `column ${column + 1}`;
    names.add(names.has(name) ? `${name} (${column + 1})` : name);
  }
  return [...names];
}

export function tableIn(whole: string): Table {
  // Excel may name the delimiter on a first line, and old programs end a file with Control-Z.
  // eslint-disable-next-line no-control-regex
  const text = whole.replace(/\r+\n?/g, '\n').replace(/^\ufeff?"?sep=."?\n|[\0\x1a]+$/gi, '');
  const [best] = DELIMITERS.flatMap((delimiter) => headersIn(text, delimiter)).sort(
    (one, other) => other.width - one.width || other.strength - one.strength,
  );
  if (!best) {
    const firstLine = text.trimStart().slice(0, 80).split('\n')[0];
    throw new Error(
      `No columns of coordinates were found. It starts with "${firstLine}". It needs a header that names them ` +
        'longitude and latitude, x and y, easting and northing, or WKT, with values under it.',
    );
  }
  const { delimiter, at, choices } = best;
  const { data, errors } = split(text, delimiter);
  const open = errors.find(({ code }) => code === 'MissingQuotes');
  if (open) throw new Error(`A quotation mark in row ${open.row! + 1} is never closed. Close it, or take it out.`);
  return { names: distinct(data[at]), rows: data.slice(at + 1), firstRowNumber: at + 2, delimiter, choices };
}

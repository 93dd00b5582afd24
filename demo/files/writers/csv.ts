// CSV, with two columns for points and WKT for other shapes. It has no room for a CRS, so the file's name holds the
// code, and a CRS that has none goes beside it in a zip, as a .prj.
import { strToU8, zipSync } from 'fflate';
import type { Feature, Point } from 'geojson';
import Papa from 'papaparse';
import { toWkt } from 'prjkit';
import { toWktGeometry } from '../well-known.js';
import { cellOf, columnsOf, type Writer } from './writer.js';

/** Where a cell may start. A spreadsheet that expects semicolons or tabs cuts a quoted text at them, and at its lines. */
const FORMULA_STARTS = /(?<=^|[;\t\r\n])(?=[ "\u00a0]*[=+\-@＝＋－＠])|^(?=[\t\r\n])/g;
const NUMBER = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** A spreadsheet runs a cell that starts with =, +, - or @, unless an apostrophe comes first. */
const defused = (cell: unknown) =>
  typeof cell === 'string' && !NUMBER.test(cell) ? cell.replace(FORMULA_STARTS, "'") : cell;

function shapeColumns(features: Feature[], isLonLat: boolean) {
  const geometries = features.map(({ geometry }) => geometry);
  if (geometries.some((geometry) => geometry && geometry.type !== 'Point'))
    return { names: ['WKT'], cells: geometries.map((geometry) => [geometry && toWktGeometry(geometry)]) };
  const points = geometries.map((geometry) => (geometry as Point | null)?.coordinates ?? []);
  const hasHeights = points.some((point) => point.length > 2);
  const names = [...(isLonLat ? ['longitude', 'latitude'] : ['x', 'y']), ...(hasHeights ? ['z'] : [])];
  return { names, cells: points.map((point) => names.map((_, k) => point[k])) };
}

export const writeCsv: Writer = (features, { crs, code, stem }) => {
  const shapes = shapeColumns(features, code === 'EPSG:4326');
  const columns = columnsOf(features, shapes.names);
  const header = [...shapes.names, ...columns.map(({ name }) => defused(name))];
  const rows = features.map((feature, k) => [
    ...shapes.cells[k],
    ...columns.map((column) => defused(cellOf(feature, column))),
  ]);
  // Excel takes a text for UTF-8 only if it starts with a byte order mark.
  const text = `\ufeff${Papa.unparse([header, ...rows])}\r\n`;
  if (code) return new File([text], `${stem}.csv`, { type: 'text/csv' });
  const zip = zipSync({ [`${stem}.csv`]: strToU8(text), [`${stem}.prj`]: strToU8(toWkt(crs, 'wkt2')) });
  return new File([zip as BlobPart], `${stem}.zip`, { type: 'application/zip' });
};

// The JSON form of the OGC Two Dimensional Tile Matrix Set standard, versions 1 and 2.
import { parseCode } from '../definition/names.js';
import { isDocument, readDocument } from './document.js';
import { declaresNorthingFirst, gridCrs, type ToCrs } from './grid-crs.js';
import { buildGrid, invalid, type TileGrid, type TileGridOptions } from './grid.js';

/** A set of thirty levels takes about 10 kB. */
const MOST_MEBIBYTES = 1;

const textIn = (value: unknown) => (typeof value === 'string' || typeof value === 'number' ? String(value) : '');

function parseJson(text: string) {
  try {
    return JSON.parse(text);
  } catch (error) {
    invalid(`The tile matrix set is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** Axes named X and Y may be either way round, so only a name that tells is believed. */
function isNorthing(axis: string): boolean | undefined {
  if (/^(n|lat)/i.test(axis)) return true;
  return /^(e|lon)/i.test(axis) ? false : undefined;
}

export function readTileMatrixSet(json: string | object, options: TileGridOptions, toCrs: ToCrs): TileGrid {
  const set = isDocument(json) ? parseJson(readDocument(json, 'The tile matrix set', MOST_MEBIBYTES)) : json;
  const matrices: unknown = set?.tileMatrices ?? set?.tileMatrix;
  if (!Array.isArray(matrices)) invalid('The JSON is not a tile matrix set: it has no tileMatrices');
  const code = parseCode(textIn(set.crs?.uri ?? set.crs ?? set.supportedCRS).trim());
  const crs = gridCrs(code, options.crs ?? set.crs?.wkt, toCrs);
  const northingFirst =
    options.northingFirst ?? isNorthing(textIn(set.orderedAxes?.[0])) ?? declaresNorthingFirst(code, crs);
  const inVersion2 = matrices.map((matrix) => ({
    id: matrix?.identifier,
    pointOfOrigin: matrix?.topLeftCorner,
    ...matrix,
  }));
  return buildGrid({ id: textIn(set.id ?? set.identifier), code, crs }, inVersion2, northingFirst);
}

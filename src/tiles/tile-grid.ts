// Tile grids, as WMTS and the OGC Two Dimensional Tile Matrix Set standard (versions 1 and 2) describe them.
import { parseCrs } from '../crs/crs.js';
import type { Crs, CrsInput } from '../crs/types.js';
import { quote, refuse } from '../definition/errors.js';
import { parseCode } from '../definition/names.js';
import type { Extent } from '../math/points.js';

/** One zoom level of a tile grid. */
export interface TileLevel {
  /** What the service calls it. */
  readonly id: string;
  /** Units of the CRS per pixel. */
  readonly resolution: number;
  /** The top left corner, x then y. */
  readonly origin: [x: number, y: number];
  readonly tileSize: [width: number, height: number];
  readonly matrixSize: [columns: number, rows: number];
  /** The service counts rows from the bottom. */
  readonly bottomUp: boolean;
}

/** The levels of a tiled service, from the coarsest to the finest. */
export interface TileGrid {
  readonly id: string;
  readonly crs: Crs;
  /** The service's code for the CRS. */
  readonly code: string | undefined;
  readonly levels: readonly TileLevel[];
  /** What the levels cover between them. */
  readonly extent: Extent;
}

/** Options of `parseTileMatrixSet` and `parseWmts`. */
export interface TileGridOptions {
  /** The grid's CRS, or a function from its code to it, such as `lookup`. Not needed for the three built-in codes. */
  crs?: CrsInput | ((code: string) => CrsInput);
  /** Whether the service writes corners as y, x. By default the document, or else the CRS, decides. */
  northingFirst?: boolean;
}

/** A level as a document gives it, in the names of version 2 of the standard. */
export interface Matrix {
  id?: unknown;
  scaleDenominator?: unknown;
  cellSize?: unknown;
  pointOfOrigin?: unknown;
  cornerOfOrigin?: unknown;
  tileWidth?: unknown;
  tileHeight?: unknown;
  matrixWidth?: unknown;
  matrixHeight?: unknown;
  variableMatrixWidths?: unknown;
}

/** The standard's pixel, in metres. */
const PIXEL = 0.00028;

export function invalid(message: string): never {
  refuse('invalid-tile-grid', message);
}

export function gridCrs(code: string | undefined, { crs }: TileGridOptions): Crs {
  if (crs && typeof crs !== 'function') {
    const given = parseCrs(crs);
    if (code && given.code && !sameCode(code, given.code))
      invalid(`The tile grid is in ${code}, but the CRS given is ${given.code}`);
    return given;
  }
  if (!code) invalid('The tile grid names no CRS by code; pass the crs option');
  return parseCrs(typeof crs === 'function' ? crs(code) : sameCode(code, 'EPSG:3857') ? 'EPSG:3857' : code);
}

/** Allows for the deprecated codes that servers still use for Web Mercator and Lambert II. */
export function sameCode(one: string, other: string): boolean {
  const current = (code: string) =>
    code
      .replace(/^\w+:(900913|102100|102113|3785)$/, 'EPSG:3857')
      .replace(':27582', ':27572')
      .replace('CRS:84', 'EPSG:4326');
  return current(one) === current(other);
}

function readLevel(matrix: Matrix, crs: Crs, northingFirst: boolean): TileLevel {
  const id = String(matrix?.id ?? invalid('A tile matrix has no identifier'));
  const positive = (member: keyof Matrix) => {
    const value = Number(matrix[member]);
    return value > 0 && value < Infinity ? value : invalid(`The tile matrix ${quote(id)} has no valid ${member}`);
  };
  const corner = Array.isArray(matrix.pointOfOrigin) ? matrix.pointOfOrigin.map(Number) : [];
  if (corner.length !== 2 || !corner.every(Number.isFinite))
    invalid(`The tile matrix ${quote(id)} has no valid corner`);
  if (matrix.variableMatrixWidths)
    invalid(`The tile matrix ${quote(id)} has rows of varying width, which are not supported`);
  const [x, y] = northingFirst ? corner.reverse() : corner;
  const resolution = matrix.cellSize
    ? positive('cellSize')
    : (positive('scaleDenominator') * PIXEL) / crs.metresPerUnit;
  const [width, height, columns, rows] = (['tileWidth', 'tileHeight', 'matrixWidth', 'matrixHeight'] as const).map(
    positive,
  );
  const bottomUp = matrix.cornerOfOrigin === 'bottomLeft';
  const top = bottomUp ? y + rows * height * resolution : y;
  return { id, resolution, origin: [x, top], tileSize: [width, height], matrixSize: [columns, rows], bottomUp };
}

export function buildGrid(
  id: string,
  code: string | undefined,
  crs: Crs,
  matrices: Matrix[],
  northingFirst: boolean,
): TileGrid {
  if (!matrices.length || matrices.length > 256) invalid(`The tile grid ${quote(id)} has ${matrices.length} levels`);
  const levels = matrices
    .map((matrix) => readLevel(matrix, crs, northingFirst))
    .sort((one, other) => other.resolution - one.resolution);
  const boxes = levels.map(({ origin: [x, y], tileSize, matrixSize, resolution }) => {
    const [width, height] = [0, 1].map((k) => tileSize[k] * matrixSize[k] * resolution);
    return [x, y - height, x + width, y];
  });
  const extent = [0, 1, 2, 3].map((k) => (k < 2 ? Math.min : Math.max)(...boxes.map((box) => box[k]))) as Extent;
  return { id, crs, code, levels, extent };
}

/** Reads an OGC TileMatrixSet in JSON, given as text or as an object. */
export function parseTileMatrixSet(json: string | object, options: TileGridOptions = {}): TileGrid {
  let set;
  try {
    set = typeof json === 'string' ? JSON.parse(json) : json;
  } catch {
    invalid('The tile matrix set is not valid JSON');
  }
  const matrices: unknown = set?.tileMatrices ?? set?.tileMatrix;
  if (!Array.isArray(matrices)) invalid('The JSON is not a tile matrix set: it has no tileMatrices');
  const code = parseCode(String(set.crs?.uri ?? set.crs ?? set.supportedCRS));
  const crs = gridCrs(code, { crs: options.crs ?? set.crs?.wkt });
  // Axes named X and Y may be either way round, so only a name that tells is believed.
  const firstAxis = /^(?:(n|lat)|e|lon)/i.exec(String(set.orderedAxes?.[0]));
  const northingFirst = options.northingFirst ?? (firstAxis ? Boolean(firstAxis[1]) : crs.northingFirst);
  const inVersion2 = matrices.map((matrix) => ({
    id: matrix?.identifier,
    pointOfOrigin: matrix?.topLeftCorner,
    ...matrix,
  }));
  return buildGrid(String(set.id ?? set.identifier ?? ''), code, crs, inVersion2, northingFirst);
}

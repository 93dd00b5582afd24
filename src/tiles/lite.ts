import { asCrs } from '../crs/crs.js';
import type { CrsOrCode } from '../crs/types.js';
import type { DocumentInput } from './document.js';
import type { ToCrs } from './grid-crs.js';
import type * as Grid from './grid.js';
import { readTileMatrixSet } from './matrix-set.js';
import { readWmts, type WmtsOptions as FullWmtsOptions, type WmtsSource } from './wmts.js';

/** Options of `parseTileMatrixSet` and `parseWmts`. */
export interface TileGridOptions extends Grid.TileGridOptions {
  /** The grid's CRS, or a function from its code to it. Not needed for a built-in code. */
  crs?: CrsOrCode | ((code: string) => CrsOrCode);
}

/** Options of `parseWmts`. */
export interface WmtsOptions extends TileGridOptions, Omit<FullWmtsOptions, 'crs'> {}

/** Reads an OGC TileMatrixSet in JSON, given as text, as bytes or as an object. */
export function parseTileMatrixSet(json: string | object, options: TileGridOptions = {}): Grid.TileGrid {
  return readTileMatrixSet(json, options, asCrs as ToCrs);
}

/** Reads one layer's tile grid and address from the text or bytes of a WMTS capabilities document. */
export function parseWmts(capabilities: DocumentInput, options: WmtsOptions = {}): WmtsSource {
  return readWmts(capabilities, options, asCrs as ToCrs);
}

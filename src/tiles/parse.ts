// The readers of tile grids, for CRSs that may still have to be read.
import { parseCrs } from '../read/parse.js';
import type { DocumentInput } from './document.js';
import type { TileGrid, TileGridOptions } from './grid.js';
import { readTileMatrixSet } from './matrix-set.js';
import { readWmts, type WmtsOptions, type WmtsSource } from './wmts.js';

/** Reads an OGC TileMatrixSet in JSON, given as text, as bytes or as an object. */
export function parseTileMatrixSet(json: string | object, options: TileGridOptions = {}): TileGrid {
  return readTileMatrixSet(json, options, parseCrs);
}

/** Reads one layer's tile grid and address from the text or bytes of a WMTS capabilities document. */
export function parseWmts(capabilities: DocumentInput, options: WmtsOptions = {}): WmtsSource {
  return readWmts(capabilities, options, parseCrs);
}

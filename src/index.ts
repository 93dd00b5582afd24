export * from './common-exports.js';
export type { CrsInput } from './crs/types.js';
export { loadCrs, parseCrs } from './read/parse.js';
export { createTransform, listShifts, settleShifts, transformGeoJson } from './read/wrappers.js';
export { toProjJson, toProjString, toWkt } from './read/write.js';
export type { TileGridOptions } from './tiles/grid.js';
export { parseTileMatrixSet, parseWmts } from './tiles/parse.js';
export type { WmtsOptions } from './tiles/wmts.js';

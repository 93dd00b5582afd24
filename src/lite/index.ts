// The lite entry, where a CRS is a Crs or a built-in code. A bundler keeps only what a page names, so this file holds
// nothing but exports.
export * from '../common-exports.js';
export { listShifts, parseCrs } from '../crs/shifts.js';
export type { CrsOrCode as CrsInput } from '../crs/types.js';
export { toProjJson, toProjString, toWkt } from '../read/write.js';
export type { ResolveInput, ResolveOptions } from '../resolve/types.js';
export { createTransform, settleShifts, transformGeoJson } from '../running.js';
export { loadCrs } from './load.js';
export { resolveCrs } from './resolve.js';
export { parseTileMatrixSet, parseWmts, type TileGridOptions, type WmtsOptions } from '../tiles/lite.js';

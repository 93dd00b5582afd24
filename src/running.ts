// The part of the core that reads no text. The adapters and the warpers use the core through this file.
export { asCrs } from './crs/crs.js';
export type { Crs, CrsOrCode, CrsOrCode as CrsInput, Factors } from './crs/types.js';
export { worldMercator } from './crs/world-mercator.js';
export { CrsError, type CrsErrorCode, type CrsWarning } from './definition/errors.js';
export type { Extent } from './math/points.js';
export { createTransform, type Transform, type TransformOptions } from './transform/transform.js';
export { transformGeoJson, type GeoJsonOptions } from './transform/geojson.js';
export { settleShifts } from './transform/settle.js';
export { readCrsMembers } from './transform/crs-members.js';
export type { TileGrid, TileLevel } from './tiles/grid.js';
export { parseWorldFile, type WorldFile } from './tiles/world-file.js';
export type { WmtsSource } from './tiles/wmts.js';
export { parseWmts, type WmtsOptions } from './tiles/lite.js';

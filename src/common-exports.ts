// What `prjkit` and `prjkit/lite` have alike.
export type { Crs, Factors, MethodInfo, ParseOptions, ProjJson } from './crs/types.js';
export { readGrid, type OpenedGeoTiff } from './datums/grid-files/geotiff.js';
export { parseGrid } from './datums/grid-files/ntv2.js';
export type { DatumShift, Grid } from './datums/types.js';
export type { Axis, Datum, Direction, Ellipsoid, Vertical } from './definition/definition.js';
export { CrsError, type CrsErrorCode, type CrsWarning } from './definition/errors.js';
export type { ParameterValues } from './definition/method.js';
export type { Unit } from './definition/units.js';
export type { Extent } from './math/points.js';
export type { LoadOptions } from './read/load.js';
export type { TileGrid, TileLevel } from './tiles/grid.js';
export type { WmtsSource } from './tiles/wmts.js';
export { listWmtsLayers, type WmtsDimension, type WmtsLayerInfo } from './tiles/wmts/capabilities.js';
export { parseWorldFile, type WorldFile } from './tiles/world-file.js';
export type { GeoJsonOptions } from './transform/geojson.js';
export type { Transform, TransformOptions } from './transform/transform.js';

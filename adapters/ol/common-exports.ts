// The names that are the very same in the lite and the full entry.
export { GraticuleLayer, type GraticuleOptions } from './graticule/layer.js';
export { type ResolveProjectionsOptions } from './lookup/resolve.js';
export { homeExtent } from './projection/home.js';
export { crsOf } from './registry/crs-of.js';
export type { RegisterOptions } from './registry/register.js';
export { unregisterProjection } from './registry/unregister.js';
export { warpSource, type WarpSourceOptions } from './warp/source.js';

// The lite entry, where a CRS is a Crs or a built-in code.
export * from './common-exports.js';
export { registerProjection } from './registry/register.js';
export { resolveProjections } from './reading/lite-resolve.js';
export { ProjectedVectorSource, type ProjectedVectorSourceOptions } from './vector/source.js';

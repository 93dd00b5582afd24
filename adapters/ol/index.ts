// The full entry, where whatever takes a CRS reads a text first.
export * from './common-exports.js';
export { registerProjection } from './reading/register.js';
export { resolveProjections } from './reading/resolve.js';
export { ProjectedVectorSource, type ProjectedVectorSourceOptions } from './reading/vector-source.js';

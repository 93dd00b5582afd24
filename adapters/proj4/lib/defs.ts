export { defs as default } from '../defs.js';
export type { ProjectionDefinition } from '../types.js';

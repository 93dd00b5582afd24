// Which tiles of a source a view needs, at which level, and the mesh between the two. The adapters do the painting.
export * from './choose-level.js';
export * from './footprint.js';
export * from './levels.js';
export * from './locate.js';
export * from './mesh.js';
export * from './pyramids.js';
export * from './source.js';
export * from './steps.js';

export { WarpedVectorTileSource, type WarpedVectorTileSourceOptions } from './source.js';

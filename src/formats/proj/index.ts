// The reader of PROJ strings, as a part that can be loaded on demand.
export { needsInit, readLongitudeWrap, readProjString, readTerms } from './crs.js';
export { Terms } from './terms.js';

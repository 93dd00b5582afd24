// The reader of WKT, as a part that can be loaded on demand.
export { readTree } from './crs.js';
export { parseWkt } from './syntax.js';

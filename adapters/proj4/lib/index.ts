// This folder stands in for the files of proj4's `lib` that programs import, and for their types in `dist/lib`.
export { default } from '../index.js';
export type * from '../index.js';

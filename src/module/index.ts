// What a module printed by `prjkit module` imports. A bundler keeps only the method that it names.
export * from '../methods/all.js';
export { obliqueTransformation } from '../methods/oblique-transformation.js';
export { defineCrs } from './define.js';
export type { CrsModule } from './format.js';

export { default } from '../index.js';
export type { Converter, InterfaceCoordinates, PROJJSONDefinition, TemplateCoordinates } from '../types.js';

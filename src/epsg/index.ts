export { identify, withCode } from './identify.js';
export { lookup } from './lookup.js';
